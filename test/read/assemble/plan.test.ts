import { expect, test } from "vitest";
import { readGrid } from "../../../src/read/read-grid.ts";

const log =
  "day,host,zone,ms\n2024-01-01,a,east,10\n2024-01-01,a,east,30\n2024-01-03,b,west,5\n2024-01-03,a,east,7\n";
const gridOf = (options) => readGrid(Buffer.from(log), options);
const keys = { x: "day", y: "host", value: "ms", aggregate: "mean" };

test("facet gives a panel for each key, with the same rows and columns", async () => {
  const { panels } = await gridOf({ ...keys, facet: "ZONE", sort: { rows: "-label" } });
  expect(panels.map(({ title, rowLabels, values }) => [title, rowLabels, [...values]])).toEqual([
    ["east", ["b", "a"], [NaN, NaN, 20, 7]],
    ["west", ["b", "a"], [NaN, 5, NaN, NaN]],
  ]);
});

test.each([[{ date: "day" }], [{ x: "ms", y: "ms", bin: true }]])(
  "with %j, panels share out the records",
  async (options) => {
    const { panels } = await gridOf({ ...options, facet: "zone" });
    expect(
      panels.map(({ values }) => values.reduce((sum, count) => sum + (count || 0), 0)),
    ).toEqual([3, 1]);
  },
);

test("totals are left out of every panel", async () => {
  const text = "x,y,f,n\na,p,1,1\nb,p,1,2\nTotal,p,1,3\na,p,2,4\nb,p,2,5\nTotal,p,2,9\n";
  const { panels } = await readGrid(Buffer.from(text), { x: "x", y: "y", value: "n", facet: "f" });
  expect(panels.map(({ values }) => [...values])).toEqual([
    [1, 2],
    [4, 5],
  ]);
});

test("extras are worked out for each cell", async () => {
  const { extras } = await gridOf({
    ...keys,
    extras: { n: { aggregate: "count" }, worst: { value: "4", aggregate: "max" } },
  });
  expect([extras.n[0], [...extras.worst]]).toEqual([2, [30, 7, NaN, 5]]);
});

test("fill carries a value over the steps that have no record", async () => {
  const { values } = await gridOf({ ...keys, x: { field: "day", step: 864e5 }, fill: "previous" });
  expect([...values]).toEqual([20, 20, 7, NaN, NaN, 5]);
});

test("layout reaches the calendar", async () => {
  expect(await gridOf({ date: "day", layout: "vertical" })).toMatchObject({ width: 7, height: 1 });
});

test.each([
  [{ facet: "zone" }, "needs both x and y"],
  [{ ...keys, layout: "months" }, "layout needs date"],
  [{ date: "day", fill: "previous" }, "fill does not apply"],
  [{ ...keys, extras: { n: { aggregate: "cont" } } }, 'Did you mean "count"?'],
])("%j is refused", async (options, message) => {
  await expect(gridOf(options)).rejects.toThrow(message);
});
