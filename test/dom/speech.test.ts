import { expect, test } from "vitest";
import { bin, calendar, pivot } from "../../src/index.ts";
import { VIEW_MESSAGES } from "../../src/text/view-messages.ts";
import { counting, shell } from "./shell.ts";

test("a calendar's day is its date, and the keyboard passes over the padding", () => {
  const days = [new Date("2024-07-19"), new Date("2024-07-20")].map((date) => ({ date, n: 7 }));
  const { press, heard } = shell(calendar(days, { date: "date", value: "n" }));
  expect(press("ArrowUp", "Enter")).toMatch(/7, 2024-07-19$/);
  expect(heard("click")).toMatchObject([{ date: "2024-07-19", row: 4 }]);
});

test("masked cells cannot be reached", () => {
  const { press } = shell(counting(3, 3), { mask: "upper" });
  expect([press("ArrowRight"), press("ArrowDown", "End")]).toEqual([
    "0, Row 0, Column 0",
    "4, Row 1, Column 1",
  ]);
});

test("a cell is heard with its group, its tracks, and the annotations that touch it", () => {
  const { press } = shell(
    { ...counting(3, 2), rowLabels: ["api", "db"], yAxis: { groups: ["Web", "Data"] } },
    {
      xAxis: { edges: [0, 10, 100, Infinity], title: "ms" },
      tracks: [{ side: "right", type: "bars", values: "sum" }],
      annotations: [
        { x: [0, 10], label: "Fast" },
        { x: 50, y: "db", label: "Trace" },
        {
          points: [
            [20, "api"],
            [500, "api"],
          ],
          label: "p99",
        },
      ],
    },
  );
  expect([press("Home"), press("ArrowRight"), press("ArrowDown"), press("End")]).toEqual([
    "0, api (Web), ms: 0 to 10, Total: 3, Fast",
    "1, api (Web), ms: 10 to 100, Total: 3, p99",
    "4, db (Data), ms: 10 to 100, Total: 12, Trace",
    "5, db (Data), ms: > 100, Total: 12",
  ]);
});

test("under custom ticks an index is never given as data", () => {
  const { press } = shell(counting(1, 2), {
    yAxis: { title: "Depth", ticks: [{ at: 0.5, label: "Top" }] },
  });
  expect([press("Home"), press("ArrowDown")]).toEqual(["0, Depth: Top, Column 0", "1, Column 0"]);
});

test("both ends of a time have one precision", () => {
  const { press } = shell([[1]], { xAxis: { type: "time", extent: [86_370_000, 86_400_000] } });
  expect(press("Home")).toBe("1, Row 0, 1970-01-01 23:59:30 to 1970-01-02 00:00:00");
});

test("an empty count is 0, and a pivot's holes keep its labels", () => {
  const counts = bin(
    { x: [0, 1], y: [0, 1] },
    { x: { field: "x", bins: 2 }, y: { field: "y", bins: 2 } },
  );
  expect(shell(counts).press("Home")).toMatch(/^Count: 0, /);
  const years = pivot(
    [2000, 2001, 2002, 2019].map((year) => ({ year, kind: "a" })),
    { x: "year", y: "kind" },
  );
  expect(shell(years).press("End", "ArrowLeft", "ArrowRight")).toBe(
    "No data, Count: 1, kind: a, year: 2019",
  );
});

test("with a locale and messages, no English is left", () => {
  const phrases = [...Object.keys(VIEW_MESSAGES), "noData"];
  const blanksOf = (key) => VIEW_MESSAGES[key]?.match(/\{\w+\}/g)?.join(" ") ?? "";
  const messages = Object.fromEntries(phrases.map((key) => [key, `§${blanksOf(key)}`]));
  const { box, press } = shell([[1234.5, null, 9]], {
    locale: "de",
    messages,
    description: "§",
    xAxis: { type: "time", extent: [0, 3 * 864e5] },
  });
  const said = ["Home", "ArrowRight", "Shift+ArrowRight", "+", "]"].map((key) => press(key));
  const labels = [...box.querySelectorAll("*")].flatMap((element) =>
    ["label", "description", "roledescription"].map((name) => element.getAttribute(`aria-${name}`)),
  );
  expect(said[0]).toBe("1.234,5, §0, 1. Jan. 1970");
  expect([...said, ...labels, box.textContent].join("").replaceAll("Jan.", "")).not.toMatch(
    /[a-z]/i,
  );
});

test("a cell has its values, colour and DOM event, and can still be cloned", () => {
  const { press, heard } = shell([[0, 9]], {
    palette: ["black", "red"],
    xAxis: { extent: [0, 1] },
  });
  press("End", "Enter");
  const [cell] = heard("click");
  expect([cell.event.key, structuredClone(cell)]).toMatchObject([
    "Enter",
    { x: [0.5, 1], color: "#ff0000" },
  ]);
});

test.each([
  ["a day", ["2026-09-01", "2026-09-03"], "UTC", "2026-09-01"],
  [
    "a day of 25 hours",
    ["2026-11-01T04:00Z", "2026-11-02T05:00Z", "2026-11-03T05:00Z"],
    "America/New_York",
    "2026-11-01",
  ],
  ["a week", ["2026-09-07", "2026-09-21"], "UTC", "2026-09-07 to 2026-09-13"],
  ["a month", ["2026-02-01", "2026-03-01", "2026-04-01"], "UTC", "Feb 2026"],
  ["a year", ["2025-01-01", "2026-01-01", "2027-01-01"], "UTC", "2025"],
  ["half a day", ["2026-09-01", "2026-09-02"], "UTC", "2026-09-01 00:00 to 2026-09-01 12:00"],
])("a cell that covers %s is named by what it holds", (_, times, timeZone, name) => {
  const dates = times.map((time) => new Date(time));
  const xAxis = { [dates.length === 2 ? "extent" : "edges"]: dates, timeZone };
  expect(shell([[1, 2]], { xAxis }).press("Home")).toBe(`1, Row 0, ${name}`);
});

test("the noise of arithmetic is not read out", () => {
  expect(shell([[1.1 + 2.2]]).press("Home")).toBe("3.3, Row 0, Column 0");
});

test.each([
  [{ scroll: "yes" }, "scroll must be true or false"],
  [{ interactive: 0 }, "interactive must be true or false"],
  [{ scroll: true, interactive: false }, "an image cannot scroll"],
  [{ scroll: true, height: -1 }, "height must be"],
])("%j is refused", (options, message) => {
  expect(() => shell([[1]], options)).toThrow(message);
});

test("a source cannot scroll", () => {
  expect(() => shell(async () => [[1]], { scroll: true })).toThrow("nothing to scroll");
});
