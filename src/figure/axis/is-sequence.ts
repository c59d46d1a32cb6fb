import { memoizeWeakly } from "../../memo/memoize.ts";
import { findName, MONTHS } from "../../time/names.ts";
import type { ResolvedAxis } from "./resolved-axis.ts";

/** How many labels are looked at. */
const SAMPLE = 120;

/** Such as "12", "−0.5", "1e-3", "250 ms", "10–20%" and "80+". */
const QUANTITY =
  /^[-−+]?\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)?(?: ?(?:[-–]|to) ?[-−+]?\d[\d,]*(?:\.\d+)?)? ?[\p{L}%°/+]{0,7}$/u;
/** Such as "2024-05", "2024-W19", "2024 Q2", "6/5/24", "05-06", "09:30" and "2024-05-06 09:30". */
const DATE_OR_TIME =
  /^(?:\d{4}(?:[-/]\d\d?){1,2}(?:[T ]\d\d?:.*)?|\d{4}[- ]?[HQW]\d\d?|\d\d?([-/.])\d\d?\1\d{2,4}(?: \d\d?:.*)?|[01]\d[-/][0-3]\d|\d\d?:\d\d.*)$/;
/** Such as "6 May" and "06-May-2024", if the word is a month. */
const DAY_AND_WORD = /^\d{1,4}[- ](\p{L}+)(?:[- ]\d{2,4})?$/u;

/** The share of neighbouring numbers that must be in order. Hours, for one, start again each day. */
const IN_ORDER = 0.75;

/**
 * Whether an axis's labels are dates, times or ordered numbers. A reader can fill in those that
 * are left out, which is not so for names, even for names that start with a digit.
 */
export function isSequence({ axis, keys, positionScale }: ResolvedAxis): boolean {
  return Boolean(axis.dateLabels || positionScale || !keys || keysAreSequence(keys));
}

const keysAreSequence = /* @__PURE__ */ memoizeWeakly((keys: readonly string[]): boolean => {
  const stride = Math.ceil(keys.length / SAMPLE);
  const directions: number[] = [];
  for (let cell = 0; cell < keys.length; cell += stride) {
    const key = keys[cell];
    if (key === "" || isDateOrTime(key)) continue;
    if (!QUANTITY.test(key)) return false;
    const step = leadingNumber(keys[cell + 1] ?? "") - leadingNumber(key);
    if (!Number.isNaN(step)) directions.push(Math.sign(step));
  }
  return [1, -1].some(
    (way) => directions.filter((each) => each === way).length >= directions.length * IN_ORDER,
  );
});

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
