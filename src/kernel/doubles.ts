import { check } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import type { NumberArray, Values } from "./arrays.ts";

export function isValues(value: unknown): value is Values {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function checkValues(name: string, values: Values): void {
  check(isValues(values), name, "an array or a typed array", values);
}

/** Whether the kernels can read these values as they are. */
export function isNumberArray(values: Values): values is NumberArray {
  return ArrayBuffer.isView(values) && typeof values[0] !== "bigint";
}

/** The values themselves if the kernels can read them, and otherwise a copy as doubles. */
export function asNumbers(owner: string, values: Values): NumberArray {
  if (isNumberArray(values)) return values;
  const doubles = new Float64Array(values.length);
  copyAsDoubles(owner, values, 0, doubles);
  return doubles;
}

/**
 * Fills `into` with the values from index `start` on, and with NaN for those that are missing.
 * Returns the indices of the bigints beyond 2^53, which a double may have rounded.
 */
export function copyAsDoubles(
  owner: string,
  values: Values,
  start: number,
  into: Float64Array,
): number[] {
  const wide = [];
  for (let i = 0; i < into.length; i++) {
    const value = values[start + i];
    if (typeof value === "number") into[i] = value;
    else if (value == null) into[i] = NaN;
    else if (typeof value === "bigint") {
      if (!Number.isSafeInteger((into[i] = Number(value)))) wide.push(start + i);
    } else {
      const message = `${owner}: ${show(value)} at index ${start + i} is not a number.`;
      throw new FairheatError("data", message);
    }
  }
  return wide;
}
