import { memoizeWeakly } from "../../memo/memoize.ts";
import { findName, MONTHS } from "../../time/names.ts";
import type { ResolvedAxis } from "./resolved-axis.ts";

/** How many labels are looked at, from the first. */
const SAMPLE = 500;

/** Such as "12", "−0.5", "1e-3", "250 ms", "10–20%" and "80+". */
const QUANTITY =
  /^[-−+]?\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)?(?: ?(?:[-–]|to) ?[-−+]?\d[\d,]*(?:\.\d+)?)? ?[\p{L}%°/+]{0,7}$/u;
/** Such as "2024-05", "2024-W19", "2024 Q2", "6/5/24", "05-06", "09:30" and "2024-05-06 09:30". */
const DATE_OR_TIME =
  /^(?:\d{4}(?:[-/]\d\d?){1,2}(?:[T ]\d\d?:.*)?|\d{4}[- ]?[HQW]\d\d?|\d\d?([-/.])\d\d?\1\d{2,4}(?: \d\d?:.*)?|[01]\d[-/][0-3]\d|\d\d?:\d\d.*)$/;
/** Such as "6 May" and "06-May-2024", if the word is a month. */
const DAY_AND_WORD = /^\d{1,4}[- ](\p{L}+)(?:[- ]\d{2,4})?$/u;
/** A date that starts with its year, such as "2024-05" or "2024-W19", and so sorts as text. */
const SORTABLE_DATE = /^\d{4}-(?:W?\d\d|Q\d)/;

/** The share of labels at which a sequence may start again. */
const MOST_RESTARTS = 0.25;

/**
 * Whether an axis's labels are dates, times or numbers in order. A reader can fill in those that
 * are left out, which is not so for names, even for names that start with a digit.
 */
export function isSequence({ axis, keys, positionScale }: ResolvedAxis): boolean {
  if (positionScale || !keys) return true;
  return !areShuffledDates(keys) && (axis.dateLabels === true || keysAreSequence(keys));
}

/** Whether some keys are dates that have lost their order, as clustering leaves them. */
const areShuffledDates = /* @__PURE__ */ memoizeWeakly((keys: readonly string[]): boolean => {
  const dates = keys.slice(0, SAMPLE);
  if (!dates.every((key) => SORTABLE_DATE.test(key))) return false;
  const falls = dates.filter((date, i) => i > 0 && date < dates[i - 1]).length;
  const rises = dates.filter((date, i) => i > 0 && date > dates[i - 1]).length;
  return Math.min(falls, rises) > dates.length * MOST_RESTARTS;
});

const keysAreSequence = /* @__PURE__ */ memoizeWeakly((keys: readonly string[]): boolean => {
  const quantities = keys.slice(0, SAMPLE).filter((key) => key !== "" && !isDateOrTime(key));
  if (!quantities.every((key) => QUANTITY.test(key))) return false;
  return ascends(quantities) || ascends(quantities.toReversed());
});

/**
 * Whether some quantities go up. They may start again from their least value, as hours do each day,
 * and from any value where the unit changes, as from "500 ms" to "1 s".
 */
function ascends(quantities: readonly string[]): boolean {
  const numbers = quantities.map(leadingNumber);
  const units = quantities.map((key) => /\D*$/.exec(key)![0]);
  const least = Math.min(...numbers);
  let restarts = 0;
  for (let i = 1; i < numbers.length; i++) {
    if (numbers[i] > numbers[i - 1]) continue;
    if (numbers[i] !== least && units[i] === units[i - 1]) return false;
    restarts++;
  }
  return restarts <= numbers.length * MOST_RESTARTS;
}

function isDateOrTime(key: string): boolean {
  const [, word] = DAY_AND_WORD.exec(key) ?? [];
  return DATE_OR_TIME.test(key) || (word !== undefined && findName(MONTHS, word) >= 0);
}

/** A comma is read as grouping thousands if three digits follow it, and otherwise as a decimal mark. */
function leadingNumber(key: string): number {
  return parseFloat(
    key
      .replace("−", "-")
      .replace(/,(?=\d{3}(?!\d))/g, "")
      .replace(",", "."),
  );
}
