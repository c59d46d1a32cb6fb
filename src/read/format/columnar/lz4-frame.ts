import { viewOf } from "../../input/bytes.ts";

const MAGIC = 0x184d2204;
const DICTIONARY = 1;
const CONTENT_SIZE = 8;
const BLOCK_CHECKSUM = 16;
const LEAST_MATCH = 4;

/**
 * Unpacks the LZ4 frame in which pandas saves each buffer of a Feather file. The decoders made for
 * Parquet will not do, since a block of a frame may copy from the block before it.
 */
export function decompressLz4Frame(bytes: Uint8Array, size: number): Uint8Array {
  const view = viewOf(bytes);
  if (view.getUint32(0, true) !== MAGIC || size > bytes.length * 255)
    throw new Error("not an LZ4 frame");
  const flags = bytes[4];
  const output = new Uint8Array(size);
  let written = 0;
  let at = 7 + (flags & CONTENT_SIZE ? 8 : 0) + (flags & DICTIONARY ? 4 : 0);
  for (let header = view.getInt32(at, true); header !== 0; header = view.getInt32(at, true)) {
    const block = bytes.subarray(at + 4, (at += 4 + (header & 0x7fffffff)));
    if (header < 0) output.set(block, written);
    written = header < 0 ? written + block.length : unpackBlock(block, output, written);
    if (flags & BLOCK_CHECKSUM) at += 4;
  }
  if (written !== size) throw new Error("an LZ4 frame is not of its stated size");
  return output;
}

/** A block is runs of literal bytes, each followed by a stretch to copy from earlier output. */
function unpackBlock(block: Uint8Array, output: Uint8Array, written: number): number {
  let at = 0;
  const lengthOf = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = block[at++] === 255) length += block[at];
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = lengthOf(token >> 4);
    output.set(block.subarray(at, (at += literals)), written);
    written += literals;
    if (!(at < block.length)) break;
    const distance = block[at++] | (block[at++] << 8);
    const end = written + lengthOf(token & 15) + LEAST_MATCH;
    if (distance === 0 || distance > written || !(end <= output.length))
      throw new Error("an LZ4 block copies from nowhere");
    for (; written < end; written++) output[written] = output[written - distance];
  }
  return written;
}
