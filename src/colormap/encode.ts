import type { NumberArray } from "../kernel/arrays.ts";
import { forEachChunk } from "../kernel/chunks.ts";
import { specialCode, type SpecialValues } from "../kernel/colors.ts";
import { workspace } from "../kernel/workspace.ts";
import { codeOf, type Codes, type Coloring } from "./coloring.ts";

const levelSpace = /* @__PURE__ */ workspace(Uint8Array);
const codeSpace = /* @__PURE__ */ workspace(Uint16Array);

/**
 * Gives values their codes, one at a time or in bulk. The values must have been read by the
 * colouring's rule.
 */
export interface Encoder {
  specials: SpecialValues;
  one(value: number | bigint): number;
  /**
   * The next call overwrites the codes. If `hasSpecials` is false they are just the levels, which
   * is quicker. Pass the `levels` if those are already known.
   */
  many(values: NumberArray, hasSpecials: boolean, levels?: Uint8Array): Codes;
}

export function encoderOf({ rule, apart }: Coloring): Encoder {
  const { scale } = rule;
  const specials: SpecialValues = {
    zero: apart.includes("zero") ? rule.zero : NaN,
    lo: apart.includes("under") ? scale.domain[0] : -Infinity,
    hi: apart.includes("over") ? scale.domain[1] : Infinity,
    first: codeOf(scale, "missing"),
  };
  return {
    specials,
    one(value) {
      const special = specialCode(typeof value === "number" ? value : Number(value), specials);
      return special < 0 ? scale(value) : special;
    },
    many(values, hasSpecials, levels) {
      levels ??= scale.map(values, { into: levelSpace(values.length), missing: 0 });
      if (!hasSpecials) return levels;
      const codes = codeSpace(levels.length);
      codes.set(levels);
      forEachChunk(values, (doubles, start) =>
        markSpecials(doubles, specials, codes.subarray(start)),
      );
      return codes;
    },
  };
}

function markSpecials(values: Float64Array, specials: SpecialValues, codes: Uint16Array): void {
  for (let i = 0; i < values.length; i++) {
    const special = specialCode(values[i], specials);
    if (special >= 0) codes[i] = special;
  }
}
