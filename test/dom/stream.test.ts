import fc from "fast-check";
import { expect, test } from "vitest";
import { cluster } from "../../src/shape/matrix/index.ts";
import { shell } from "./shell.ts";

const cellsOf = ({ firstRow }) => firstRow().map(({ value, x }) => [value, ...(x ?? [])]);

test("any appends, with any skips and windows and frames between, match a plain list", () => {
  const step = fc.record({
    skip: fc.nat(9),
    window: fc.integer({ min: 1, max: 8 }),
    isSeen: fc.boolean(),
  });
  const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    const page = shell([[1, 2]], { xAxis: { extent: [0, 20] } });
    let list = [
      [1, 0, 10],
      [2, 10, 20],
    ];
    for (const [i, { skip, window, isSeen }] of steps.entries()) {
      for (let k = 0; k <= skip; k++)
        list.push([k === skip ? 100 + i : null, list.at(-1)[2], list.at(-1)[2] + 10]);
      list = list.slice(-window);
      page.view.append([100 + i], { at: list.at(-1)[1], window });
      if (isSeen) void page.view.state;
    }
    expect(cellsOf(page)).toEqual(list);
  });
  fc.assert(property, { seed: 12, numRuns: 30 });
});

test("a column that comes a little early or late takes the nearest step, and its array is copied", () => {
  const page = shell([[1, 2, 3]], { xAxis: { extent: [new Date(0), new Date(3000)] } });
  const column = Float64Array.of(4);
  page.view.append(column, { at: new Date(3200) });
  page.view.append(column.fill(5), { at: 3900 });
  expect(cellsOf(page)).toEqual([
    [3, 2000, 3000],
    [4, 3000, 4000],
    [5, 4000, 5000],
  ]);
});

test("starts roll, and what was skipped is a hole that is read out", () => {
  const page = shell({ width: 2, height: 1, values: [1, 2], xAxis: { starts: [0, 10] } });
  page.view.append([3]);
  page.view.append([4], { at: 70 });
  expect(cellsOf(page)).toEqual([
    [3, 20, 30],
    [4, 70, 80],
  ]);
  expect(page.press("ArrowLeft")).toBe("No data, 30 to 70, 3, Row 0, 20 to 30");
});

test("edges roll, with a block's own or else the last length", () => {
  const page = shell([[1, 2]], { xAxis: { edges: [0, 1, 3] } });
  page.view.append({ width: 1, height: 1, values: [3], xAxis: { edges: [3, 7] } });
  page.view.append([4], { at: 20, window: 3 });
  expect(cellsOf(page)).toEqual([
    [3, 3, 7],
    [null, 7, 20],
    [4, 20, 24],
  ]);
});

test("a stream can start from no grid at all", () => {
  const page = shell([]);
  for (const minute of [0, 1, 5])
    page.view.append([minute], { at: new Date(minute * 60_000), window: 9 });
  expect(page.press("End")).toBe("5, Row 0, 1970-01-01 00:05 to 1970-01-01 00:06");
});

test("groups, tracks and annotations stay with their columns, also when options are sent again", () => {
  const options = {
    xAxis: { groups: ["old", "old", "new"] },
    tracks: [{ side: "top", type: "text", title: "Build", values: ["a", "b", "c"] }],
    annotations: [{ x: 2, label: "Deploy" }],
  };
  const { view, press } = shell([[1, 2, 3]], options);
  view.append(
    { width: 1, height: 1, values: [4], xAxis: { groups: ["new"] } },
    { tracks: { Build: "d" } },
  );
  view.update(undefined, structuredClone(options));
  expect([press("Home"), press("ArrowRight"), press("ArrowRight")]).toEqual([
    "2, Row 0, Column 0 (old), Build: b",
    "3, Row 0, Column 1 (new), Build: c, Deploy",
    "4, Row 0, Column 2 (new), Build: d",
  ]);
});

test("a band outlives the label at its start, and a tree gives way to new columns", () => {
  const grid = cluster(
    { width: 3, height: 1, values: [1, 2, 9], columnLabels: ["a", "b", "c"] },
    { rows: false },
  );
  const [first, , last] = grid.columnLabels;
  const { view, press, heard } = shell(grid, {
    annotations: [{ x: [first, last], label: "Incident" }],
  });
  view.append({ width: 1, height: 1, values: [4], columnLabels: ["d"] });
  expect(heard("error")).toEqual([]);
  expect([press("Home"), press("End")]).toEqual([
    expect.stringContaining("Incident"),
    "4, Row 0, d",
  ]);
});

test("a new grid after streaming has its own extent", () => {
  const page = shell([[1, 2]], { xAxis: { extent: [0, 4] } });
  for (let i = 0; i < 100; i++) page.view.append([i]);
  page.view.update([[7, 8]]);
  expect(cellsOf(page)).toEqual([
    [7, 0, 2],
    [8, 2, 4],
  ]);
});

test("words are appended and patched as categories", () => {
  const { view, firstRow } = shell([["ok", "ok", "slow"]], {
    palette: { ok: "green", slow: "orange", down: "red" },
  });
  view.append(["down"]);
  view.patch([["slow", "ok"]], { row: 0, column: 0 });
  expect(firstRow().map(({ category, color }) => [category, color])).toEqual([
    ["slow", "#ffa500"],
    ["ok", "#008000"],
    ["down", "#ff0000"],
  ]);
});

test.each([
  [[3], { at: 10 }, "beyond the start of the last column, 10"],
  [[3], { at: new Date(NaN) }, "a finite number or a date"],
  [[3], { at: 1e12, window: 1e12 }, "over the limit"],
  [{ width: 2, height: 1, values: [3, 3], xAxis: { starts: [50, 40] } }, {}, "run the other way"],
  [
    { width: 2, height: 1, values: [3, 3], xAxis: { starts: [20, 1e12] } },
    { window: 1e12 },
    "over the limit",
  ],
  [["down"], {}, '"down" is not a number'],
  [[3], { tracks: { Build: 1 } }, '"Build"'],
])("append(%j, %j) is refused, and nothing is lost", (column, options, message) => {
  const page = shell([[1, 2]], { xAxis: { extent: [0, 20] } });
  expect(() => page.view.append(column, options)).toThrow(message);
  page.view.append([4]);
  expect(cellsOf(page)).toEqual([
    [2, 10, 20],
    [4, 20, 30],
  ]);
});

test("at is refused where the axis has no place for it", () => {
  expect(() => shell([[1]]).view.append([2], { at: 5 })).toThrow("at needs an x axis");
});
