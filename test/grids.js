/** A grid whose cells are `valueAt(column, row, index)`. */
export function gridOf(width, height, valueAt, extra = {}) {
  const values = Float64Array.from({ length: width * height }, (_, i) =>
    valueAt(i % width, Math.floor(i / width), i),
  );
  return { width, height, values, ...extra };
}

export const labels = (count, labelAt) => Array.from({ length: count }, (_, i) => labelAt(i));

/** Numbers in [0, 1) that are the same in every run. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Options under which a pixel's red byte is its level. */
export const LEVELS_IN_RED = { palette: "channel-red" };

export const reds = ({ data }) => [...data].filter((_, i) => i % 4 === 0);

export const pixelAt = ({ width, data }, x, y) => [
  ...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
];

/** The lengths of the runs of equal items. */
export function runLengths(items) {
  const lengths = [];
  items.forEach((item, i) =>
    i > 0 && item === items[i - 1] ? lengths[lengths.length - 1]++ : lengths.push(1),
  );
  return lengths;
}
