import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitScale, linear, rankScales, toPixels } from "../../src/index.ts";
import { gridOf, LEVELS_IN_RED, pixelAt, reds, runLengths } from "../grids.js";

const levelsOf = (grid, options = {}) => reds(toPixels(grid, { ...LEVELS_IN_RED, ...options }));

describe("fitting", () => {
  test("a range under 1 uses all the levels", () => {
    expect(levelsOf([[0, 0.25, 0.5]])).toEqual([0, 128, 255]);
  });

  test("constant data has the lowest colour", () => {
    expect([...toPixels([[0, 0]]).data]).toEqual([68, 1, 84, 255, 68, 1, 84, 255]);
  });

  test("on a log scale zero is the lowest colour, and unlike missing", () => {
    const image = toPixels([[0, 1, 10, 100, null]], { ...LEVELS_IN_RED, scale: "log" });
    expect(reds(image).slice(0, 4)).toEqual([0, 38, 133, 255]);
    expect([pixelAt(image, 0, 0), pixelAt(image, 4, 0)]).toEqual([
      [0, 0, 0, 255],
      [0, 0, 0, 0],
    ]);
  });

  test("Infinity goes to the top without spoiling the fit", () => {
    expect(levelsOf([[1, 1.5, 2, NaN, Infinity]])).toEqual([0, 128, 255, 0, 255]);
  });

  test("97 zeros and 1, 2, 3 get four colours on a quantile scale, zero lowest", () => {
    const levels = [
      ...new Set(
        levelsOf(
          gridOf(10, 10, (x, y, i) => Math.max(0, i - 96)),
          { scale: "quantile" },
        ),
      ),
    ];
    expect(levels).toHaveLength(4);
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(levels[0]).toBe(0);
  });

  test("a diverging scale keeps 0 neutral and paints -4 and 4 equally strongly", () => {
    const options = { scale: "diverging", palette: (t) => `rgb(${Math.abs(t - 0.5) * 254}, 0, 0)` };
    expect(reds(toPixels([[-4, 0, 4, 20]], options))).toEqual([25, 0, 26, 127]);
    const image = toPixels([[-4, 0, 4, 20]], { scale: "diverging" });
    expect(pixelAt(image, 1, 0)).toEqual([242, 239, 238, 255]);
    expect(pixelAt(image, 3, 0)).toEqual([103, 0, 31, 255]);
  });

  test("a ready scale is used as it is", () => {
    expect(levelsOf([[2 ** 23, 2 ** 30 - 1]], { scale: linear() })).toEqual([1, 127]);
  });

  test("each row, or each column, can have its own scale", () => {
    const grid = [
      [0, 1, 2],
      [100, 300, 200],
    ];
    expect(levelsOf(grid, { scale: { per: "row" } })).toEqual([0, 128, 255, 0, 255, 128]);
    expect(levelsOf(grid, { scale: { type: "sqrt", per: "column" } })).toEqual([
      0, 0, 0, 255, 255, 255,
    ]);
  });

  test("zero and missing cells keep their colours when rows are fitted apart", () => {
    const image = toPixels([[-1, 0, null, 1]], {
      ...LEVELS_IN_RED,
      scale: { per: "row" },
      zero: "#0f0",
    });
    expect([...image.data]).toEqual([0, 0, 0, 255, 0, 255, 0, 255, 0, 0, 0, 0, 255, 0, 0, 255]);
  });

  test("fitScale spans several grids, rows or plain values", () => {
    const grid = { width: 2, height: 1, values: Int32Array.of(5, 90) };
    expect(fitScale([grid, [[-3, null]]]).domain).toEqual([-3, 90]);
    expect(fitScale(grid, "log").domain).toEqual([5, 90]);
    expect(fitScale([null, 4, 2]).domain).toEqual([2, 4]);
    expect(() => fitScale("123")).toThrow('not "123"');
  });

  test("auto paints with the scale that rankScales marks as chosen", () => {
    const grid = gridOf(50, 50, (x, y, i) => Math.round(1.007 ** i));
    const { type, scale } = rankScales(grid).find(({ chosen }) => chosen);
    expect(type).toBe("log");
    expect(levelsOf(grid, { scale: "auto" })).toEqual([...scale.map(grid.values)]);
  });

  test("a modulo scale sees the low bits of 64-bit integers, reduced or not", () => {
    const values = BigUint64Array.of(2n ** 63n + 5n, 2n ** 63n + 77n, 2n ** 64n - 1n, 3n);
    expect(levelsOf({ width: 4, height: 1, values }, { scale: "modulo" })).toEqual([5, 77, 255, 3]);
    expect(
      levelsOf({ width: 4, height: 1, values }, { scale: "modulo", width: 2, height: 1 }),
    ).toEqual([5, 255]);
  });
});

test("missing, zero, under and over cells take their own colours", () => {
  const colors = { missing: "#010000", zero: "#020000", under: "#030000", over: "#040000" };
  const levels = levelsOf([[undefined, 0, -Infinity, -11, 11, -10, 10]], {
    scale: { domain: [-10, 10] },
    ...colors,
  });
  expect(levels).toEqual([1, 2, 3, 3, 4, 0, 255]);
});

describe("whole pixels", () => {
  test.each([1, 1.25, 2])(
    "7 columns in 100 px at ratio %d have no blended pixel and differ by at most one",
    (pixelRatio) => {
      const row = levelsOf(
        gridOf(7, 1, (x) => x),
        { scale: "modulo", width: 100, height: 0.5, pixelRatio },
      );
      expect([...new Set(row)]).toEqual([0, 1, 2, 3, 4, 5, 6]);
      expect(row).toHaveLength(100 * pixelRatio);
      expect(Math.max(...runLengths(row)) - Math.min(...runLengths(row))).toBeLessThanOrEqual(1);
    },
  );

  test("with one side given, a bare picture keeps the grid's shape", () => {
    expect(
      toPixels(
        gridOf(4, 2, () => 1),
        { width: 40 },
      ),
    ).toMatchObject({ width: 40, height: 20 });
    expect(
      toPixels(
        gridOf(4, 2, () => 1),
        { pixelRatio: 2 },
      ),
    ).toMatchObject({ width: 8, height: 4 });
  });

  test("cellSize and gap add up, with no gap after the last cell", () => {
    const image = toPixels([[1, 2]], {
      scale: "modulo",
      ...LEVELS_IN_RED,
      cellSize: [3, 1],
      gap: 2,
    });
    expect(reds(image)).toEqual([1, 1, 1, 0, 0, 2, 2, 2]);
    expect(pixelAt(image, 3, 0)[3]).toBe(0);
  });

  test("square cells are centred in the size given", () => {
    expect(levelsOf([[9]], { scale: "modulo", width: 4, height: 2, square: true })).toEqual([
      0, 9, 9, 0, 0, 9, 9, 0,
    ]);
  });

  test("rounded cells lose their corners and keep their sides", () => {
    const image = toPixels([[1]], { cellSize: 20, radius: 6 });
    const alphas = [
      [0, 0],
      [19, 0],
      [0, 19],
      [19, 19],
      [10, 0],
      [0, 10],
      [3, 3],
    ].map(([x, y]) => pixelAt(image, x, y)[3]);
    expect(alphas).toEqual([0, 0, 0, 0, 255, 255, 255]);
  });

  test("origin bottom turns the picture over, at any size", () => {
    const grid = gridOf(1, 200, (x, y) => y);
    for (const height of [7, 200, 333, 140_000]) {
      const options = { scale: "modulo", width: 1, height };
      expect(levelsOf(grid, { ...options, origin: "bottom" })).toEqual(
        levelsOf(grid, options).reverse(),
      );
    }
  });

  test("a grid with no cells is one transparent pixel", () => {
    expect(toPixels([])).toEqual({ width: 1, height: 1, data: new Uint8ClampedArray(4) });
  });
});

describe("cells that share a pixel", () => {
  test("one hot cell in a million stays visible wherever it lies", () => {
    const values = new Int32Array(1e6);
    const isVisible = (index) => {
      values.fill(0)[index] = 1;
      const { data } = toPixels(
        { width: 1000, height: 1000, values },
        { ...LEVELS_IN_RED, width: 250, height: 250 },
      );
      expect(data[(Math.floor(index / 4000) * 250 + Math.floor((index % 1000) / 4)) * 4]).toBe(255);
    };
    fc.assert(fc.property(fc.nat(999_999), isVisible), {
      seed: 1,
      numRuns: 25,
      examples: [[0], [999], [999_999]],
    });
  });

  test.each([
    ["max", 100],
    ["min", 10],
    ["mean", 50],
    ["first", 40],
  ])("%s combines them, skipping missing ones", (reduce, level) => {
    const options = { scale: { domain: [0, 256] }, reduce, width: 1, height: 1 };
    expect(
      levelsOf(
        [
          [null, 40],
          [100, 10],
        ],
        options,
      ),
    ).toEqual([level]);
  });

  test("a diverging scale keeps the value farthest from its centre", () => {
    expect(
      levelsOf([[1, 12]], { scale: { type: "diverging", center: 10 }, width: 1, height: 1 }),
    ).toEqual([0]);
  });
});

test("the caller's values are left as they were", () => {
  const grid = gridOf(40, 40, (x, y) => (x * 7919 + y) % 101);
  const before = grid.values.slice();
  toPixels(grid, { scale: { type: "quantile", clip: [0.1, 0.9] }, width: 9 });
  expect(grid.values).toEqual(before);
});

test("a plain array of 500 x 500 values does not overflow the stack", () => {
  expect(
    levelsOf({ width: 500, height: 500, values: Array.from({ length: 250_000 }, (_, i) => i) }).at(
      -1,
    ),
  ).toBe(255);
});
