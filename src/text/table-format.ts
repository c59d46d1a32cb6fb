import { partitionPoint } from "../kernel/search.ts";
import { clamp } from "../numeric/clamp.ts";
import { brief, briefValue, MOST_EXTRA } from "./digits.ts";
import type { Format } from "./number-format.ts";
import type { Numerals } from "./numerals.ts";

/** No label of a table stands for more than one in this many of its distinct values. */
const CROWD = 8;
/** Values that differ by less than this share of their size differ only as 0.1 + 0.2 and 0.3 do. */
const NOISE = 1e-12;
/** From here up, a cell is written short, as in 120k. */
const COMPACT_FROM = 1e5;
/** Below this, a cell is written with an exponent. */
const TINY = 1e-4;
/** This many significant digits tell any two doubles apart. */
const ALL_DIGITS = 17;

/**
 * A format with one number of decimals for all the cells of a table, as few as show how they differ.
 * A single value gets more digits where fewer would mislead: if it would read as 0 and is not, or if
 * it would read as lying on the other side of one of the ascending `edges`.
 */
export function tableFormat(
  numerals: Numerals,
  values: readonly number[],
  edges: ArrayLike<number> = [],
): Format {
  const finite = values.filter(Number.isFinite);
  const sizes = finite.filter((value) => value !== 0).map(Math.abs);
  const typical = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
  const fractions = sizes.filter((size) => !Number.isInteger(size));
  const isMostlyWhole = fractions.length * 2 < sizes.length;
  const usual =
    typical >= 100 ? 0 : typical >= 10 ? 1 : Math.max(2, 1 - Math.floor(Math.log10(typical)));
  const classOf = (value: number): number => partitionPoint(edges.length, (i) => edges[i] <= value);
  const misleads = (shown: number, value: number): boolean =>
    (shown === 0 && value !== 0) || classOf(shown) !== classOf(value);

  /** A value to `least` significant digits, or to as many more as it takes not to mislead. */
  const significant = (value: number, least: number, compactFrom?: number): string => {
    let digits = least;
    while (digits < ALL_DIGITS && misleads(briefValue(value, digits, compactFrom), value)) digits++;
    return brief(numerals, value, digits, compactFrom);
  };

  const withExtra = (extra: number): Format => {
    if (typical < TINY) return (value) => significant(value, 2 + extra);
    const most = (isMostlyWhole ? Math.max(2, usual) : usual) + extra;
    let decimals = 0;
    const isCut = (size: number): boolean => Number(size.toFixed(decimals)) !== size;
    while (decimals < most && fractions.some(isCut)) decimals++;
    return (value) => {
      if (!(Math.abs(value) < COMPACT_FROM)) return significant(value, 3 + extra, COMPACT_FROM);
      const text = value.toFixed(decimals);
      if (misleads(Number(text), value)) {
        const shownDigits = Math.floor(Math.log10(Math.abs(value))) + 1 + decimals;
        return significant(value, clamp(shownDigits + 1, 1, ALL_DIGITS), Infinity);
      }
      // In a table of whole numbers, the few fractions have no trailing zeros.
      return numerals.plain(isMostlyWhole ? String(Number(text)) : text);
    };
  };

  const sorted = Float64Array.from(new Set(finite)).sort();
  const run = Math.max(1, Math.floor(sorted.length / CROWD));
  for (let extra = 0; ; extra++) {
    const format = withExtra(extra);
    // Rounding keeps the order, so a label stands for too many values if both ends of a run have it.
    const isCrowded = sorted.subarray(run).some((last, i) => {
      const [gap, size] = [last - sorted[i], Math.max(Math.abs(last), Math.abs(sorted[i]))];
      const isNoise = gap < size * NOISE && !Number.isInteger(gap);
      const isFar = gap > Math.max(size / 5, typical < TINY ? 0 : 1 / 10 ** usual);
      return !isNoise && !isFar && format(sorted[i]) === format(last);
    });
    if (!isCrowded || extra === MOST_EXTRA) return format;
  }
}
