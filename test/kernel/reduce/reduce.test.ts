import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CHUNK } from "../../../src/kernel/layout.ts";
import type { NumberArray } from "../../../src/kernel/arrays.ts";
import { REDUCTIONS, type Reduction } from "../../../src/kernel/reduce/reduce.ts";
import { ENGINES, KINDS } from "../engines.ts";

const ABOUT_ZERO = { center: 0, weightBelow: 1 };

const CENTER = 3;

function naive(cells: number[], how: Reduction): number {
  const present = cells.filter((cell) => !Number.isNaN(cell));
  if (present.length === 0) return NaN;
  const max = present.reduce((a, b) => Math.max(a, b));
  const min = present.reduce((a, b) => Math.min(a, b));
  const mean = present.reduce((a, b) => a + b) / present.length;
  const extreme = Math.abs(min - CENTER) > Math.abs(max - CENTER) ? min : max;
  return { max, min, mean, extreme, first: present[0] }[how];
}

function boundaries(sizes: fc.Arbitrary<number>, maxLength: number): fc.Arbitrary<Int32Array> {
  return fc.array(sizes, { minLength: 2, maxLength, size: "max" }).map((steps) => {
    let at = -1;
    return Int32Array.from(steps, (step) => (at += step));
  });
}

const small = fc.integer({ min: 1, max: 5 });
const layouts = fc.record({
  Kind: fc.constantFrom(...KINDS),
  columns: fc.oneof(
    boundaries(small, 300),
    boundaries(fc.oneof(small, fc.integer({ min: 2000, max: CHUNK + 1000 })), 6),
  ),
  rows: boundaries(fc.oneof(small, fc.integer({ min: 6, max: 20 })), 4),
});

/** A grid with a margin, and always large enough for WebAssembly to be used. */
function gridFor(
  Kind: (typeof KINDS)[number],
  columns: Int32Array,
  rows: Int32Array,
  pool: number[],
): [NumberArray, number] {
  const stride = columns[columns.length - 1] + 3;
  const values = new Kind(Math.max(stride * rows[rows.length - 1], 2000));
  return [values.map((_, i) => pool[(Math.imul(i, i + 0x9e3779b1) >>> 9) % pool.length]), stride];
}

describe.each(ENGINES)("in $name", ({ reduceBlocks }) => {
  test.each(REDUCTIONS)("%s equals a plain loop over each block's present cells", (how) => {
    // Quarters add up exactly in any order.
    const cell = fc.oneof(
      fc.integer({ min: -4000, max: 4000 }).map((n) => n / 4),
      fc.nat(6),
      fc.constantFrom(NaN, NaN, NaN, Infinity, -Infinity),
    );
    const property = fc.property(
      layouts,
      fc.array(cell, { minLength: 1 }),
      ({ Kind, columns, rows }, pool) => {
        const [values, stride] = gridFor(Kind, columns, rows, pool);
        const expected = [];
        for (let row = 1; row < rows.length; row++) {
          for (let column = 1; column < columns.length; column++) {
            const cells = [];
            for (let y = rows[row - 1]; y < rows[row]; y++) {
              cells.push(
                ...values.subarray(y * stride + columns[column - 1], y * stride + columns[column]),
              );
            }
            expected.push(naive(cells, how));
          }
        }
        expect([
          ...reduceBlocks(values, stride, columns, rows, how, { center: CENTER, weightBelow: 1 }),
        ]).toEqual(expected);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 80 });
  });

  const pair = (how: Reduction, cells: number[], center = 0): number => {
    const values = new Float64Array(2000);
    values.set(cells);
    return reduceBlocks(values, 2000, Int32Array.of(0, cells.length), Int32Array.of(0, 1), how, {
      center,
      weightBelow: 1,
    })[0];
  };

  test("the mean of equal cells is that value, with no drift into another level", () => {
    expect(pair("mean", [0.1, 0.1, 0.1])).toBe(0.1);
    expect(pair("mean", [0.7, 0.7, 0.7])).toBe(0.7);
    expect(pair("mean", [1.7e308, 1.7e308])).toBe(1.7e308);
  });

  test("extreme takes the larger of two decimals that are equally far from the centre", () => {
    expect([pair("extreme", [0.1, 0.7], 0.4), pair("extreme", [-2, 2])]).toEqual([0.7, 2]);
  });
});

test("WebAssembly and JavaScript round a mean alike", () => {
  const pools = fc.array(
    fc.integer().map((n) => n / 7),
    { minLength: 5 },
  );
  const property = fc.property(layouts, pools, ({ Kind, columns, rows }, pool) => {
    const [values, stride] = gridFor(Kind, columns, rows, pool);
    const [a, b] = ENGINES.map(({ reduceBlocks }) =>
      reduceBlocks(values, stride, columns, rows, "mean", ABOUT_ZERO),
    );
    expect(a).toEqual(b);
  });
  fc.assert(property, { seed: 9, numRuns: 80 });
});
