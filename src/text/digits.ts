import type { Format } from "./number-format.ts";
import type { Numerals } from "./numerals.ts";

// How many digits numbers need is decided here alone, for cells, ticks, legends and tooltips.

/** More digits than these, beyond the usual, tell apart only the noise of arithmetic. */
const MOST_EXTRA = 12;
/** No label of a table stands for more than one in so many of its distinct values. */
const CROWD = 8;
/** Values this close, for their size, differ only as 0.1 + 0.2 and 0.3 do. */
const NOISE = 1e-12;

/** A number to `digits` significant digits, as 1.2M from `compactFrom` up. Below that, whole digits are kept. */
export function brief(
  numerals: Numerals,
  value: number,
  digits: number,
  compactFrom = 1e6,
): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  if (!Number.isFinite(rounded) || size === 0) return numerals.plain(String(value));
  if (size < 1e-4 || size >= 1e15) return numerals.plain(rounded.toExponential());
  if (size >= compactFrom && digits <= 4) return numerals.compact(value, digits);
  return numerals.plain(String(size >= 10 ** digits ? Math.round(value) : rounded));
}

/**
 * Labels for ordered values. Each has the fewest digits, from three up, that put it within a
 * hundredth of the distance to its neighbours, so no two read alike.
 */
export function tickLabels(
  numerals: Numerals,
  values: readonly number[],
  compactFrom?: number,
): string[] {
  return values.map((value, i) => {
    const distances = [values[i - 1], values[i + 1]].map(
      (other) => Math.abs(other - value) || Infinity,
    );
    const slack = values.length > 1 ? Math.min(...distances) / 100 : Math.abs(value) / 1e9;
    let digits = 3;
    while (digits < 17 && Math.abs(Number(value.toPrecision(digits)) - value) > slack) digits++;
    return brief(numerals, value, digits, compactFrom);
  });
}

/**
 * Labels for ordered values, in one manner: 500k beside 1M and 2M. Where they are round and equally
 * spaced they also share one precision, as 0.0, 0.5 and 1.0 do.
 */
export function evenLabels(numerals: Numerals, values: readonly number[]): string[] {
  const millions = values.filter((value) => Math.abs(value) >= 1e6).length;
  const step = withoutNoise(values[1] - values[0]);
  const isEven =
    values.length > 2 &&
    step >= 1e-4 &&
    values.every((value, i) => withoutNoise((value - values[0]) / step) === i);
  const place = Math.floor(Math.log10(step));
  const decimals = Math.max(0, -place);
  if (!isEven || values.some((value) => Number(value.toFixed(decimals)) !== value))
    return tickLabels(numerals, values, millions > 1 ? 1e3 : undefined);
  if (millions === 0 || step < 1)
    return values.map((value) => numerals.plain(value.toFixed(decimals)));
  const largest = Math.max(...values.map(Math.abs));
  const digits = Math.min(17, Math.floor(Math.log10(largest)) - place + 2);
  return values.map((value) => brief(numerals, value, Math.max(3, digits), 1e3));
}

/**
 * Labels in the caller's format, with as many more digits as it takes to tell the values apart. A
 * function has no more to give, so its labels may still repeat.
 */
export function sharpLabels(values: readonly number[], format: Format): string[] {
  const distinct = [...new Set(values)];
  let sharp = format;
  for (let extra = 1; format.finer && extra <= MOST_EXTRA && fullest(distinct, sharp) > 1; extra++)
    sharp = format.finer(extra);
  return values.map((value) => sharp(value));
}

/** A format with one number of decimals for all the cells of a table, as few as show how they differ. */
export function tableFormat(numerals: Numerals, values: readonly number[]): Format {
  const finite = values.filter(Number.isFinite);
  const sizes = finite.filter((value) => value !== 0).map(Math.abs);
  const typical = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
  const isMostlyWhole = sizes.filter(Number.isInteger).length * 2 > sizes.length;
  const usual =
    typical >= 100 ? 0 : typical >= 10 ? 1 : Math.max(2, 1 - Math.floor(Math.log10(typical)));

  const withExtra = (extra: number): Format => {
    if (typical < 1e-4) return (value) => brief(numerals, value, 2 + extra);
    const most = (isMostlyWhole ? Math.max(2, usual) : usual) + extra;
    let decimals = 0;
    const isCut = (size: number): boolean => Number(size.toFixed(decimals)) !== size;
    while (decimals < most && sizes.some(isCut)) decimals++;
    return (value) => {
      const isLarge = !(Math.abs(value) < 1e5);
      if (isLarge) return brief(numerals, value, 3 + extra, 1e5);
      const text = value.toFixed(decimals);
      // Number() drops trailing zeros, and both ways drop the sign of what rounds to 0.
      return numerals.plain(
        isMostlyWhole ? String(Number(text)) : text.replace(/^-(?=[0.]+$)/, ""),
      );
    };
  };
  const sorted = Float64Array.from(new Set(finite)).sort();
  const run = Math.max(1, Math.floor(sorted.length / CROWD));
  for (let extra = 0; ; extra++) {
    const format = withExtra(extra);
    // Rounding keeps the order, so a label stands for too many if a run's two ends share it.
    const isCrowded = sorted.subarray(run).some((last, i) => {
      const [gap, size] = [last - sorted[i], Math.max(Math.abs(last), Math.abs(sorted[i]))];
      const isNoise = gap < size * NOISE && !Number.isInteger(gap);
      const isFar = gap > Math.max(size / 5, typical < 1e-4 ? 0 : 1 / 10 ** usual);
      return !isNoise && !isFar && format(sorted[i]) === format(last);
    });
    if (!isCrowded || extra === MOST_EXTRA) return format;
  }
}

/** The most values that one label stands for. */
function fullest(values: readonly number[], format: Format): number {
  const counts = new Map<string, number>();
  let most = 0;
  for (const value of values) {
    const label = format(value);
    counts.set(label, (counts.get(label) ?? 0) + 1);
    most = Math.max(most, counts.get(label)!);
  }
  return most;
}

/** 0.3 for 0.30000000000000004. */
function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(6));
}
