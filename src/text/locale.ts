import { check, checkKeys } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { brief, evenLabels, sharpLabels, tickLabels, withoutNoise } from "./digits.ts";
import { MESSAGES, type Messages } from "./messages.ts";
import { type Format, readFormat } from "./number-format.ts";
import { ENGLISH, intlNumerals, type Numerals } from "./numerals.ts";
import { tableFormat } from "./table-format.ts";

/** How a picture writes its numbers and its fixed phrases. */
export interface Locale {
  /** The caller's BCP 47 tag. Without one, the English defaults hold. */
  tag?: string;
  /** A fixed phrase, with its blanks filled in. */
  say(phrase: keyof Messages, blanks?: Record<string, string>): string;
  /** Every digit of a number, grouped in thousands, except the noise that arithmetic leaves. */
  exact(value: number | bigint): string;
  /** A year, which has the locale's digits but no separator. */
  year(value: number): string;
  /** A number to `digits` significant digits, as 1.2M from `compactFrom` (a million) up. */
  brief(value: number, digits: number, compactFrom?: number): string;
  /** Labels for ordered values. No two are alike, unless `format` is a function that repeats. */
  tickLabels(values: readonly number[], format?: Format): string[];
  /** As `tickLabels`, but round values that are equally spaced share one precision. */
  evenLabels(values: readonly number[]): string[];
  /**
   * One format for all the cells of a table, with enough digits to show how they differ. A value gets
   * more if it would otherwise read as 0, or as lying across one of the ascending `edges` of classes.
   */
  tableFormat(values: readonly number[], edges?: ArrayLike<number>): Format;
  /** The format that the caller gave for `option`, if any. */
  customFormat(option: string, given: string | Format | undefined): Format | undefined;
}

const BLANK = /\{(\w+)\}/g;

/** The numerals of the last tag, since a live view resolves the same one in every frame. */
let last: { tag: string; numerals: Numerals } | undefined;

export function resolveLocale(options: { locale?: string; messages?: Partial<Messages> }): Locale {
  const { locale: tag, messages = {} } = options;
  const numerals = tag === undefined ? ENGLISH : numeralsOf(tag);
  checkMessages(messages);
  return {
    tag,
    say: (phrase, blanks = {}) =>
      (messages[phrase] ?? MESSAGES[phrase]).replace(BLANK, (_, name: string) => blanks[name]),
    exact: (value) =>
      numerals.plain(String(typeof value === "number" ? withoutNoise(value) : value)),
    year: (value) => numerals.plain(String(value)).replaceAll(numerals.signs.thousands, ""),
    brief: (value, digits, compactFrom) => brief(numerals, value, digits, compactFrom),
    tickLabels: (values, format) =>
      format ? sharpLabels(values, format) : tickLabels(numerals, values),
    evenLabels: (values) => evenLabels(numerals, values),
    tableFormat: (values, edges) => tableFormat(numerals, values, edges),
    customFormat: (option, given) => readFormat(numerals, option, given),
  };
}

function numeralsOf(tag: string): Numerals {
  if (last?.tag !== tag) {
    // For a language that it does not know, Intl would silently use the host's.
    check(isKnown(tag), "locale", 'a known BCP 47 tag, such as "de" or "pt-BR"', tag);
    last = { tag, numerals: intlNumerals(tag) };
  }
  return last.numerals;
}

function isKnown(tag: unknown): boolean {
  try {
    return typeof tag === "string" && Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

function checkMessages(messages: Partial<Messages>): void {
  checkKeys("messages", messages, Object.keys(MESSAGES));
  for (const [phrase, words] of Object.entries(messages)) {
    if (words === undefined) continue;
    check(typeof words === "string", `messages.${phrase}`, "text", words);
    const english = MESSAGES[phrase as keyof Messages];
    const stray = words.match(BLANK)?.find((blank) => !english.includes(blank));
    if (stray) {
      const message = `messages.${phrase} has no blank ${stray}. It stands for ${show(english)}.`;
      throw new FairheatError("option", message);
    }
  }
}
