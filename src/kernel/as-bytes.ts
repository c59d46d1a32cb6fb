import { check } from "../error/check.ts";

interface ByteArrayType<Bytes> {
  readonly name: string;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Bytes;
}

/**
 * Checks an array of bytes that a caller gave to be filled, and returns it as the type that is
 * wanted: the array itself if it has that type, and otherwise a view of the same memory.
 * `lengthInWords` is how an error states the length that it must have.
 */
export function asBytes<Bytes extends Uint8Array | Uint8ClampedArray>(
  name: string,
  given: Uint8Array | Uint8ClampedArray,
  Wanted: ByteArrayType<Bytes>,
  length: number,
  lengthInWords = `${length}`,
): Bytes {
  // The tag is used because `instanceof` fails on an array from another frame or a test's sandbox.
  const tag = given?.[Symbol.toStringTag];
  check(tag === "Uint8Array" || tag === "Uint8ClampedArray", name, "an array of bytes", given);
  check(given.length === length, `${name}.length`, lengthInWords, given.length);
  if (tag === Wanted.name) return given as Bytes;
  return new Wanted(given.buffer as ArrayBuffer, given.byteOffset, length);
}
