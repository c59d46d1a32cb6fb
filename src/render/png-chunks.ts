import { unpack } from "../color/rgba.ts";

/** The shape of a PNG: indexed if it has a palette, otherwise red, green, blue and alpha. */
export interface PngHeader {
  width: number;
  height: number;
  palette?: readonly number[];
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [INDEXED, TRUECOLOUR_WITH_ALPHA] = [3, 6];

/** The parts of a PNG file, in order, around its deflated scanlines. */
export function pngParts(
  { width, height, palette }: PngHeader,
  deflated: readonly Uint8Array[],
  checksum: (bytes: Uint8Array, previous?: number) => number = crc32,
): Uint8Array[] {
  const chunk = (name: string, data: Uint8Array): Uint8Array[] => {
    const type = Uint8Array.from(name, (letter) => letter.charCodeAt(0));
    // zlib's crc32 forgets its running value when it is given no bytes.
    const sum = data.length > 0 ? checksum(data, checksum(type)) : checksum(type);
    return [Uint8Array.from(bigEndian(data.length)), type, data, Uint8Array.from(bigEndian(sum))];
  };
  const header = [
    ...bigEndian(width),
    ...bigEndian(height),
    8,
    palette ? INDEXED : TRUECOLOUR_WITH_ALPHA,
    0,
    0,
    0,
  ];
  const entries = palette?.map(unpack) ?? [];
  const alphas = entries.map((channels) => channels[3]);
  return [
    Uint8Array.from(SIGNATURE),
    ...chunk("IHDR", Uint8Array.from(header)),
    ...(palette
      ? chunk("PLTE", Uint8Array.from(entries.flatMap((channels) => channels.slice(0, 3))))
      : []),
    ...(alphas.some((alpha) => alpha < 255) ? chunk("tRNS", Uint8Array.from(alphas)) : []),
    ...deflated.flatMap((data) => chunk("IDAT", data)),
    ...chunk("IEND", new Uint8Array(0)),
  ];
}

function bigEndian(word: number): number[] {
  return [word >>> 24, (word >>> 16) & 255, (word >>> 8) & 255, word & 255];
}

/** The CRC-32 of the PNG specification, for where there is no zlib. */
function crc32(bytes: Uint8Array, previous = 0): number {
  let crc = ~previous;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}
