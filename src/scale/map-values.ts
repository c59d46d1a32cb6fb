import { check, checkKeys } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { checkValues, copyAsDoubles, isNumberArray } from "../kernel/doubles.ts";
import { CHUNK } from "../kernel/layout.ts";
import type { Mapper } from "../kernel/map/mapper.ts";
import { checkWhole } from "./options.ts";
import type { MapOptions } from "./scale.ts";

interface BulkRule {
  mapper: Mapper;
  levelOfWide(value: bigint): number;
}

/** A scale's `map`: checks the call, and feeds any kind of array to the kernel. */
export function mapValues(rule: BulkRule, values: Values, options: MapOptions = {}): Uint8Array {
  checkValues("map: the values", values);
  checkKeys("map", options, ["into", "missing"]);
  const { length } = values;
  const { into = new Uint8Array(length), missing } = options;
  const levels = asBytes(into, length);
  if (missing !== undefined) checkWhole("map: missing", missing, 0, 255);

  function mapPart(part: NumberArray, start: number): void {
    const hasMissing = rule.mapper(part, levels.subarray(start), missing ?? 0);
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
      for (const index of wide) levels[index] = rule.levelOfWide(values[index] as bigint);
    }
  }
  return levels;
}

function asBytes(into: Uint8Array | Uint8ClampedArray, length: number): Uint8Array {
  // By its tag, since `instanceof` fails on an array from another frame or a test's sandbox.
  const kind = into?.[Symbol.toStringTag];
  const isPlain = kind === "Uint8Array";
  check(isPlain || kind === "Uint8ClampedArray", "map: into", "an array of bytes", into);
  check(into.length === length, "map: into.length", `${length}`, into.length);
  return isPlain ? (into as Uint8Array) : new Uint8Array(into.buffer, into.byteOffset, length);
}
