import fc from "fast-check";
import { expect, test } from "vitest";
import { Pyramid } from "../../../src/kernel/reduce/pyramid.ts";
import { reduceBlocks, REDUCTIONS } from "../../../src/kernel/reduce/reduce.ts";

const ABOUT_ZERO = { center: 0, weightBelow: 1 };

const [WIDTH, HEIGHT] = [333, 270];

/** The boundaries of `count` blocks that share a span. */
const bounds = ([start, end], count) =>
  Int32Array.from({ length: count + 1 }, (_, i) => start + Math.round((i * (end - start)) / count));

function draft(pyramid, how, columns, rows) {
  const blocks = pyramid.coarseBlocks(columns, rows);
  return (
    blocks &&
    reduceBlocks(blocks.values, blocks.stride, blocks.columns, blocks.rows, how, ABOUT_ZERO)
  );
}

const anySpan = (length) =>
  fc.tuple(fc.nat(length >> 2), fc.nat(length >> 2)).map(([start, cut]) => [start, length - cut]);

test.each([
  ["max", 0, 9],
  ["min", 0, -9],
  ["extreme", 1, -9],
  ["mean", 0, 9],
  ["first", NaN, 9],
])("under %s, a lone spike in view shows in its block or the next", (how, ground, spike) => {
  const share = fc.constantFrom(0, 0.01, 0.37, 0.5, 0.98, 0.9999);
  const property = fc.property(
    anySpan(WIDTH),
    anySpan(HEIGHT),
    share,
    share,
    (across, down, u, v) => {
      const [columns, rows] = [bounds(across, 20), bounds(down, 11)];
      const x = Math.floor(across[0] + u * (across[1] - across[0]));
      const y = Math.floor(down[0] + v * (down[1] - down[0]));
      const values = new (how === "first" ? Float32Array : Int16Array)(WIDTH * HEIGHT).fill(ground);
      values[y * WIDTH + x] = spike;
      const pyramid = new Pyramid(values, [WIDTH, HEIGHT], how, ABOUT_ZERO);
      let shown;
      for (let frame = 0; frame < 5; frame++) shown ??= draft(pyramid, how, columns, rows);

      const lit = [...shown.keys()].filter((block) => !Object.is(shown[block], ground));
      expect(lit).toHaveLength(1);
      expect(shown[lit[0]] === spike).toBe(how !== "mean");
      const [column, row] = [
        columns.findLastIndex((at) => at <= x),
        rows.findLastIndex((at) => at <= y),
      ];
      expect(Math.abs((lit[0] % 20) - column)).toBeLessThanOrEqual(1);
      expect(Math.abs(Math.floor(lit[0] / 20) - row)).toBeLessThanOrEqual(1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each(REDUCTIONS)("blocks that lie on tiles get the grid's own %s", (how) => {
  const values = Int32Array.from({ length: 256 * 128 }, (_, i) => ((i * 7919) % 201) - 100);
  const pyramid = new Pyramid(values, [256, 128], how, ABOUT_ZERO);
  while (pyramid.buildAhead([16, 16]));
  for (const count of [16, 32, 64]) {
    const [columns, rows] = [bounds([0, 256], count), bounds([0, 128], count / 2)];
    expect(draft(pyramid, how, columns, rows)).toEqual(
      reduceBlocks(values, 256, columns, rows, how, ABOUT_ZERO),
    );
  }
});

test("a draft reads at most 8 cells a block, and the copies stay within half the grid", () => {
  const values = new Float64Array(1200 * 600);
  const pyramid = new Pyramid(values, [1200, 600], "max", ABOUT_ZERO);
  const sides = fc.tuple(
    fc.constantFrom(40, 90, 170, 400, 1200),
    fc.constantFrom(30, 70, 130, 600),
  );
  const property = fc.property(sides, ([width, height]) => {
    const [columns, rows] = [bounds([0, width], 40), bounds([0, height], 30)];
    let blocks;
    for (let frame = 0; frame < 3; frame++) blocks = pyramid.coarseBlocks(columns, rows);
    const read = blocks ? blocks.columns.at(-1) * blocks.rows.at(-1) : width * height;
    expect(read).toBeLessThanOrEqual(8 * 41 * 31);
    while (pyramid.buildAhead([40, 30]))
      expect(pyramid.bytes).toBeLessThanOrEqual(values.byteLength / 2);
    expect(pyramid.bytes).toBeLessThanOrEqual(values.byteLength / 2);
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test("a grid with few cells a block gets no copies", () => {
  const pyramid = new Pyramid(new Int32Array(100 * 100), [100, 100], "max", ABOUT_ZERO);
  expect(pyramid.coarseBlocks(bounds([0, 100], 40), bounds([0, 100], 40))).toBeUndefined();
  expect([pyramid.buildAhead([40, 40]), pyramid.bytes]).toEqual([false, 0]);
});

test("holes stay holes, and uneven blocks each keep a cell", () => {
  const pyramid = new Pyramid(new Int32Array(400 * 400), [400, 400], "max", ABOUT_ZERO);
  const { columns } = pyramid.coarseBlocks(
    Int32Array.of(3, 3, 7, 7, 12, 399, 399),
    bounds([0, 400], 5),
  );
  expect([...columns]).toEqual([0, 0, 2, 2, 3, 100, 100]);
});
