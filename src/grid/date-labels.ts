import type { Locale } from "../text/locale.ts";
import { MESSAGES } from "../text/messages.ts";
import { DAY, MONTHS, shortName, WEEKDAYS } from "../time/names.ts";
import { parseDate } from "../time/parse-date.ts";
import { clockForm, type TimeForm, writeOffset, writeTime } from "../time/write.ts";

/** The label of the records whose key is missing. It sorts last. */
export const BLANK_LABEL = MESSAGES.blank;

/** 1970-01-04. */
const A_SUNDAY = 3 * DAY;

/**
 * The labels that `pivot` and `calendar` write for dates, in a locale's words. The grid keeps them
 * in English, so that programs can look them up. Any other label is left as it is.
 */
export function rewordDates(labels: readonly string[], locale: Locale): readonly string[] {
  const { tag, say, year } = locale;
  const write = (wall: number, ...forms: TimeForm[]): string => writeTime(wall, forms, tag);
  const dates = labels.map((label) =>
    tag !== undefined && /^\d{4}-\d\d/.test(label) ? parseDate(label) : undefined,
  );
  const clock = clockForm(dates.flatMap((date) => date?.time ?? []));
  const word = (text: string): string => {
    const [month, weekday] = [MONTHS, WEEKDAYS].map((names) =>
      names.findIndex((name) => shortName(name) === text),
    );
    if (month >= 0) return write(Date.UTC(1970, month), "month");
    if (weekday >= 0) return write(A_SUNDAY + weekday * DAY, "weekday");
    if (/^Q\d$/.test(text)) return say("quarter", { number: year(Number(text[1])) });
    return /^[1-9]\d*$|^0$/.test(text) ? year(Number(text)) : text;
  };
  return labels.map((label, i) => {
    const date = dates[i];
    if (date) {
      if (label.length === "2024-01".length) return write(date.time, "monthYear");
      const offset = date.offset === undefined ? "" : ` ${writeOffset(date.offset)}`;
      return write(date.time, "date", ...clock) + offset;
    }
    const [, of, week] = /^Week (of )?(.+)/.exec(label) ?? [];
    if (of) return say("weekOf", { date: rewordDates([week], locale)[0] });
    if (week) return say("week", { number: word(week) });
    if (label === BLANK_LABEL) return say("blank");
    return /^\w{1,4}(?:[ –]\d+)?$/.test(label) ? label.replace(/\w+/g, word) : label;
  });
}
