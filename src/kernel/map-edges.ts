import type { NumberArray } from "./arrays.ts";

/** Writes each value's level, or `missing` for NaN, and tells whether it met a NaN. */
export type Mapper = (values: NumberArray, levels: Uint8Array, missing: number) => boolean;

/** How many of the ascending edges are at or below a value. */
export function countReached<T extends number | bigint>(edges: ArrayLike<T>, value: T): number {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (value >= edges[middle]) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function edgeMapper(edges: Float64Array): Mapper {
  return (values, levels, missing) => {
    let hasMissing = false;
    for (let i = 0; i < values.length; i++) {
      const isMissing = Number.isNaN(values[i]);
      levels[i] = isMissing ? missing : countReached(edges, values[i]);
      hasMissing ||= isMissing;
    }
    return hasMissing;
  };
}
