import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resolveLocale } from "../../src/text/locale.ts";
import { MESSAGES } from "../../src/text/messages.ts";

const TAGS = ["de", "fr", "es", "en-IN", "de-CH", "sv", "ar-EG", "he", "fa", "bn", "ja"];
const written = (locale, specifier, value) =>
  resolveLocale({ locale }).customFormat("format", specifier)(value).replace(/\s/g, " ");

test.each(TAGS)("numbers in %s are written as Intl writes them", (tag) => {
  const { exact, brief } = resolveLocale({ locale: tag });
  const intl = (value, options) => value.toLocaleString(tag, options).replace("-", "−");
  for (const value of [0, 1234, -1234567.25, 0.5, 2n ** 70n])
    expect(exact(value)).toBe(intl(value));
  expect(brief(-2.54e7, 3)).toBe(
    intl(-2.54e7, { notation: "compact", maximumSignificantDigits: 3 }),
  );
});

test("without a locale, numbers are English", () => {
  const { exact, brief, year } = resolveLocale({});
  expect([exact(-1234.5), exact(1e21), brief(999_999.9e3, 3), year(2024)]).toEqual([
    "−1,234.5",
    "1e21",
    "1B",
    "2024",
  ]);
});

test("specifiers follow the locale: separators, per cent and compact numbers", () => {
  expect(written("de", ",.2f", 1234.5)).toBe("1.234,50");
  expect(written("en-IN", ",d", 1234567890)).toBe("1,23,45,67,890");
  expect(written("fr", ".1%", 0.125)).toBe("12,5 %");
  expect(written("de", ".2s", 1.2e6)).toBe("1,2 Mio.");
  expect(written("ja", "~s", 1.2e6)).toBe("120万");
  expect(written("de", "$,.2f", 1234.5)).toBe("1.234,50 €");
  expect(written("en-GB", "$.2s", 1200)).toMatch(/^£1.2k$/i);
  expect(written("de-u-cu-chf", "$,.2f", 1234.5)).toBe("1.234,50 CHF");
  expect(written(undefined, "$.2s", 1.2e9)).toBe("$1.2G");
});

test("messages replace the fixed phrases, and what fills a blank is taken as it is", () => {
  const { say } = resolveLocale({ messages: { statisticOf: "{field} ({statistic})" } });
  expect(say("statisticOf", { field: "{statistic} $&", statistic: "Summe" })).toBe(
    "{statistic} $& (Summe)",
  );
  expect(say("noData")).toBe("No data");
});

test.each([
  [{ locale: "xx" }, /locale must be a known BCP 47 tag.*"xx"/],
  [{ locale: "de_DE" }, /locale must be.*"de_DE"/],
  [{ locale: ["de"] }, /locale must be/],
  [{ messages: { nodata: "–" } }, /messages: unknown option "nodata". Did you mean "noData"/],
  [{ messages: { noData: 1 } }, /messages.noData must be text/],
  [{ messages: { rows: "{n} Zeilen" } }, /messages.rows has no blank \{n\}.*\{count\} rows/],
])("%j is an option error", (options, message) => {
  expect(() => resolveLocale(options)).toThrow(
    expect.objectContaining({ code: "option", message: expect.stringMatching(message) }),
  );
});

test("the manual lists every message", () => {
  const page = readFileSync(new URL("../../docs/locale.md", import.meta.url), "utf8");
  expect(Object.keys(MESSAGES).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test.each(["tr", "eu", "de", "ar-EG"])(
  "in %s, a percentage has its signs where Intl puts them",
  (locale) => {
    const format = resolveLocale({ locale }).customFormat("format", ".0%");
    const intl = new Intl.NumberFormat(locale, { style: "percent" });
    expect([format(0.12), format(-0.12)]).toEqual([
      intl.format(0.12),
      intl.format(-0.12).replace("-", "−"),
    ]);
  },
);
