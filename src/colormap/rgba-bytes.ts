import { checkKeys } from "../error/check.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { asBytes } from "../kernel/as-bytes.ts";
import { isFloatArray } from "../kernel/chunks.ts";
import { lookUpColors } from "../kernel/colors.ts";
import { checkValues, isNumberArray } from "../kernel/doubles.ts";
import type { Coloring } from "./coloring.ts";
import type { Encoder } from "./encode.ts";

/** Options of a colour map's `rgba`. */
export interface RgbaOptions {
  /**
   * An array to write the bytes into, in place of a new one. It must be four times as long as the
   * values.
   */
  into?: Uint8ClampedArray | Uint8Array;
}

/** How many values are coloured at a time: few enough that their levels stay in the cache. */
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
  const size = 4 * length;
  const into = options.into ?? new Uint8ClampedArray(size);
  const bytes = asBytes(
    "rgba: into",
    into,
    Uint8ClampedArray<ArrayBuffer>,
    size,
    `${size}, four for each value`,
  );
  // Colours are written as 32-bit words, and a view of those must start at a multiple of four
  // bytes.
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
