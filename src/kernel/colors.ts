import type { NumberArray } from "./arrays.ts";
import { forEachChunk } from "./chunks.ts";
import { COLORS_MODULE } from "./colors.generated.ts";
import { CHUNK, COLOR_LEVELS, COLOR_OUTPUT, COLOR_TABLE, SPECIAL_COLORS } from "./layout.ts";
import { type Kind, kindOf, lazyModule, load } from "./wasm.ts";

/** The functions of assembly/colors.ts. */
interface ColorsExports {
  lookUp(count: number): void;
  paintSpecials(kind: Kind, count: number, zero: number, lo: number, hi: number): void;
}

const colorsModule = /* @__PURE__ */ lazyModule<ColorsExports>(COLORS_MODULE);

/** Says which values get a special colour in place of their level's. NaN always does. */
export interface SpecialValues {
  /** The value that gets the colour for zeros, or NaN if there is no such colour. */
  zero: number;
  /** Values below this get the "under" colour. It is -Infinity if there is no such colour. */
  lo: number;
  /** Values above this get the "over" colour. It is Infinity if there is no such colour. */
  hi: number;
  /** The index of the colour for missing values in the table. Zero, under and over follow it. */
  first: number;
}

/** The index of a value's special colour in the table, or -1 if it takes its level's colour. */
export function specialCode(value: number, { zero, lo, hi, first }: SpecialValues): number {
  if (value === zero) return first + 1;
  if (value >= lo && value <= hi) return -1;
  return value < lo ? first + 2 : value > hi ? first + 3 : first;
}

/**
 * Writes the colour that `table` has for each level into `into`. If the `values` that the levels
 * came from are given, the special ones among them get their own colours instead.
 */
export function lookUpColors(
  levels: Uint8Array,
  table: Uint32Array,
  into: Uint32Array,
  specials: SpecialValues,
  values?: NumberArray,
): void {
  const module = colorsModule(levels.length);
  if (!module) return lookUpInJs(levels, table, into, specials, values);
  const { run, bytes } = module;
  const words = new Uint32Array(bytes.buffer);
  const { zero, lo, hi, first } = specials;
  words.set(table.subarray(0, first), COLOR_TABLE / 4);
  words.set(table.subarray(first, first + 4), SPECIAL_COLORS / 4);
  for (let start = 0; start < levels.length; start += CHUNK) {
    const chunk = levels.subarray(start, start + CHUNK);
    bytes.set(chunk, COLOR_LEVELS);
    run.lookUp(chunk.length);
    if (values) {
      const kind = kindOf(values);
      run.paintSpecials(
        kind,
        load(module, kind, values.subarray(start, start + CHUNK)),
        zero,
        lo,
        hi,
      );
    }
    into.set(words.subarray(COLOR_OUTPUT / 4, COLOR_OUTPUT / 4 + chunk.length), start);
  }
}

function lookUpInJs(
  levels: Uint8Array,
  table: Uint32Array,
  into: Uint32Array,
  specials: SpecialValues,
  values?: NumberArray,
): void {
  for (let i = 0; i < levels.length; i++) into[i] = table[levels[i]];
  if (!values) return;
  forEachChunk(values, (doubles, start) => {
    for (let i = 0; i < doubles.length; i++) {
      const code = specialCode(doubles[i], specials);
      if (code >= 0) into[start + i] = table[code];
    }
  });
}
