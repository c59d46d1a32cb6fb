import { constants, crc32, createDeflate } from "node:zlib";
import { startPng } from "../render/png-chunks.ts";
import type { RawPng } from "../render/png-scanlines.ts";

/** zlib's best level among those that skip over long matches, which makes them twice as fast. */
const QUICK_LEVEL = 3;
/**
 * For figures at a pixel ratio above 1. Their runs of one colour are longer, and the quick levels
 * spend a byte on every 258 of a run, so this makes them about a sixth smaller.
 */
const THOROUGH_LEVEL = 5;
/** Room for most files. Reserving megabytes for each would set off the garbage collector often. */
const USUAL_BYTES = 1 << 18;
/** A file larger than this is not copied out of the memory that was reserved for it. */
const MOST_COPIED_BYTES = 1 << 25;
/** Indices are sampled this far apart. A prime step is seldom in time with the rows. */
const SAMPLE_STEP = 251;

/** Makes the file. zlib deflates each strip on the thread pool, while this thread works out the next. */
export async function encodePng(png: RawPng): Promise<Buffer<ArrayBuffer>> {
  let room = Buffer.allocUnsafeSlow(USUAL_BYTES);
  let length = 0;
  const append = (bytes: Uint8Array): void => {
    if (length + bytes.length > room.length) {
      // Joining pieces at the end would hold a huge file twice. Untouched memory takes no space.
      const written = room.subarray(0, length);
      room = Buffer.allocUnsafeSlow(mostBytes(png));
      room.set(written);
    }
    room.set(bytes, length);
    length += bytes.length;
  };
  const writer = startPng(png, append, crc32);
  await deflateScanlines(png, writer.add);
  writer.end();
  const file = room.subarray(0, length);
  return length > MOST_COPIED_BYTES ? file : Buffer.from(file);
}

async function deflateScanlines(
  { scanlines, palette, ratio = 1 }: RawPng,
  add: (deflated: Uint8Array) => void,
): Promise<void> {
  const level = ratio > 1 ? THOROUGH_LEVEL : QUICK_LEVEL;
  const deflate = createDeflate({ level, chunkSize: 1 << 17 }).on("data", add);
  const ended = new Promise((resolve, reject) => deflate.on("end", resolve).on("error", reject));
  let strategy: number = constants.Z_DEFAULT_STRATEGY;
  try {
    let written: Promise<unknown> | undefined;
    for (const strip of scanlines) {
      const wanted = palette ? indexStrategy(strip) : strategy;
      await written;
      if (wanted !== strategy) {
        strategy = wanted;
        await new Promise<void>((resolve) => deflate.params(level, wanted, resolve));
      }
      written = new Promise((resolve) => deflate.write(strip, resolve));
    }
    deflate.end();
    await ended;
  } finally {
    deflate.destroy();
  }
}

/**
 * Filtered indices repeat only as runs of one byte, and zlib is many times quicker if it looks for
 * nothing else. Noise has no runs either, and then it is quicker still not to look at all.
 */
function indexStrategy(bytes: Uint8Array): number {
  let runs = 0;
  for (let at = 0; at < bytes.length; at += SAMPLE_STEP) {
    const byte = bytes[at];
    if (byte === bytes[at + 1] && byte === bytes[at + 2] && byte === bytes[at + 3]) runs++;
  }
  return runs * SAMPLE_STEP > bytes.length / 100 ? constants.Z_RLE : constants.Z_HUFFMAN_ONLY;
}

/** zlib adds at most a seventh to what it cannot shrink, and a palette takes about a kilobyte. */
function mostBytes({ width, height, channels }: RawPng): number {
  return Math.ceil((width * channels + 1) * height * 1.25) + 4096;
}
