import { formatLocale } from "d3-format";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";

export type Format = (value: number) => string;

/** A locale of our own, so that a host program's d3 locale cannot change our bytes. */
const locale = /* @__PURE__ */ formatLocale({
  decimal: ".",
  thousands: ",",
  grouping: [3],
  currency: ["$", ""],
});

const MAGNITUDES = ["", "k", "M", "B", "T"];

/** The caller's format, if there is one. */
export function customFormat(
  option: string,
  given: string | Format | undefined,
): Format | undefined {
  if (typeof given === "function") return (value) => String(given(value));
  try {
    return given === undefined ? undefined : locale.format(given);
  } catch {
    throw new FairheatError("option", `${option}: ${show(given)} is not a d3-format specifier.`);
  }
}

/** Every digit of a number, grouped in thousands. */
export function exact(value: number | bigint): string {
  return String(value)
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","))
    .replace("Infinity", "∞")
    .replace("e+", "e")
    .replace(/^-/, "−");
}

/** A number to `digits` significant digits, as 1.2M from `compactFrom` up. Below that, whole digits are kept. */
export function brief(value: number, digits: number, compactFrom = 1e6): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  if (!Number.isFinite(rounded) || size === 0) return exact(value);
  if (size < 1e-4 || size >= 1e15)
    return rounded.toExponential().replace("e+", "e").replace(/^-/, "−");
  if (size < compactFrom || digits > 4)
    return exact(size >= 10 ** digits ? Math.round(value) : rounded);
  const power = Math.min(4, Math.floor(Math.log10(Math.abs(rounded)) / 3));
  return exact(Number((rounded / 1000 ** power).toPrecision(digits))) + MAGNITUDES[power];
}

/**
 * Labels for ordered values. Each has the fewest digits, from three up, that put it within a
 * hundredth of the distance to its neighbours, so no two read alike.
 */
export function tickLabels(values: readonly number[]): string[] {
  return values.map((value, i) => {
    const distances = [values[i - 1], values[i + 1]].map(
      (other) => Math.abs(other - value) || Infinity,
    );
    const slack = values.length > 1 ? Math.min(...distances) / 100 : Math.abs(value) / 1e9;
    let digits = 3;
    while (digits < 17 && Math.abs(Number(value.toPrecision(digits)) - value) > slack) digits++;
    return brief(value, digits);
  });
}

/** A format with one number of decimals for all the cells of a table, as few as will do. */
export function tableFormat(values: readonly number[]): Format {
  const sizes = values.filter((value) => value !== 0 && Number.isFinite(value)).map(Math.abs);
  const typical = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
  if (typical < 1e-4) return (value) => brief(value, 2);
  const most =
    typical >= 100 ? 0 : typical >= 10 ? 1 : Math.max(2, 1 - Math.floor(Math.log10(typical)));
  const isMostlyWhole = sizes.filter(Number.isInteger).length * 2 > sizes.length;
  let decimals = 0;
  const needed = (size: number): boolean => Number(size.toFixed(decimals)) !== size;
  while (decimals < (isMostlyWhole ? Math.max(2, most) : most) && sizes.some(needed)) decimals++;
  const fixed = locale.format(`,.${decimals}${isMostlyWhole ? "~" : ""}f`);
  return (value) => (Math.abs(value) < 1e5 ? fixed(value) : brief(value, 3, 1e5));
}
