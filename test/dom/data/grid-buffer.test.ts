import { expect, test } from "vitest";
import { GridBuffer } from "../../../src/dom/data/grid-buffer.ts";
import { denseGrid } from "../../../src/grid/dense-grid.ts";
import { fromPrometheus, pivot, toSVG } from "../../../src/index.ts";
import { rowsOf } from "../../shape/rows.ts";

/** What a view holds after some appends. It must be possible to paint that. */
function streamed(grid, blocks, options = {}) {
  const buffer = new GridBuffer({ grid: denseGrid(grid), options });
  for (const block of blocks) buffer.append(block, { window: 9 }, () => {});
  const { table } = buffer;
  toSVG(table.grid, table.options);
  return { ...table.grid, rows: rowsOf(table.grid), options: table.options, buffer };
}
const column = (values, keys) => ({ width: 1, height: values.length, values, ...keys });
const hosts = (loads, keys) =>
  column(Object.values(loads), { rowLabels: Object.keys(loads), ...keys });

test("rows are matched by label: a new one is added, and an absent one is missing", () => {
  const blocks = [hosts({ db: 20, web: 10 }), hosts({ cache: 300, web: 100 }), [7, 8, 9]];
  expect(streamed(hosts({ web: 1, db: 2 }), blocks)).toMatchObject({
    rowLabels: ["web", "db", "cache"],
    rows: [
      [1, 10, 100, 7],
      [2, 20, null, 8],
      [null, null, 300, 9],
    ],
  });
});

test.each([[[]], [[[NaN], [NaN]]]])("a view of %j takes the labels of the first block", (grid) => {
  const { rows, rowLabels } = streamed(grid, [
    hosts({ web: 1, db: 2 }),
    hosts({ db: 20, web: 10 }),
  ]);
  expect([rowLabels, rows.map((row) => row.slice(-2))]).toEqual([
    ["web", "db"],
    [
      [1, 10],
      [2, 20],
    ],
  ]);
});

test("a new row extends the groups and tracks, also those of the options, and when they are sent again", () => {
  const track = (values) => ({ side: "left", type: "text", title: "Team", values });
  const options = { yAxis: { groups: ["front"] }, tracks: [track(["A"])] };
  const block = hosts({ db: 2 }, { yAxis: { groups: ["back"] }, tracks: [track(["B"])] });
  const { buffer } = streamed(hosts({ web: 1 }), [block], options);
  const { table } = buffer.withOptions(options, structuredClone(options));
  expect([table.grid.yAxis.groups, table.options.yAxis, table.options.tracks]).toEqual([
    ["front", "back"],
    {},
    [track(["A", "B"])],
  ]);
});

test("bins are matched by edge, and the gap between two ranges gets bins of its own", () => {
  const bins = (values, extent) => column(values, { yAxis: { extent } });
  const grid = streamed(bins([1, 2], [0.2, 0]), [
    bins([3, 4], [0.5, 0.7]),
    bins([5, 6], [0.3, 0.1]),
  ]);
  expect(grid.yAxis.edges).toEqual([0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0]);
  expect(grid.rows.map((row) => row.join())).toEqual([
    ",4,",
    ",3,",
    ",,",
    ",,",
    ",,5",
    "1,,6",
    "2,,",
  ]);
});

test("bins that only partly cover the view's are refused, and nothing is lost", () => {
  const { buffer } = streamed([[1], [2]], [], { yAxis: { extent: [100, 1] } });
  const block = column([3, 4], { yAxis: { extent: [100, 1], type: "log" } });
  expect(() => buffer.append(block, {}, () => {})).toThrow("only partly cover");
  expect(rowsOf(buffer.table.grid)).toEqual([[1], [2]]);
});

test("a histogram's new bucket is put in order, however its bounds are spelled", () => {
  const buckets = (values, rowLabels) =>
    column(values, {
      rowLabels,
      yAxis: { edges: [Infinity, ...rowLabels.slice(1).map(Number), 0] },
    });
  const grid = streamed(buckets([1, 2], ["+Inf", "1"]), [
    buckets([3, 4, 5], ["+Inf", "1.0", "0.5"]),
  ]);
  expect(grid).toMatchObject({
    rowLabels: ["+Inf", "1", "0.5"],
    yAxis: { edges: [Infinity, 1, 0.5, 0] },
    rows: [
      [1, 3],
      [2, 4],
      [null, 5],
    ],
  });
});

const polled = (...minutes) =>
  fromPrometheus({
    resultType: "matrix",
    result: [{ metric: { host: "a" }, values: minutes.map((m) => [m * 60, String(m)]) }],
  });

test.each([
  ["several samples", polled(1, 2), [polled(5)]],
  ["one sample", polled(1), [polled(2), polled(5)]],
  ["nothing", [], [polled(1), polled(), polled(2), polled(5)]],
  ["nothing, and then several", [], [polled(1, 2), polled(5)]],
])("after %s, a lone sample is the step that ends at its own time", (_, grid, blocks) => {
  const { xAxis, rows, columnLabels } = streamed(grid, blocks);
  expect([xAxis, rows, columnLabels]).toMatchObject([
    { type: "time", starts: [0, 6e4, 24e4], step: 6e4 },
    [[1, 2, 5]],
    undefined,
  ]);
});

test("the zero row of a native histogram stays lowest when smaller buckets come", () => {
  const sample = (time, ...buckets) =>
    fromPrometheus({
      resultType: "matrix",
      result: [{ histograms: [[time, { buckets: [[3, 0, 0, 9], ...buckets] }]] }],
    });
  expect(streamed(sample(0, [0, 2, 4, 1]), [sample(60, [0, 1, 2, 5])])).toMatchObject({
    rowLabels: ["4", "2", "0"],
    rows: [
      [1, null],
      [null, 5],
      [9, 9],
    ],
  });
});

test("a pivot of one time lands at that time", () => {
  const log = (...minutes) =>
    pivot(
      minutes.map((m) => ({ at: new Date(m * 6e4), host: "a" })),
      { x: "at", y: "host" },
    );
  expect(streamed(log(1, 2), [log(7)]).xAxis.starts).toEqual([6e4, 12e4, 42e4]);
});

test("extras roll and are patched with their cells, and the caller's arrays stay as they are", () => {
  const n = Float64Array.of(10, 20);
  const { buffer } = streamed(
    { width: 2, height: 1, values: [1, 2], extras: { n }, title: "Load" },
    [],
  );
  buffer.patch(column([5], { extras: { n: [50] } }), { row: 0, column: 1 }, () => {});
  buffer.patch([[6]], { row: 0, column: 1 }, () => {});
  buffer.append(column([3], { extras: { cost: [7] } }), {}, () => {});
  expect(buffer.table.grid).toMatchObject({
    values: Float64Array.of(6, 3),
    extras: { n: Float64Array.of(50, NaN), cost: Float64Array.of(NaN, 7) },
    title: "Load",
  });
  expect([...n]).toEqual([10, 20]);
});
