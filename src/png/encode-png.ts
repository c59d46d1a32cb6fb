import { type PngWriter, startPng } from "../render/png-chunks.ts";
import type { RawPng } from "../render/png-scanlines.ts";

/** Makes the file with nothing but the web's standard functions. */
export async function encodePng(png: RawPng): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  const writer = startPng(png, (bytes) => parts.push(bytes));
  const stream = deflateStream();
  if (stream) await deflateInStream(stream, png.scanlines, writer.add);
  else (await import("../render/png-deflate.ts")).deflateSync(png.scanlines, writer.add);
  writer.end();

  const file = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let end = 0;
  for (const part of parts) {
    file.set(part, end);
    end += part.length;
  }
  return file;
}

/** jsdom has no CompressionStream, and Next.js's edge runtime has one that only throws. */
function deflateStream(): CompressionStream | undefined {
  try {
    return new CompressionStream("deflate");
  } catch {
    return undefined;
  }
}

async function deflateInStream(
  { readable, writable }: CompressionStream,
  scanlines: Iterable<Uint8Array>,
  add: PngWriter["add"],
): Promise<void> {
  // The two ends must be served at the same time, or the stream would fill up and stall.
  await Promise.all([
    writeAll(writable.getWriter(), scanlines),
    readAll(readable.getReader(), add),
  ]);
}

/** Works out each strip while the stream deflates the one before. */
async function writeAll(
  writer: WritableStreamDefaultWriter<BufferSource>,
  scanlines: Iterable<Uint8Array>,
): Promise<void> {
  let written: Promise<void> | undefined;
  for (const strip of scanlines) {
    await written;
    // The generator reuses this memory for the strip after the next. By then the write has finished.
    written = writer.write(strip as Uint8Array<ArrayBuffer>);
  }
  await written;
  await writer.close();
}

async function readAll(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  add: PngWriter["add"],
): Promise<void> {
  for (let next = await reader.read(); !next.done; next = await reader.read()) add(next.value);
}
