import { formatLocale, type FormatSpecifier, formatSpecifier } from "d3-format";
import { check } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { clamp } from "../numeric/clamp.ts";
import type { Numerals } from "./numerals.ts";

/** Writes a number. */
export interface Format {
  (value: number): string;
  /** The same format with more digits, if it was made from a specifier. */
  finer?(extra: number): Format;
}

/** What d3-format takes a specifier's precision to be when it names none. */
const DEFAULT_PRECISION = 6;

/** d3-format pads a number to any width that a specifier names, even one too long for a string. */
const WIDEST = 1000;

/** The caller's format, if there is one. */
export function readFormat(
  numerals: Numerals,
  option: string,
  given: string | Format | undefined,
): Format | undefined {
  if (given === undefined) return undefined;
  if (typeof given === "function") return (value) => String(given(value));
  const specifier = parse(option, given);
  check(
    !(specifier.width! > WIDEST),
    option,
    `a specifier with a width of at most ${WIDEST}`,
    given,
  );
  const finer = (extra: number): Format => {
    const isWhole = specifier.type === "d";
    const precision = (isWhole ? 0 : (specifier.precision ?? DEFAULT_PRECISION)) + extra;
    const changes = { precision, type: isWhole ? "f" : specifier.type };
    return fromSpecifier(numerals, Object.assign(parse(option, given), changes));
  };
  return Object.assign(fromSpecifier(numerals, specifier), { finer });
}

function parse(option: string, given: string): FormatSpecifier {
  try {
    return formatSpecifier(given);
  } catch {
    throw new FairheatError("option", `${option}: ${show(given)} is not a d3-format specifier.`);
  }
}

function fromSpecifier(numerals: Numerals, specifier: FormatSpecifier): Format {
  const { signs, abbreviate, percentPrefix } = numerals;
  const format = formatLocale(signs).format(String(specifier));
  const { type, precision = DEFAULT_PRECISION, trim, symbol, sign } = specifier;
  if (percentPrefix && (type === "%" || type === "p")) {
    return (value) => format(value).replace(/\p{Nd}/u, (digit) => percentPrefix + digit);
  }
  if (type !== "s" || !abbreviate) return (value) => format(value);
  const most = clamp(precision, 1, 21);
  return (value) => {
    if (!(Math.abs(Number(value.toPrecision(most))) >= 1000)) return format(value);
    const plus = sign === "+" && value > 0 ? "+" : "";
    return plus + abbreviate(value, [trim ? 1 : most, most], symbol === "$");
  };
}
