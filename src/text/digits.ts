import type { Format } from "./number-format.ts";
import type { Numerals } from "./numerals.ts";

/** At most this many digits are added to tell values apart. Any more would show only rounding errors. */
export const MOST_EXTRA = 12;

/**
 * A number to `digits` significant digits. From `compactFrom` up it is short, as in 1.2M, and below
 * that it keeps all its whole digits.
 */
export function brief(
  numerals: Numerals,
  value: number,
  digits: number,
  compactFrom = 1e6,
): string {
  const size = Math.abs(value);
  const rounded = briefValue(value, digits, compactFrom);
  if (!Number.isFinite(rounded) || size === 0) return numerals.plain(String(value));
  if (size < 1e-4 || size >= 1e15) return numerals.plain(rounded.toExponential());
  if (size >= compactFrom && digits <= 4) return numerals.compact(value, digits);
  return numerals.plain(String(rounded));
}

/** The number that the text of `brief` stands for. */
export function briefValue(value: number, digits: number, compactFrom = 1e6): number {
  const size = Math.abs(value);
  const isWhole = size >= 10 ** digits && size < 1e15 && !(size >= compactFrom && digits <= 4);
  return isWhole ? Math.round(value) : Number(value.toPrecision(digits));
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
 * Labels for ordered values, all in one style: 500k beside 1M and 2M. Where they are round and equally
 * spaced they also share one precision, as 0.0, 0.5 and 1.0 do.
 */
export function evenLabels(numerals: Numerals, values: readonly number[]): string[] {
  const millions = values.filter((value) => Math.abs(value) >= 1e6).length;
  const step = roughly(values[1] - values[0]);
  const isEven =
    values.length > 2 &&
    step >= 1e-4 &&
    values.every((value, i) => roughly((value - values[0]) / step) === i);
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
 * function cannot be asked for more digits, so its labels may still repeat.
 */
export function sharpLabels(values: readonly number[], format: Format): string[] {
  const distinct = [...new Set(values)];
  let sharp = format;
  for (let extra = 1; format.finer && extra <= MOST_EXTRA && fullest(distinct, sharp) > 1; extra++)
    sharp = format.finer(extra);
  return values.map((value) => sharp(value));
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

function roughly(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(6));
}

/** A run of zeros or nines in the decimals, and then the stray digits that rounding has left. */
const NOISY = /^(-?\d+\.(\d*?))(?:(?:0{6,}|9{6,})\d{1,2}|(?:0{8,}|9{8,})\d+)(e.*)?$/;

/**
 * A number without the noise of binary arithmetic: 3.3 for 1.1 + 2.2, and 0.1 for 100.1 - 100. One
 * of fewer than 15 digits was written so, and is never changed.
 */
export function withoutNoise(value: number): number {
  const text = String(value);
  const [, , decimals, exponent] = NOISY.exec(text) ?? [];
  if (decimals === undefined || text.replace(/^[-0.]+|\.|e.*/g, "").length < 15) return value;
  return Number(exponent ? value.toExponential(decimals.length) : value.toFixed(decimals.length));
}
