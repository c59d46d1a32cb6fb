import { type Rgba, unpack } from "../color/rgba.ts";
import { crc32 } from "../kernel/crc32.ts";
import { clamp } from "../numeric/clamp.ts";

/** What a PNG file says of its pixels. */
export interface PngHeader {
  width: number;
  height: number;
  /** The bytes of a pixel: an index into `palette`; red, green and blue; or those and alpha. */
  channels: 1 | 3 | 4;
  palette?: readonly Rgba[];
  /** Device pixels per CSS pixel. If it is given, the file states its resolution. */
  ratio?: number;
}

/** Takes the deflated scanlines of a PNG as they come. */
export interface PngWriter {
  add(deflated: Uint8Array): void;
  end(): void;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const BITS_PER_CHANNEL = 8;
/** The specification's colour type for each number of channels. */
const COLOR_TYPES = { 1: 3, 3: 2, 4: 6 };
/** CSS has 96 pixels to the inch. */
const CSS_PIXELS_PER_METRE = 96 / 0.0254;
const UNIT_IS_METRE = 1;
const LARGEST_NUMBER = 2 ** 31 - 1;

/** Starts a PNG file, whose bytes go to `write` in order. */
export function startPng(
  { width, height, channels, palette, ratio }: PngHeader,
  write: (bytes: Uint8Array) => void,
  checksum: (bytes: Uint8Array, previous?: number) => number = crc32,
): PngWriter {
  const chunk = (name: string, data: Uint8Array): void => {
    const type = Uint8Array.from(name, (letter) => letter.charCodeAt(0));
    // zlib's crc32 forgets its running value when it is given no bytes.
    const sum = data.length > 0 ? checksum(data, checksum(type)) : checksum(type);
    for (const part of [bytes(bigEndian(data.length)), type, data, bytes(bigEndian(sum))]) {
      write(part);
    }
  };
  write(bytes(SIGNATURE));
  // The three zeros choose deflate, the usual filters, and no interlacing.
  const format = [BITS_PER_CHANNEL, COLOR_TYPES[channels], 0, 0, 0];
  chunk("IHDR", bytes([...bigEndian(width), ...bigEndian(height), ...format]));
  if (ratio !== undefined) {
    const density = bigEndian(clamp(Math.round(ratio * CSS_PIXELS_PER_METRE), 1, LARGEST_NUMBER));
    chunk("pHYs", bytes([...density, ...density, UNIT_IS_METRE]));
  }
  if (palette) {
    const entries = palette.map(unpack);
    const alphas = entries.map((entry) => entry[3]);
    chunk("PLTE", bytes(entries.flatMap((entry) => entry.slice(0, 3))));
    if (alphas.some((alpha) => alpha < 255)) chunk("tRNS", bytes(alphas));
  }
  return { add: (deflated) => chunk("IDAT", deflated), end: () => chunk("IEND", bytes([])) };
}

function bytes(numbers: readonly number[]): Uint8Array {
  return Uint8Array.from(numbers);
}

function bigEndian(word: number): number[] {
  return [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255];
}
