/** The index of the last of `count` ascending numbers that is at most `value`, or else 0. */
export function lastAtOrBelow(count: number, at: (index: number) => number, value: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (at(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
