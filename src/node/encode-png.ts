import { once } from "node:events";
import { constants, crc32, createDeflate } from "node:zlib";
import { pngParts } from "../render/png-chunks.ts";
import type { RawPng } from "../render/png-scanlines.ts";

/** Deflates on the thread pool, while this thread works out the next strip. */
export async function encodePng(png: RawPng): Promise<Buffer> {
  // Filtered indices repeat only in runs, and looking for nothing else is many times quicker.
  const strategy = png.palette ? constants.Z_RLE : constants.Z_DEFAULT_STRATEGY;
  const deflate = createDeflate({ strategy, level: 3, chunkSize: 1 << 19 });
  const deflated: Buffer[] = [];
  deflate.on("data", (data: Buffer) => deflated.push(data));
  const ended = once(deflate, "end");
  try {
    let written: Promise<unknown> | undefined;
    for (const scanlines of png.scanlines) {
      await written;
      written = new Promise((resolve) => deflate.write(scanlines, resolve));
    }
    deflate.end();
    await ended;
  } finally {
    deflate.destroy();
  }
  return Buffer.concat(pngParts(png, deflated, crc32));
}
