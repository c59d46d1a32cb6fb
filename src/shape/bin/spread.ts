import { within, type Batch, type PositionRange } from "./batch.ts";

/** Where the points lie along one axis. */
export interface Spread extends PositionRange {
  count: number;
  /** Reads the positions again, in runs. */
  positions?(): Iterable<ArrayLike<number>>;
}

/** Data with more decimal places than this is taken to be continuous. */
const FINEST_SCALE = 1e6;

/** The spread, across and upwards, of the points that lie within both bounds. */
export function spreadsOf(
  batches: () => Iterable<Batch>,
  across: PositionRange,
  up: PositionRange,
): Spread[] {
  const spreads = (["x", "y"] as const).map((side) => ({
    lo: Infinity,
    hi: -Infinity,
    count: 0,
    *positions() {
      for (const batch of batches()) yield within(batch, across, up)[side];
    },
  }));
  for (const batch of batches()) widen(spreads, batch, across, up);
  return spreads;
}

function widen(
  [wide, high]: Spread[],
  { x, y }: Batch,
  across: PositionRange,
  up: PositionRange,
): void {
  let { lo: xLo, hi: xHi } = wide;
  let { lo: yLo, hi: yHi } = high;
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    const a = x[i];
    const b = y[i];
    // Nearly every point lies inside the range so far, and then inside the bounds too.
    if (!(a > xLo && a < xHi && b > yLo && b < yHi)) {
      if (!(a >= across.lo && a <= across.hi && b >= up.lo && b <= up.hi)) continue;
      xLo = Math.min(xLo, a);
      xHi = Math.max(xHi, a);
      yLo = Math.min(yLo, b);
      yHi = Math.max(yHi, b);
    }
    count++;
  }
  Object.assign(wide, { lo: xLo, hi: xHi, count: wide.count + count });
  Object.assign(high, { lo: yLo, hi: yHi, count: wide.count });
}

/** The greatest common divisor of decimal values and a whole `unit`, or 0 for continuous data. */
export function grainOf(runs: Iterable<ArrayLike<number>>, unit: number): number {
  let scale = 1;
  let divisor = unit;
  for (const run of runs) {
    for (let i = 0; i < run.length; i++) {
      const value = Math.abs(run[i]);
      let rest = Math.round(value * scale);
      while (rest / scale !== value) {
        if (scale === FINEST_SCALE) return 0;
        scale *= 10;
        divisor *= 10;
        rest = Math.round(value * scale);
      }
      if (!Number.isSafeInteger(rest)) return 0;
      // Most values are multiples already, which a division shows far more cheaply than `%` on doubles.
      if (divisor === 1 || Number.isInteger(rest / divisor)) continue;
      while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
    }
  }
  return divisor / scale;
}
