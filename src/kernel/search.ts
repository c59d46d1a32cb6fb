/** How many of some ascending doubles are at or below a value, by binary search. */
export function countReached(ascending: Float64Array, value: number): number {
  let count = 0;
  // The comparison is used as a number and not in an `if`, which the processor would mispredict
  // half of the time.
  for (let left = ascending.length; left > 0; left >>= 1) {
    const step = (left + 1) >> 1;
    count += step * Number(value >= ascending[count + step - 1]);
  }
  return count;
}

/**
 * Binary search: the first index below `length` for which `isBefore` is false, or `length` if there
 * is none. `isBefore` must be true for all the indices up to some point, and false for the rest.
 */
export function partitionPoint(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
