import { expect, test } from "vitest";
import { rewordDates } from "../../src/grid/date-labels.ts";
import { calendar, pivot, toSVG } from "../../src/index.ts";
import { resolveLocale } from "../../src/text/locale.ts";

const messages = {
  quarter: "T{number}",
  week: "Sem. {number}",
  weekOf: "Dès le {date}",
  blank: "(vide)",
};
const textsOf = (svg) =>
  svg.match(/(?<=<text[^>]*>)[^<]+/g).map((text) => text.replace(/\p{Cf}/gu, ""));

test.each([
  ["Feb", "févr."],
  ["Tue 2013", "mar. 2013"],
  ["Q3", "T3"],
  ["2024-08", "août 2024"],
  ["2024-08-05", "5 août 2024"],
  ["2024-10-27 02:30+01:00", "27 oct. 2024, 2:30 UTC+1"],
  ["Week 29", "Sem. 29"],
  ["Week of 2024-08-05", "Dès le 5 août 2024"],
  ["(blank)", "(vide)"],
  ["Launch day", "Launch day"],
])("%s is %s in French, and itself with no locale", (label, french) => {
  expect(rewordDates([label], resolveLocale({ locale: "fr", messages }))).toEqual([french]);
  expect(rewordDates([label], resolveLocale({}))).toEqual([label]);
});

test("hours and years take the locale's digits", () => {
  expect(rewordDates(["13", "2024"], resolveLocale({ locale: "ar-EG" }))).toEqual(["١٣", "٢٠٢٤"]);
});

test("a picture rewords the months that pivot wrote, and leaves the caller's own text", () => {
  const records = { at: ["2024-03-05"], name: ["May"] };
  const grid = pivot(records, { x: { field: "at", part: "month" }, y: "name" });
  const texts = textsOf(toSVG(grid, { locale: "es" }));
  expect(texts).toEqual(expect.arrayContaining(["ene", "dic", "May"]));
  expect(grid.columnLabels[0]).toBe("Jan");
});

test("a calendar that was saved as JSON still follows the locale", () => {
  const grid = calendar({ day: ["2024-12-28", "2025-01-20"] }, { date: "day" });
  const saved = JSON.parse(JSON.stringify({ ...grid, values: [...grid.values] }));
  const texts = textsOf(toSVG(saved, { locale: "fr" }));
  expect(texts).toEqual(expect.arrayContaining(["déc.", "janv.", "lun.", "dim."]));
});
