import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { leafOrder } from "../../../src/shape/matrix/cluster/leaf-order.ts";
import { cluster, correlate } from "../../../src/shape/matrix/index.ts";
import { answers, expectClose, numbered } from "./answers.ts";

const byRows = (rows, options = {}) => cluster(numbered(rows), { columns: false, ...options });
const orderOf = (grid) => grid.rowLabels.map(Number);
const heightsOf = (grid) => grid.yAxis.tree.map((merge) => merge[2]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The distances as their definitions give them. */
function distanceOf(name, first, second) {
  const shared = first.map((_, i) => i).filter((i) => first[i] !== null && second[i] !== null);
  const [a, b] = [first, second].map((row) => {
    const mean = name === "correlation" ? sum(shared.map((i) => row[i])) / shared.length : 0;
    return shared.map((i) => row[i] - mean);
  });
  const [gaps, scale] = [a.map((x, i) => Math.abs(x - b[i])), first.length / shared.length];
  if (name === "manhattan") return sum(gaps) * scale;
  if (name === "euclidean") return Math.hypot(...gaps) * Math.sqrt(scale);
  return 1 - sum(a.map((x, i) => x * b[i])) / Math.hypot(...a) / Math.hypot(...b);
}

const lengthOf = (rows, order, name = "euclidean") =>
  sum(order.slice(1).map((row, i) => distanceOf(name, rows[order[i]], rows[row])));

/** The leaves under each node, in the order of the merges' sides. */
function leavesOf(tree) {
  const nodes = Array.from({ length: tree.length + 1 }, (_, leaf) => [leaf]);
  for (const [a, b] of tree) nodes.push([...nodes[a], ...nodes[b]]);
  return nodes;
}

function expectSoundTree({ height, yAxis: { tree } }) {
  expect(leavesOf(tree).at(-1)).toEqual([...Array(height).keys()]);
  const heights = tree.map((merge) => merge[2]);
  expect(heights).toEqual(heights.filter(Number.isFinite).toSorted((a, b) => a - b));
}

describe.each(answers.tables)("beside scipy, on $name", ({ name, rows, clusterings }) => {
  test.each(clusterings)(
    "$distance and $linkage give its heights and groups, and an order no longer",
    ({ distance, linkage, heights, order, groups }) => {
      const grid = byRows(rows, { distance, linkage, groups: 4 });
      expectClose(heightsOf(grid), heights);
      expectSoundTree(grid);
      // With ties, trees of equal heights may differ, and scipy cuts only between heights.
      if (name === "ties") return;
      const longest = lengthOf(rows, order, distance) + 1e-9;
      expect(lengthOf(rows, orderOf(grid), distance)).toBeLessThanOrEqual(longest);
      const pairings = orderOf(grid).map((row, at) => `${groups[row]} ${grid.yAxis.groups[at]}`);
      expect(new Set(pairings).size).toBe(4);
      expect([...new Set(grid.yAxis.groups)]).toEqual(["1", "2", "3", "4"]);
    },
  );
});

test("the order is the shortest of all that the tree allows", () => {
  const row = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 3, maxLength: 3 });
  const linkage = fc.constantFrom("average", "complete", "single", "ward");
  const property = fc.property(
    fc.array(row, { minLength: 2, maxLength: 9 }),
    linkage,
    (rows, linkage) => {
      const grid = byRows(rows, { linkage });
      const orders = orderOf(grid).map((leaf) => [[leaf]]);
      for (const [a, b] of grid.yAxis.tree) {
        orders.push(orders[a].flatMap((p) => orders[b].flatMap((q) => [p.concat(q), q.concat(p)])));
      }
      const least = Math.min(...orders.at(-1).map((order) => lengthOf(rows, order)));
      expect(lengthOf(rows, orderOf(grid))).toBeCloseTo(least, 9);
    },
  );
  fc.assert(property, { seed: 16, numRuns: 150 });
});

test("beyond 1,024 rows the order is within 1% of the shortest", () => {
  const numbers = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1e6 })), {
    seed: 1,
    numRuns: 4400,
  });
  const rows = Array.from({ length: 1100 }, (_, at) => numbers.slice(4 * at, 4 * at + 4));
  const grid = byRows(rows);
  expectSoundTree(grid);
  const laid = orderOf(grid).map((row) => rows[row]);
  const between = (a, b) => Math.sqrt(sum(laid[a].map((x, i) => (x - laid[b][i]) ** 2)));
  const shortest = lengthOf(laid, leafOrder(grid.yAxis.tree, between, Infinity));
  expect(lengthOf(rows, orderOf(grid)) / shortest).toBeLessThan(1.01);
});

test("values, labels, groups and tracks move together, and the input stays as it was", () => {
  const input = {
    ...numbered([
      [0, 50, 1],
      [90, 20, 91],
      [2, 52, 3],
    ]),
    yAxis: { title: "Gene", groups: ["a", "b", "c"] },
    tracks: [{ side: "top", type: "colors", values: ["x", "y", "z"] }],
  };
  const copy = structuredClone(input);
  const grid = cluster(input);
  expect(input).toEqual(copy);
  expect(grid).toMatchObject({
    rowLabels: ["0", "2", "1"],
    columnLabels: ["0", "2", "1"],
    yAxis: { title: "Gene", groups: ["a", "c", "b"] },
    tracks: [{ values: ["x", "z", "y"] }],
  });
  expect([...grid.values]).toEqual([0, 1, 50, 2, 3, 52, 90, 91, 20]);
});

test("a symmetric matrix gets one order and one tree on both axes", () => {
  const matrix = correlate(numbered(answers.tables[0].rows));
  matrix.values[1] += 1e-16;
  const grid = cluster(matrix, { groups: { columns: 2 } });
  expect(grid.rowLabels).not.toEqual(matrix.rowLabels);
  expect([grid.columnLabels, grid.xAxis.tree]).toEqual([grid.rowLabels, grid.yAxis.tree]);
  expect([new Set(grid.xAxis.groups).size, grid.yAxis.groups]).toEqual([2, undefined]);
});

test("empty rows come last, and change nothing for the others", () => {
  const [{ rows }] = answers.tables;
  const empty = rows[0].map(() => null);
  const [plain, holed] = [rows, [empty, ...rows, empty]].map((it) =>
    byRows(it, { linkage: "ward" }),
  );
  expect(orderOf(holed)).toEqual([...orderOf(plain).map((row) => row + 1), 0, rows.length + 1]);
  expect(heightsOf(holed)).toEqual([0, ...heightsOf(plain), heightsOf(plain).at(-1)]);
  expectSoundTree(holed);
});

test("a constant row has no correlation, and so comes last", () => {
  const grid = byRows(
    [
      [0.1, 0.1, 0.1],
      [1, 2, 3],
      [3, 2, 1],
    ],
    { distance: "correlation" },
  );
  expect(orderOf(grid)).toEqual([1, 2, 0]);
  expectClose(heightsOf(grid), [2, 2]);
});

test("rows that share no value are as far apart as any", () => {
  const grid = byRows(
    [
      [1, null],
      [null, 1],
      [4, null],
    ],
    { distance: "manhattan" },
  );
  expect(heightsOf(grid)).toEqual([6, 6]);
});

test("rows that are all alike keep their order", () => {
  expect(orderOf(byRows(Array(7).fill([1, 2])))).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test("any small grid with holes gives a sound tree", () => {
  const row = fc.array(fc.constantFrom(null, 0, 1, 2), { minLength: 3, maxLength: 3 });
  const options = fc.record({
    distance: fc.constantFrom("euclidean", "manhattan", "correlation", "cosine"),
    linkage: fc.constantFrom("average", "complete", "single", "ward"),
  });
  const property = fc.property(
    fc.array(row, { minLength: 1, maxLength: 20 }),
    options,
    (rows, options) => {
      const grid = byRows(rows, options);
      expectSoundTree(grid);
      expect(new Set(grid.rowLabels).size).toBe(rows.length);
    },
  );
  fc.assert(property, { seed: 16, numRuns: 400 });
});

test("one row and no rows have trees with no merges", () => {
  expect(cluster([[1, 2]], { groups: 3 }).yAxis).toEqual({ tree: [], groups: ["1"] });
  expect(cluster([])).toMatchObject({ height: 0, xAxis: { tree: [] }, yAxis: { tree: [] } });
  expect(cluster({ width: 2, height: 0, values: [] }).xAxis.tree).toEqual([[0, 1, 0]]);
});

test.each([1e300, 1e-300])("values near %d neither overflow nor vanish", (unit) => {
  const grid = byRows(
    [
      [0, 0],
      [3 * unit, 4 * unit],
    ],
    { linkage: "ward" },
  );
  expect(heightsOf(grid)[0] / unit).toBeCloseTo(5, 12);
});

test("progress rises from 0 to 1", () => {
  const shares = [];
  cluster(answers.tables[1].rows, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0], Math.round(shares.at(-1) * 100)]).toEqual([0, 100]);
});

test.each([
  [numbered([[1], [-Infinity]]), {}, 'cluster: row "1", column "0" is infinite'],
  [[["up"], ["down"]], {}, "holds categories"],
  [{ width: 1, height: 25_001, values: new Uint8Array(25_001) }, {}, "over the limit of 25000"],
  [[[1]], { distance: "euclidian" }, 'Did you mean "euclidean"?'],
  [[[1]], { groups: 0 }, "groups must be a whole number above 0, not 0"],
  [[[1]], { groups: { row: 2 } }, 'Did you mean "rows"?'],
  [[[1]], { rows: false, groups: 2 }, "the rows are not clustered"],
  [[[1]], { rows: "yes" }, "rows must be true or false"],
])("bad input %# is refused by its cause", (grid, options, message) => {
  expect(() => cluster(grid, options)).toThrow(message);
});
