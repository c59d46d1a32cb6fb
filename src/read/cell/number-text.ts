import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";

export type DecimalMark = "." | ",";

/** How spreadsheets, R, pandas, databases and statistical offices write "no value". */
const MISSING = new Set(
  String.raw`na n/a n.a. n.a nan -nan <na> nat null none nil missing undefined \n #n/a #div/0! #num! #value!
    - -- – — . .. ... … : ?`.split(/\s+/),
).add("");

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY)`;
const ADORNED = new RegExp(
  String.raw`^([+-]?) ?(?:${CURRENCY} ?)?([+-]?)([\d.,](?:[\d.,' ]*\d|\.)?(?:[eE][+-]?\d+)?)` +
    String.raw`(?: ?(?:%|${CURRENCY}))?(-?)$`,
  "u",
);
// Indian grouping, as in 12,34,567, ends in a group of three like the others.
const WHOLE = (marks: string): string =>
  String.raw`\d*|[1-9]\d{0,2}(?:[${marks}]\d{3})+|[1-9]\d?(?:[${marks}]\d\d)+[${marks}]\d{3}`;
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": new RegExp(String.raw`^(${WHOLE(",' ")})(?:\.(\d*))?(e.*)?$`, "i"),
  ",": new RegExp(String.raw`^(${WHOLE(".' ")})(?:,(\d+))?(e.*)?$`, "i"),
};
const LONGEST = 400;

export function isMissingText(text: string): boolean {
  return text.length < 10 && (MISSING.has(text.toLowerCase()) || /^(?:\*+|-+)$/.test(text));
}

/**
 * Reads a number as people write it, or returns undefined. Currency and percent signs are dropped,
 * not converted: "12%" is 12.
 */
export function parseNumber(written: string, decimal: DecimalMark): number | undefined {
  if (decimal === "." && PLAIN_NUMBER.test(written)) return Number(written);
  if (written.length > LONGEST) return undefined;
  const plain = plainCharacters(written);
  const isBracketed = plain.startsWith("(") && plain.endsWith(")");
  const text = isBracketed ? plain.slice(1, -1) : plain;
  if (/^[+-]?(?:inf|infinity|∞)$/i.test(plain)) return plain[0] === "-" ? -Infinity : Infinity;
  const [, lead, inner, digits, trail] = ADORNED.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const sign = (isBracketed ? "-" : "") + lead + inner + trail;
  const [, whole, fraction = "", exponent = ""] = DIGITS[decimal].exec(digits) ?? [];
  if (whole === undefined || whole + fraction === "" || sign.length > 1) return undefined;
  return Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
}

/** Typographic minus signs, apostrophes and spaces, and full-width digits, as ASCII. */
function plainCharacters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/\s/g, " ")
    .replace(/[！-～]/g, (character) => character.normalize("NFKC"));
}
