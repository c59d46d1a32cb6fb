import { unpack } from "../color/rgba.ts";
import { crc32 } from "../kernel/crc32.ts";

/** The shape of a PNG: indexed if it has a palette, otherwise red, green, blue and alpha. */
export interface PngHeader {
  width: number;
  height: number;
  palette?: readonly number[];
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const INDEXED = 3;
const TRUECOLOUR_WITH_ALPHA = 6;

/** Takes the deflated scanlines of a PNG as they come. */
export interface PngWriter {
  add(deflated: Uint8Array): void;
  end(): void;
}

/** Starts a PNG file, whose bytes go to `write` in order. */
export function startPng(
  { width, height, palette }: PngHeader,
  write: (bytes: Uint8Array) => void,
  checksum: (bytes: Uint8Array, previous?: number) => number = crc32,
): PngWriter {
  const bytes = (numbers: number[]): Uint8Array => Uint8Array.from(numbers);
  const chunk = (name: string, data: Uint8Array): void => {
    const type = Uint8Array.from(name, (letter) => letter.charCodeAt(0));
    // zlib's crc32 forgets its running value when it is given no bytes.
    const sum = data.length > 0 ? checksum(data, checksum(type)) : checksum(type);
    for (const part of [bytes(bigEndian(data.length)), type, data, bytes(bigEndian(sum))])
      write(part);
  };
  write(bytes(SIGNATURE));
  const colorType = palette ? INDEXED : TRUECOLOUR_WITH_ALPHA;
  chunk("IHDR", bytes([...bigEndian(width), ...bigEndian(height), 8, colorType, 0, 0, 0]));
  if (palette) {
    const entries = palette.map(unpack);
    const alphas = entries.map((channels) => channels[3]);
    chunk("PLTE", bytes(entries.flatMap((channels) => channels.slice(0, 3))));
    if (alphas.some((alpha) => alpha < 255)) chunk("tRNS", bytes(alphas));
  }
  return { add: (deflated) => chunk("IDAT", deflated), end: () => chunk("IEND", bytes([])) };
}

function bigEndian(word: number): number[] {
  return [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255];
}
