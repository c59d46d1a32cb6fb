import { memoizeWeakly } from "../../memo/memoize.ts";
import type { AxisMap } from "./axis-map.ts";
import { type Bands, cellSpan, cellsOfBand, isHole, pixelAt } from "./bands.ts";
import { isSequence } from "./is-sequence.ts";
import { offsetsOfCells } from "./resolved-axis.ts";
import { dropCollisions } from "./ticks.ts";
import type { AxisTick } from "./value-ticks.ts";

/** Where labels are thinned, every nth is kept, with n from one of these lists. */
const STRIDES = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 25, 30, 40, 50, 60];
const MONTH_STRIDES = [1, 2, 3, 6, 12, 24, 60];
const YEAR_MONTH = /^(\d{4})-(\d\d)$/;

/** The labels of cells that are at least `spacing` pixels apart, in their order along the plot. */
export function labelTicks(map: AxisMap, spacing: number): AxisTick[] {
  const stride = Math.ceil(spacing / usualPitch(map));
  const cells = stride > 1 && !isSequence(map) ? strongestCells(map) : everyNth(map, stride);
  const ticks = cells.map((cell) => ({
    at: pixelAt(map.bands, cell + 0.5),
    label: map.labels![cell],
    cell,
  }));
  // Cells lie on whole pixels, so their middles may be a pixel nearer than the pitch.
  return dropCollisions(ticks, () => spacing - 1);
}

/** The distance in pixels from one cell's middle to the next's: the median, if the cells differ. */
export function usualPitch(map: AxisMap): number {
  const bands = map.bands.scroll?.whole ?? map.bands;
  const [start, end] = cellSpan(bands);
  if (bands.count >= end - start) return medianStep(bands);
  const [from, to] = offsetsOfCells(map, [start, end]);
  const [near, far] = offsetsOfCells(map, [start, start + 1]);
  return (bands.size * (far - near)) / (to - from);
}

const medianStep = /* @__PURE__ */ memoizeWeakly((bands: Bands): number => {
  const steps = bands.starts
    .map((at, band) => (bands.starts[band + 1] ?? bands.size) - at)
    .filter((_, band) => !isHole(bands, band))
    .sort();
  return steps[steps.length >> 1];
});

/**
 * Every nth cell in view, where n is at least `least`. The count starts at a round label, such as
 * 1900, and from the start of the axis, so that panning does not change which cells are chosen.
 */
function everyNth({ keys = [], bands }: AxisMap, least: number): number[] {
  const [start, end] = cellSpan(bands);
  const isMonthly = YEAR_MONTH.test(keys[0]);
  const isLarge = Number(keys[0]) > STRIDES.at(-1)!;
  const strides = isMonthly
    ? MONTH_STRIDES
    : isLarge
      ? STRIDES.filter((size) => 100 % size === 0)
      : STRIDES;
  const longest = isMonthly ? 120 : 50;
  const stride = strides.find((size) => size >= least) ?? Math.ceil(least / longest) * longest;
  const isRound = (key: string): boolean => {
    const [, year, month] = YEAR_MONTH.exec(key) ?? [];
    const number = year ? Number(year) * 12 + Number(month) - 1 : Number(key);
    return key !== "" && number % stride === 0;
  };
  const offset = Math.max(0, keys.slice(0, stride).findIndex(isRound));
  const first = Math.ceil((start - offset) / stride) * stride + offset;
  const cells: number[] = [];
  for (let cell = first; cell < end; cell += stride) cells.push(cell);
  return cells;
}

/** From each band, the row or column with the largest values. The largest of all comes first. */
function strongestCells({ bands, totals }: AxisMap): number[] {
  const { magnitudes } = totals();
  const cells: number[] = [];
  for (let band = 0; band < bands.count; band++) {
    const [start, end] = cellsOfBand(bands, band);
    let best = start;
    for (let cell = start; cell < end; cell++) if (magnitudes[cell] > magnitudes[best]) best = cell;
    if (end > start) cells.push(best);
  }
  return cells.sort((a, b) => magnitudes[b] - magnitudes[a] || a - b);
}
