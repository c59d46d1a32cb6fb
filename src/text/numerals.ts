import countryToCurrency from "country-to-currency";

/** A locale as d3-format takes it. Its own type is in a package that our users need not have. */
interface Signs {
  decimal: string;
  thousands: string;
  grouping: number[];
  currency: [before: string, after: string];
  numerals?: string[];
  minus?: string;
  percent?: string;
}

/** How a language writes numbers whose digits are already settled. */
export interface Numerals {
  /** Rewrites a number as JavaScript prints it, such as "-1234.50" or "1e+21". */
  plain(text: string): string;
  /** A large number to `digits` significant digits, with a word or letter for its size: 1.2M. */
  compact(value: number, digits: number): string;
  /** The same signs, for d3-format. Its default locale is never used, since a host program may change that. */
  signs: Signs;
  /** What goes before the digits of a percentage, as in Turkish. d3-format has only `signs.percent`, after them. */
  percentPrefix?: string;
  /** What stands in for d3-format's SI prefixes from 1,000 up, in a language that has its own. */
  abbreviate?(value: number, digits: [least: number, most: number], isMoney: boolean): string;
}

const MAGNITUDES = ["", "k", "M", "B", "T"];
const ENGLISH_SIGNS: Signs = {
  decimal: ".",
  thousands: ",",
  grouping: [3],
  currency: ["$", ""],
};

/** The default, which needs no `Intl` and so is the same on every host. */
export const ENGLISH: Numerals = {
  signs: ENGLISH_SIGNS,
  plain: (text) => rewrite(text, ENGLISH_SIGNS, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")),
  compact(value, digits) {
    const rounded = Number(value.toPrecision(digits));
    const power = Math.min(4, Math.floor(Math.log10(Math.abs(rounded)) / 3));
    const lead = Number((rounded / 1000 ** power).toPrecision(digits));
    return ENGLISH.plain(String(lead)) + MAGNITUDES[power];
  },
};

/** The numerals of a supported BCP 47 tag. */
export function intlNumerals(tag: string): Numerals {
  const currency = currencyOf(tag);
  const known = new Map<string, Intl.NumberFormat>();
  // Formatters are kept, since making one costs as much as using it a hundred times.
  const formatter = (options: Intl.NumberFormatOptions = {}): Intl.NumberFormat => {
    const key = JSON.stringify(options);
    return known.get(key) ?? known.set(key, new Intl.NumberFormat(tag, options)).get(key)!;
  };
  const abbreviate: Numerals["abbreviate"] = (value, [least, most], isMoney) =>
    withTrueMinus(
      formatter({
        notation: "compact",
        minimumSignificantDigits: least,
        maximumSignificantDigits: most,
        ...(isMoney && { style: "currency", currency }),
      }).format(value),
    );

  const parts = formatter().formatToParts(1e9 + 0.5);
  const sign = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  const groups = parts.filter(({ type }) => type === "integer").map(({ value }) => [...value]);
  const [percentPrefix, percent] = affixes(formatter({ style: "percent" }), 1);
  const signs: Signs = {
    decimal: sign("decimal"),
    thousands: sign("group"),
    // d3 repeats the whole list, where India repeats only its last size: 1,00,00,000.
    grouping: [groups.at(-1)!.length, ...Array<number>(9).fill(groups.at(-2)?.length ?? 3)],
    numerals: Array.from({ length: 10 }, (_, digit) => formatter().format(digit)),
    minus: withTrueMinus(affixes(formatter(), -1)[0]),
    percent,
    currency: affixes(formatter({ style: "currency", currency }), 1),
  };
  return {
    signs,
    percentPrefix,
    abbreviate,
    plain: (text) => rewrite(text, signs, (whole) => formatter().format(BigInt(whole))),
    compact: (value, digits) => abbreviate(value, [1, digits], false),
  };
}

function rewrite(
  text: string,
  { decimal, minus = "−", numerals }: Signs,
  group: (whole: string) => string,
): string {
  const [, sign, whole, rest] = /^(-?)(\d*)(.*)/.exec(text)!;
  const latin = rest.replace("Infinity", "∞").replace("e+", "e").replace(".", decimal);
  const tail = numerals ? latin.replace(/\d/g, (digit) => numerals[+digit]) : latin;
  return (sign && minus) + (whole && group(whole)) + tail;
}

/** What a formatter writes before and after the digits of a number. */
function affixes(formatter: Intl.NumberFormat, value: number): [string, string] {
  const parts = formatter.formatToParts(value);
  const isDigits = ({ type }: Intl.NumberFormatPart): boolean => /integer|fraction/.test(type);
  const join = (some: Intl.NumberFormatPart[]): string => some.map((part) => part.value).join("");
  return [
    join(parts.slice(0, parts.findIndex(isDigits))),
    join(parts.slice(parts.findLastIndex(isDigits) + 1)),
  ];
}

function withTrueMinus(text: string): string {
  return text.replace("-", "−");
}

/** The currency that a tag names, as in "de-u-cu-usd", or else that of its country. */
function currencyOf(tag: string): string {
  const currencies: Record<string, string | undefined> = countryToCurrency;
  const { region = "" } = new Intl.Locale(tag).maximize();
  // XXX is the code for no currency in particular, which Intl writes as ¤.
  return /-u-(?:\w+-)*cu-([a-z]{3})\b/i.exec(tag)?.[1] ?? currencies[region] ?? "XXX";
}
