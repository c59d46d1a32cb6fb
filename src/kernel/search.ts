/** How many of some ascending doubles are at or below a value. */
export function countReached(ascending: Float64Array, value: number): number {
  let count = 0;
  // Arithmetic, since a branch on the comparison would be a coin toss.
  for (let left = ascending.length; left > 0; left >>= 1) {
    const step = (left + 1) >> 1;
    count += step * Number(value >= ascending[count + step - 1]);
  }
  return count;
}

/** The first index at which `isBefore` turns false. */
export function partitionPoint(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
