import fc from "fast-check";
import { expect, test } from "vitest";
import { equalize, naturalBreaks, restoreScale } from "../../src/index.ts";
import { seeded } from "../grids.js";

const RUNS = { seed: 5, numRuns: 200 };
const tied = fc.oneof(
  fc.nat(4),
  fc.nat(1000),
  fc.integer({ min: -99, max: 99 }).map((n) => n / 8),
);

test("equalize gives the level of a direct count, also when restored", () => {
  const property = fc.property(
    fc.array(tied, { minLength: 2, maxLength: 300 }),
    fc.integer({ min: 2, max: 256 }),
    (sample, levels) => {
      const upTo = (value) => sample.filter((each) => each <= value).length;
      const start = upTo(Math.min(...sample));
      fc.pre(start < sample.length);
      const probes = sample.flatMap((value) => [value, value + 0.01]);
      const expected = probes.map((value) =>
        Math.min(
          levels - 1,
          Math.floor((levels * (upTo(value) - start)) / (sample.length - start)),
        ),
      );
      const scale = equalize(sample, { levels });
      expect(probes.map(scale)).toEqual(expected);
      expect([...restoreScale(JSON.stringify(scale)).map(probes)]).toEqual(expected);
    },
  );
  fc.assert(property, RUNS);
});

function squares(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}

function leastSquares(sorted, classes) {
  if (classes === 1) return squares(sorted);
  const splits = Array.from({ length: sorted.length - classes + 1 }, (_, i) => i + 1);
  return Math.min(
    ...splits.map(
      (at) => squares(sorted.slice(0, at)) + leastSquares(sorted.slice(at), classes - 1),
    ),
  );
}

function squaresUnder(scale, values) {
  const classes = Array.from({ length: scale.levels }, () => []);
  for (const value of values) classes[scale(value)].push(value);
  return classes.reduce((sum, members) => sum + squares(members), 0);
}

test("naturalBreaks finds classes as tight as a search of them all", () => {
  const property = fc.property(
    fc.array(tied, { minLength: 5, maxLength: 13 }),
    fc.integer({ min: 2, max: 5 }),
    (sample, levels) => {
      const scale = restoreScale(JSON.stringify(naturalBreaks(sample, { levels })));
      expect(squaresUnder(scale, sample)).toBeCloseTo(
        leastSquares(
          sample.toSorted((a, b) => a - b),
          levels,
        ),
        6,
      );
    },
  );
  fc.assert(property, RUNS);
});

test("in a sample too large to search, naturalBreaks still parts clusters and lone giants", () => {
  const random = seeded(3);
  const sample = Float64Array.from({ length: 500_000 }, (_, i) => (i % 3) * 1000 + 100 * random());
  sample.set([1e6, 2e9]);
  const scale = naturalBreaks(sample, { levels: 5 });
  expect([0, 99, 1001, 1099, 2001, 2099, 1e6, 2e9].map(scale)).toEqual([0, 0, 1, 1, 2, 2, 3, 4]);
  expect(naturalBreaks([-1e308, -9e307, 0, 1, 1e308], { levels: 3 }).edges).toEqual([0, 1e308]);
  expect(naturalBreaks([1, 2]).levels).toBe(7);
});
