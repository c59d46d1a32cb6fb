import { expect, test } from "vitest";
import { pixelAt } from "../../../src/figure/axis/bands.ts";
import { monthOutlines } from "../../../src/figure/calendar/month-outlines.ts";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { calendar, toSVG } from "../../../src/index.ts";

/** A calendar in which each day's value numbers its month. */
function months(first, count) {
  const day = Array.from({ length: count }, (_, i) => new Date(Date.parse(first) + i * 864e5));
  const month = day.map((date) => date.getUTCMonth());
  return calendar({ day, month }, { date: "day", value: "month" });
}

test.each([
  ["a few days across a weekend", months("2024-12-28", 24), {}],
  ["stacked years before 1970", months("1967-11-20", 500), {}],
  ["a calendar upside down", months("2024-01-15", 90), { origin: "bottom", gap: 2 }],
  ["a zoomed view", months("2023-01-01", 700), {}, { columns: [7, 20], rows: [2, 12] }],
])("in %s, a line parts two cells just where their months differ", (_, grid, options, view) => {
  const { plot } = layOut(prepare(grid, options), { view }).panels[0];
  const { lines } = monthOutlines(grid, plot).at(-1);
  const centre = (column, row) => [
    pixelAt(plot.x.bands, column + 0.5),
    pixelAt(plot.y.bands, row + 0.5),
  ];
  const meet = (a, b, c, d) => Math.min(a, b) <= Math.max(c, d) && Math.min(c, d) <= Math.max(a, b);
  const isParted = (p, q) =>
    lines.some(([a, b]) => [0, 1].every((i) => meet(a[i], b[i], p[i], q[i])));
  const monthAt = (column, row) => grid.values[row * grid.width + column];
  const { columns, rows } = view ?? { columns: [0, grid.width], rows: [0, grid.height] };
  const wrong = [];
  for (let row = rows[0]; row < rows[1]; row++) {
    for (let column = columns[0]; column < columns[1]; column++) {
      for (const next of [
        [column + 1, row],
        [column, row + 1],
      ]) {
        if (next[0] === columns[1] || next[1] === rows[1]) continue;
        const differ = !Object.is(monthAt(column, row), monthAt(...next));
        if (isParted(centre(column, row), centre(...next)) !== differ) wrong.push([column, row]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test("four years name each year, Monday and month, and outline the months", () => {
  const svg = toSVG(months("2012-01-01", 1461), { legend: false });
  const count = (text) => svg.split(`>${text}<`).length - 1;
  const names = "2012 2013 2014 2015 Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  expect([names.map(count), count("Mon")]).toEqual([names.map(() => 1), 4]);
  expect(svg.includes("stroke-width")).toBe(true);
});

test("a span that is not two days is refused", () => {
  const grid = { ...months("2024-01-01", 7), calendar: { first: "soon" } };
  expect(() => toSVG(grid)).toThrow("calendar must have a first and a last day");
});
