import type { LayoutContext } from "../layout-context.ts";
import type { AxisMap } from "./axis-map.ts";
import { cellSpan, cellsOfBand, isHole, pixelAt, type Span } from "./bands.ts";
import { offsetsOfCells } from "./resolved-axis.ts";
import { dropCollisions, type Tick } from "./ticks.ts";

const STRIDES = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 25, 30, 40, 50, 60];
const MONTH_STRIDES = [1, 2, 3, 6, 12, 24, 60];
const YEAR_MONTH = /^(\d{4})-(\d\d)$/;
/** Labels looked at to decide how an axis is set. Those that are shown are all measured. */
const SAMPLE = 120;

/** The labels of cells at least `spacing` pixels apart, in their order along the plot. */
export function labelTicks(map: AxisMap, spacing: number): Tick[] {
  const stride = Math.ceil(spacing / cellPitch(map));
  const cells = stride > 1 && !isSequence(map) ? strongestCells(map) : everyNth(map, stride);
  const ticks = cells.map((cell) => ({
    at: pixelAt(map.bands, cell + 0.5),
    label: map.labels![cell],
  }));
  // Cells lie on whole pixels, so their middles may be a pixel nearer than the pitch.
  return dropCollisions(ticks, () => spacing - 1);
}

/** From one cell's middle to the next's, in pixels: the usual distance, if they differ. */
export function cellPitch(map: AxisMap): number {
  const { bands } = map;
  const [start, end] = cellSpan(bands);
  if (bands.count < end - start) {
    const [from, to] = offsetsOfCells(map, [start, end]);
    const [near, far] = offsetsOfCells(map, [start, start + 1]);
    return (bands.size * (far - near)) / (to - from);
  }
  const steps = bands.starts
    .map((at, band) => (bands.starts[band + 1] ?? bands.size) - at)
    .filter((_, band) => !isHole(bands, band))
    .sort();
  return steps[steps.length >> 1];
}

/** A reader can fill in skipped numbers and dates, but not skipped names. */
export function isSequence({ axis, keys = [], bands }: AxisMap): boolean {
  return axis.dateLabels || sample(keys, cellSpan(bands)).every((key) => /^$|^[-−+]?\d/.test(key));
}

/** The widest of a sample of some cells' labels. */
export function widestLabel(
  labels: readonly string[],
  cells: Span,
  context: LayoutContext,
): number {
  return Math.max(0, ...sample(labels, cells).map((label) => context.width(label)));
}

function sample(labels: readonly string[], [start, end]: Span): string[] {
  const stride = Math.ceil((end - start) / SAMPLE);
  return Array.from(
    { length: Math.ceil((end - start) / stride) },
    (_, i) => labels[start + i * stride],
  );
}

/** Panning does not change which. Numbered labels read best at round numbers: 1880, 1900, 1920. */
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
    return (
      key !== "" && (year ? Number(year) * 12 + Number(month) - 1 : Number(key)) % stride === 0
    );
  };
  const offset = Math.max(0, keys.slice(0, stride).findIndex(isRound));
  const cells: number[] = [];
  for (
    let cell = Math.ceil((start - offset) / stride) * stride + offset;
    cell < end;
    cell += stride
  ) {
    cells.push(cell);
  }
  return cells;
}

/** One cell of each band, those that draw the eye first. */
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
