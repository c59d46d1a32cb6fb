import { check, checkKeys } from "../error/check.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { isFloatArray } from "../kernel/chunks.ts";
import { lookUpColors } from "../kernel/colors.ts";
import { checkValues, isNumberArray } from "../kernel/doubles.ts";
import type { Coloring } from "./coloring.ts";
import type { Encoder } from "./encode.ts";

/** Options of a colour map's `rgba`. */
export interface RgbaOptions {
  /** Receives the bytes, in place of a new array. Four times as long as the values. */
  into?: Uint8ClampedArray | Uint8Array;
}

/** Few enough values that their levels stay in the cache until they are looked up. */
const STRIP = 1 << 16;

/** A colour map's `rgba`. */
export function rgbaBytes(
  coloring: Coloring,
  encoder: Encoder,
  values: ArrayLike<unknown>,
  options: RgbaOptions = {},
): Uint8ClampedArray<ArrayBuffer> {
  checkValues("rgba: the values", values as Values);
  checkKeys("rgba", options, ["into"]);
  const { length } = values;
  const bytes = clampedView(options.into ?? new Uint8ClampedArray(4 * length), 4 * length);
  // A view of words must start on a multiple of four bytes.
  const isAligned = bytes.byteOffset % 4 === 0;
  const words = isAligned
    ? new Uint32Array(bytes.buffer, bytes.byteOffset, length)
    : new Uint32Array(length);

  const { rule, colors } = coloring;
  if (isNumberArray(values as Values) && !rule.names)
    fillInStrips(coloring, encoder, values as NumberArray, words);
  else for (let i = 0; i < length; i++) words[i] = colors[encoder.one(rule.readValue(values[i]))];
  if (!isAligned) bytes.set(new Uint8Array(words.buffer));
  return bytes;
}

function fillInStrips(
  coloring: Coloring,
  encoder: Encoder,
  values: NumberArray,
  into: Uint32Array,
): void {
  const mayBeSpecial =
    isFloatArray(values) || coloring.apart.some((special) => special !== "missing");
  for (let start = 0; start < values.length; start += STRIP) {
    const strip = values.subarray(start, start + STRIP);
    const levels = encoder.many(strip, false) as Uint8Array;
    lookUpColors(
      levels,
      coloring.colors,
      into.subarray(start),
      encoder.specials,
      mayBeSpecial ? strip : undefined,
    );
  }
}

function clampedView(
  into: Uint8ClampedArray | Uint8Array,
  length: number,
): Uint8ClampedArray<ArrayBuffer> {
  // By its tag, since `instanceof` fails on an array from another frame or a test's sandbox.
  const kind = into?.[Symbol.toStringTag];
  check(
    kind === "Uint8ClampedArray" || kind === "Uint8Array",
    "rgba: into",
    "an array of bytes",
    into,
  );
  check(into.length === length, "rgba: into.length", `${length}, four for each value`, into.length);
  const view =
    kind === "Uint8Array" ? new Uint8ClampedArray(into.buffer, into.byteOffset, length) : into;
  return view as Uint8ClampedArray<ArrayBuffer>;
}
