import { expect, test } from "vitest";
import { reorder } from "../../../src/grid/reorder.ts";
import {
  bin,
  calendar,
  cluster,
  filterGrid,
  normalize,
  sortGrid,
  toSVG,
} from "../../../src/index.ts";
import { gridOf } from "../../grids.js";

const along = (xAxis, width = 4) => gridOf(width, 1, (x) => x, { xAxis });

test("clustered bins are labelled by their ranges, and the figure writes those", () => {
  const points = { price: [5, 5, 5, 15, 25, 25, 25, 35], size: [0, 0, 0, 1, 0, 0, 0, 1] };
  const grid = cluster(
    bin(points, { x: { field: "price", step: 10 }, y: { field: "size", step: 1 } }),
    { rows: false },
  );
  const counts = Object.fromEntries(
    grid.columnLabels.map((label, i) => [label, grid.values[4 + i]]),
  );
  expect(counts).toEqual({ "0–10": 3, "10–20": NaN, "20–30": 3, "30–40": NaN });
  expect(grid.xAxis).toEqual({ title: "price", tree: expect.any(Array) });
  expect(toSVG(grid)).toContain(">20–30<");
});

test.each([
  [{ extent: [1, 10_000], type: "log" }, ["100–1,000", "1–10", "1,000–10,000", "10–100"]],
  [{ extent: [-0.2, 0.2] }, ["0 to 0.1", "−0.2 to −0.1", "0.1 to 0.2", "−0.1 to 0"]],
  [{ edges: [Infinity, 5, 2, 1, -Infinity] }, ["1–2", ">5", "<1", "2–5"]],
  [{ starts: [0, 1, 2, 9], format: "$.0f" }, ["$2–$3", "$0–$1", "$9–$10", "$1–$2"]],
  [
    { extent: [0, 4 * 3_600_000], type: "time", timeZone: "Asia/Tokyo" },
    ["1970-01-01 11:00", "1970-01-01 09:00", "1970-01-01 12:00", "1970-01-01 10:00"],
  ],
])("shuffled cells along %j become labels", (axis, labels) => {
  expect(reorder(along(axis), { columns: [2, 0, 3, 1] }).columnLabels).toEqual(labels);
});

test.each([
  [{ extent: [0, 40] }, [1, 2], { extent: [10, 30] }],
  [{ extent: [0, 40] }, [3, 1], { starts: [30, 10], step: 10 }],
  [{ extent: [1, 1e4], type: "log" }, [2, 1], { extent: [1000, 10], type: "log" }],
  [{ edges: [0, 1, 3, 7, Infinity] }, [0, 1], { edges: [0, 1, 3], type: "ordinal" }],
  [{ starts: [0, 1, 5, 9] }, [2, 3], { starts: [5, 9], step: 1 }],
  [{ extent: [new Date(0), new Date(40)] }, [3], { extent: [new Date(30), new Date(40)] }],
])("along %j, the cells %j keep their places", (axis, columns, kept) => {
  const grid = reorder(along(axis), { columns });
  expect([grid.xAxis, grid.columnLabels]).toEqual([kept, undefined]);
});

test("ticks that name cells follow them, and ticks between cells only slide", () => {
  const named = along({
    ticks: [
      { at: 0.5, label: "a" },
      { at: 3.5, label: "d" },
    ],
  });
  expect(reorder(named, { columns: [1, 3, 0, 2] }).xAxis.ticks).toEqual([
    { at: 1.5, label: "d" },
    { at: 2.5, label: "a" },
  ]);
  const between = along({ ticks: [{ at: 2, label: "noon" }] });
  expect(reorder(between, { columns: [1, 2] }).xAxis.ticks).toEqual([{ at: 1, label: "noon" }]);
  expect(reorder(between, { columns: [1, 3, 0, 2] }).xAxis.ticks).toBeUndefined();
});

test("extras, the title and the order of words survive a transform", () => {
  const extras = { n: [10, null, 30], constructor: Uint8Array.of(1, 2, 3) };
  const grid = { width: 1, height: 3, values: [3, 1, 2], extras, title: "Load" };
  expect(normalize(sortGrid(grid, { rows: "total" }), { per: "column" })).toMatchObject({
    extras: { n: Float64Array.of(NaN, 30, 10), constructor: Uint8Array.of(2, 3, 1) },
    title: "Load",
  });
  expect(sortGrid([["down"], ["ok"]], { rows: "-max" }).hasSeenOrder).toBe(true);
});

test("a keyed track that no remaining label has can still be painted", () => {
  const tracks = [{ side: "left", type: "text", values: { a: 1 } }];
  const grid = filterGrid(
    gridOf(1, 2, () => 1, { rowLabels: ["a", "b"], tracks }),
    { rows: ["b"] },
  );
  expect(grid.tracks[0].values).toEqual([null]);
  expect(toSVG(grid)).toContain(">b<");
});

test("a calendar is one only while its cells stay in place", () => {
  const days = calendar({ on: ["2024-01-03", "2024-02-01"] }, { date: "on" });
  expect(filterGrid(days, { rows: () => true }).calendar).toEqual(days.calendar);
  const weekdays = filterGrid(days, { rows: (label) => !label.startsWith("S") });
  expect([weekdays.calendar, weekdays.padding]).toEqual([undefined, [0, 5, 24]]);
});

test("choosing columns of a very tall grid makes nothing for each row", () => {
  const tall = { width: 2, height: 5e6, values: new Uint8Array(1e7) };
  expect(reorder(tall, { columns: [1] }).values).toHaveLength(5e6);
});
