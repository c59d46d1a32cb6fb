import { expect, test } from "vitest";
import { hex } from "../../../src/color/rgba.ts";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { sortGrid, toSVG } from "../../../src/index.ts";
import { gridOf } from "../../grids.js";
import { textsOf } from "../../pictures.js";
import { figureOf, legendTexts, textMarks } from "../figures.ts";

const GRID = {
  width: 2,
  height: 3,
  values: [1, 3, 10, null, null, null],
  rowLabels: ["a", "b", "c"],
  columnLabels: ["p", "q"],
};
const PLAIN = {
  width: 400,
  height: 300,
  xAxis: false,
  yAxis: false,
  legend: false,
  cellLabels: false,
};
const withTrack = (track, grid = GRID) => figureOf(grid, { ...PLAIN, tracks: [track] });
const texts = (figure) => textMarks(figure).map(({ text }) => text);
const reds = ({ marks }) =>
  marks.filter(({ kind, color }) => kind === "rect" && hex(color) === "#ff0000");

test.each([
  ["right", "sum", ["4", "10", "Total"]],
  ["left", "mean", ["2", "10", "Mean"]],
  ["bottom", "sum", ["11", "3", "Total"]],
  ["top", "mean", ["5.5", "3.0", "Mean"]],
  ["right", { c: "last", a: "first", z: "unused" }, ["first", "last"]],
  ["top", Int32Array.of(1200, 7), ["1,200", "7"]],
])("text on the %s with the values %j reads %j", (side, values, expected) => {
  expect(texts(withTrack({ side, type: "text", values }))).toEqual(expected);
});

test.each(["top", "right", "bottom", "left"])(
  "bars on the %s grow away from the plot, each by its own cell",
  (side) => {
    const figure = withTrack(
      { side, type: "bars", values: [10, 40], color: "red" },
      gridOf(2, 2, () => 1),
    );
    const { x, y, columns, rows } = figure.panels[0].cells;
    const isUpright = side === "left" || side === "right";
    const [short, long] = reds(figure).map((bar) => ({
      length: isUpright ? bar.width : bar.height,
      middle: isUpright
        ? (bar.y + bar.height / 2 - y) / rows.size
        : (bar.x + bar.width / 2 - x) / columns.size,
      gap: {
        top: y - bar.y - bar.height,
        right: bar.x - x - columns.size,
        bottom: bar.y - y - rows.size,
        left: x - bar.x - bar.width,
      }[side],
    }));
    expect([long.length / short.length, short.gap, long.gap]).toEqual([4, 6, 6]);
    expect([short.middle, long.middle]).toEqual([expect.closeTo(0.25), expect.closeTo(0.75)]);
  },
);

test("a bar below 0 runs the other way from the same line", () => {
  const [down, up] = reds(
    withTrack({ side: "right", type: "bars", values: [-1, 3, null], color: "red" }),
  );
  expect([down.x + down.width, up.width / down.width]).toEqual([up.x, 3]);
});

test("a lone tall bar survives where a thousand columns share a few pixels, and the range is written", () => {
  const grid = gridOf(5000, 1, (x) => (x === 3210 ? 900 : 0));
  const figure = withTrack(
    { side: "top", type: "bars", values: "sum", color: "red", size: 40 },
    grid,
  );
  expect(reds(figure).map(({ height }) => height)).toEqual([40]);
  expect(texts(figure)).toEqual(["Total", "0–900"]);
});

test("a colour track paints each value's colour, and has a key of its own", () => {
  const track = {
    side: "left",
    type: "colors",
    values: ["lung", "liver", "lung"],
    title: "Tissue",
    color: { liver: "blue", lung: "red" },
  };
  const figure = withTrack(track);
  expect(
    reds(figure).map(({ y }) =>
      Math.round((3 * (y - figure.panels[0].cells.y)) / figure.panels[0].cells.rows.size),
    ),
  ).toEqual([0, 2]);
  expect(textsOf(toSVG(GRID, { tracks: [track] }))).toEqual(
    expect.arrayContaining(["Tissue", "liver", "lung"]),
  );
});

test("a track follows the cells in view, and a grid's own track follows a sort", () => {
  const tracks = [{ side: "right", type: "text", values: ["A", "B", "C"] }];
  expect(
    texts(layOut(prepare(GRID, { ...PLAIN, tracks }), { view: { columns: [0, 2], rows: [1, 3] } })),
  ).toEqual(["B", "C"]);
  expect(texts(figureOf(sortGrid({ ...GRID, tracks }, { rows: "-label" }), PLAIN))).toEqual([
    "C",
    "B",
    "A",
  ]);
});

test.each([
  [{ values: [1, 2] }, "tracks[0].values needs one value for each of the 3 rows, not 2."],
  [{ values: [1, "x", 2] }, 'tracks[0].values[1] must be a number for a bar, not "x".'],
  [{ values: "total" }, 'tracks[0].values must be "sum", "mean"'],
  [{ type: "bar" }, 'Did you mean "bars"?'],
  [{ format: "nope!!" }, "tracks[0].format"],
  [{ color: ["red"] }, "tracks[0].color"],
])("a track with %j is refused", (keys, message) => {
  expect(() => withTrack({ side: "right", type: "bars", values: "sum", ...keys })).toThrow(message);
});

test("a track takes true and false as 1 and 0, and the mean of counts takes an empty cell as 0", () => {
  const text = (grid, values) =>
    legendTexts(grid, {
      legend: false,
      tracks: [{ side: "right", type: "text", title: "", values }],
    });
  expect(text([[5], [6]], [true, false])).toEqual(["0", "1"]);
  expect(
    text({ width: 2, height: 1, values: [2, null], measure: { statistic: "count" } }, "mean"),
  ).toEqual(["1"]);
});
