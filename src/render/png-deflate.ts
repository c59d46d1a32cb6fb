import { Zlib } from "fflate";
import type { PngWriter } from "./png-chunks.ts";

/** Deflates a PNG's scanlines in JavaScript: at once and anywhere, but slower than the platform can. */
export function deflateSync(scanlines: Iterable<Uint8Array>, add: PngWriter["add"]): void {
  const zlib = new Zlib({ level: 6 }, add);
  for (const strip of scanlines) zlib.push(strip);
  zlib.push(new Uint8Array(0), true);
}
