import { expect, test } from "vitest";
import { layOut } from "../../src/figure/figure.ts";
import { prepare } from "../../src/figure/heatmap.ts";
import { figureOf } from "./figures.ts";

// ((0, 1), (2, 3)), joined at heights 1, 2 and 4.
const tree = [
  [0, 1, 1],
  [2, 3, 2],
  [4, 5, 4],
];
const grid = { width: 4, height: 4, values: Array(16).fill(1) };
const OPTIONS = { cellSize: 20, legend: false, cellLabels: false };

/** Each merge as it is drawn: where its two legs lie along the plot, and how far out its bar is. */
function mergesOf({ panels: [{ cells }], marks }, side) {
  const { x, y, lines } = marks.find((mark) => mark.kind === "path");
  const place = ([dx, dy]) => {
    const [across, down] = [x + dx - cells.x, y + dy - cells.y];
    return {
      left: [down, -across],
      right: [down, across - cells.columns.size],
      top: [across, -down],
      bottom: [across, down - cells.rows.size],
    }[side];
  };
  return lines
    .map((line) => line.map(place))
    .map(([foot, a, b]) => ({
      legs: [a[0], b[0]].map(Math.floor).sort((p, q) => p - q),
      out: a[1],
      foot: foot[1],
    }))
    .sort((p, q) => p.out - q.out);
}

test.each([
  ["left", { yAxis: { tree } }],
  ["right", { yAxis: { tree, position: "left" } }],
  ["top", { xAxis: { tree } }],
  ["bottom", { xAxis: { tree, position: "top" } }],
])("a tree at the %s stands on the middles of its cells, as high as its merges", (side, axes) => {
  const merges = mergesOf(figureOf(grid, { ...OPTIONS, ...axes }), side);
  expect(merges.map(({ legs }) => legs)).toEqual([
    [10, 30],
    [50, 70],
    [20, 60],
  ]);
  const { foot } = merges[0];
  expect(foot).toBeGreaterThan(0);
  const shares = merges.map(({ out }) => (out - foot) / (merges[2].out - foot));
  expect(shares).toEqual([expect.closeTo(0.25, 1), expect.closeTo(0.5, 1), 1]);
});

test("a tree turns over with its rows", () => {
  const figure = figureOf(grid, { ...OPTIONS, yAxis: { tree }, origin: "bottom" });
  expect(mergesOf(figure, "left")[0].legs).toEqual([50, 70]);
});

test("zoomed in, a tree joins just the cells in view, and fills its depth", () => {
  const heatmap = prepare(grid, {
    ...OPTIONS,
    cellSize: undefined,
    width: 400,
    height: 300,
    yAxis: { tree },
  });
  const zoomed = (rows) => mergesOf(layOut(heatmap, { view: { columns: [0, 4], rows } }), "left");
  expect(zoomed([0, 2]).map(({ out }) => out)).toEqual([zoomed([0, 4])[2].out]);
  expect(zoomed([1, 4])).toHaveLength(2);
});

test("the first target under a branch's bar is that branch", () => {
  const figure = figureOf(grid, { ...OPTIONS, yAxis: { tree } });
  const regions = mergesOf(figure, "left").map(({ legs, out }) => {
    const [x, y] = [figure.panels[0].cells.x - out, figure.panels[0].cells.y + legs[0]];
    const holds = (box) =>
      x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
    return figure.targets.find(({ box }) => holds(box)).region;
  });
  expect(regions).toEqual([{ rows: [0, 2] }, { rows: [2, 4] }, { rows: [0, 4] }]);
});

test("a deep tree and a bushy one are drawn only as finely as their pixels allow", () => {
  const tall = (tree) => ({
    width: 1,
    height: tree.length + 1,
    values: new Uint8Array(tree.length + 1),
    yAxis: { tree },
  });
  const lineCount = (tree) =>
    mergesOf(figureOf(tall(tree), { width: 400, height: 300 }), "left").length;
  const chain = Array.from({ length: 20_000 }, (_, i) => [i && 20_000 + i, i + 1, i]);
  const bush = Array.from({ length: 2 ** 14 - 1 }, (_, i) => [2 * i, 2 * i + 1, i]);
  expect(lineCount(chain)).toSatisfy((count) => count > 100 && count < 600);
  expect(lineCount(bush)).toBeLessThan(300);
});

test("an empty list hides the grid's own tree", () => {
  const figure = figureOf({ ...grid, yAxis: { tree } }, { ...OPTIONS, yAxis: { tree: [] } });
  expect(figure.marks).toEqual(figureOf(grid, OPTIONS).marks);
});

test.each([
  ["tree", "yAxis.tree must be an array of merges"],
  [tree.slice(1), "needs 3 merges for 4 cells, not 2"],
  [tree.with(1, [2, 3, -1]), "yAxis.tree[1] must be [a, b, height]"],
  [tree.with(1, [2, 5, 1]), "a merge of nodes from 0 to 4"],
  [tree.with(1, [1, 2, 1]), "merges node 1 a second time"],
  [
    [
      [0, 2, 1],
      [1, 3, 2],
      [4, 5, 4],
    ],
    "yAxis.tree[0] merges nodes that are not side by side",
  ],
])("bad tree %# is refused by its cause", (bad, message) => {
  expect(() => figureOf(grid, { yAxis: { tree: bad } })).toThrow(message);
});
