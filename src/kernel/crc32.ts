import { once } from "../memo/once.ts";

const POLYNOMIAL = 0xedb88320;

/** For each byte, what is left of it after division by the polynomial. */
const remainders = /* @__PURE__ */ once(() =>
  Int32Array.from({ length: 256 }, (_, rest) => {
    for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (POLYNOMIAL & -(rest & 1));
    return rest;
  }),
);

/**
 * The CRC-32 checksum that PNG, gzip and Parquet use, as an unsigned number. To check data in
 * several pieces, pass the result for the earlier pieces as `previous`.
 */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = remainders();
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
