import { once } from "node:events";
import { constants, crc32, createDeflate } from "node:zlib";
import { startPng } from "../render/png-chunks.ts";
import type { RawPng } from "../render/png-scanlines.ts";

const LEVEL = 3;
/** A file larger than this stays in the room that was reserved for it. */
const MOST_COPIED_BYTES = 1 << 25;

/** Deflates on the thread pool, while this thread works out the next strip. */
export async function encodePng(png: RawPng): Promise<Buffer> {
  // Joining pieces at the end would hold the file twice. Room that is never touched costs nothing.
  const room = Buffer.allocUnsafeSlow(mostBytes(png));
  let length = 0;
  const writer = startPng(
    png,
    (bytes) => {
      room.set(bytes, length);
      length += bytes.length;
    },
    crc32,
  );
  let strategy: number = constants.Z_DEFAULT_STRATEGY;
  const deflate = createDeflate({ level: LEVEL, chunkSize: 1 << 19 });
  deflate.on("data", writer.add);
  const ended = once(deflate, "end");
  try {
    let written: Promise<unknown> | undefined;
    for (const scanlines of png.scanlines) {
      const wanted = png.palette ? indexStrategy(scanlines) : strategy;
      await written;
      if (wanted !== strategy) {
        await new Promise<void>((resolve) => deflate.params(LEVEL, (strategy = wanted), resolve));
      }
      written = new Promise((resolve) => deflate.write(scanlines, resolve));
    }
    deflate.end();
    await ended;
  } finally {
    deflate.destroy();
  }
  writer.end();
  const file = room.subarray(0, length);
  return length > MOST_COPIED_BYTES ? file : Buffer.from(file);
}

/**
 * Filtered indices repeat only in runs, and looking for nothing else is many times quicker. Noise
 * has not even those, and then it is quicker still not to look.
 */
function indexStrategy(bytes: Uint8Array): number {
  // A prime stride does not fall in step with the rows.
  const STRIDE = 251;
  let runs = 0;
  for (let at = 0; at < bytes.length; at += STRIDE) {
    const byte = bytes[at];
    if (byte === bytes[at + 1] && byte === bytes[at + 2] && byte === bytes[at + 3]) runs++;
  }
  return runs * STRIDE > bytes.length / 100 ? constants.Z_RLE : constants.Z_HUFFMAN_ONLY;
}

/** zlib adds at most a seventh to what it cannot shrink, and a palette takes about a kilobyte. */
function mostBytes({ width, height, palette }: RawPng): number {
  return Math.ceil((width * (palette ? 1 : 4) + 1) * height * 1.25) + 4096;
}
