import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { asBytes } from "../kernel/as-bytes.ts";
import { checkValues, copyAsDoubles, isNumberArray } from "../kernel/doubles.ts";
import { CHUNK } from "../kernel/layout.ts";
import type { Mapper } from "../kernel/map/mapper.ts";
import type { MapOptions } from "./scale.ts";

/** The part of a `LevelRule` that mapping an array needs. */
interface BulkRule {
  mapper: Mapper;
  levelOfWide(value: bigint): number;
}

const MAP_RULES: rule.Rules<MapOptions> = {
  into: rule.checkedWhereUsed,
  missing: /* @__PURE__ */ rule.whole(0, 255),
};

/**
 * A scale's `map`. A typed array of numbers goes straight to the mapper. Any other array is first
 * converted to doubles, a chunk at a time.
 */
export function mapValues(scale: BulkRule, values: Values, options: MapOptions = {}): Uint8Array {
  checkValues("map: the values", values);
  rule.shaped(MAP_RULES, "map: ")("map", options);
  const { length } = values;
  const { into = new Uint8Array(length), missing } = options;
  const levels = asBytes("map: into", into, Uint8Array, length);

  function mapPart(part: NumberArray, start: number): void {
    const hasMissing = scale.mapper(part, levels.subarray(start), missing ?? 0);
    if (!hasMissing || missing !== undefined) return;
    const index = start + part.findIndex(Number.isNaN);
    throw new FairheatError(
      "data",
      `map: the value at index ${index} is missing. Give it a level with "missing".`,
    );
  }

  if (isNumberArray(values)) mapPart(values, 0);
  else {
    const doubles = new Float64Array(Math.min(length, CHUNK));
    for (let start = 0; start < length; start += CHUNK) {
      const part = doubles.subarray(0, length - start);
      const wide = copyAsDoubles("map", values, start, part);
      mapPart(part, start);
      for (const index of wide) levels[index] = scale.levelOfWide(values[index] as bigint);
    }
  }
  return levels;
}
