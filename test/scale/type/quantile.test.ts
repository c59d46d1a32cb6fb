import fc from "fast-check";
import { expect, test } from "vitest";
import { quantile } from "../../../src/scale/index.ts";

const RUNS = { seed: 2, numRuns: 200 };
const levelCounts = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 256 }));
const from = (first: number, length: number): number[] =>
  Array.from({ length }, (_, i) => first + i);

/** Ascending samples, with values repeated a few times or very many. */
const tiedSamples = fc
  .array(
    fc.oneof(
      { arbitrary: fc.integer({ min: 1, max: 4 }), weight: 6 },
      fc.integer({ min: 1, max: 300 }),
    ),
    { minLength: 2, maxLength: 400, size: "max" },
  )
  .map((repeats) => repeats.flatMap((count, i) => Array<number>(count).fill((i - 20) ** 3 / 10)));

function countsOf(sample: number[], levels = 256): number[] {
  const counts = Array<number>(levels).fill(0);
  for (const level of quantile(sample, { levels }).map(sample)) counts[level]++;
  return counts;
}

test("levels rise from 0 to the top, and as many are used as there can be", () => {
  const property = fc.property(tiedSamples, levelCounts, (sample, levels) => {
    const found = [...quantile(sample, { levels }).map(sample)];
    expect(found.every((level, i) => i === 0 || level >= found[i - 1])).toBe(true);
    expect([found[0], found.at(-1)]).toEqual([0, levels - 1]);
    expect(new Set(found).size).toBe(Math.min(levels, new Set(sample).size));
  });
  fc.assert(property, RUNS);
});

test("distinct values fill the levels to within one of each other", () => {
  const samples = fc.uniqueArray(fc.double({ noNaN: true, noDefaultInfinity: true }), {
    minLength: 2,
    maxLength: 1500,
    size: "max",
    comparator: "IsStrictlyEqual",
  });
  const property = fc.property(samples, levelCounts, (sample, levels) => {
    const counts = countsOf(sample, levels);
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { ...RUNS, numRuns: 60 });
});

test("the sample's order is irrelevant, and the sample is not changed", () => {
  const property = fc.property(tiedSamples, levelCounts, (sample, levels) => {
    const shuffled = Float64Array.from(sample, (_, i) => sample[(i * 1_000_003) % sample.length]);
    const before = shuffled.slice();
    expect(quantile(shuffled, { levels }).edges).toEqual(quantile(sample, { levels }).edges);
    expect(shuffled.every((value, i) => value === before[i])).toBe(true);
  });
  fc.assert(property, { ...RUNS, numRuns: 50 });
});

test("9,000 zeros take level 0, and 1 to 1,020 share the others four each", () => {
  expect(countsOf([...Array(9000).fill(0), ...from(1, 1020)])).toEqual([
    9000,
    ...Array(255).fill(4),
  ]);
});

test("a value repeated beyond its share takes one level, at the top or in the middle too", () => {
  const zeros = Array(9000).fill(0);
  expect(countsOf([...from(-1020, 1020), ...zeros])).toEqual([...Array(255).fill(4), 9000]);
  expect(countsOf([...from(-8, 8), ...zeros, ...from(1, 20)], 8)).toEqual([
    4, 4, 9000, 4, 4, 4, 4, 4,
  ]);
  expect(countsOf([-1, ...zeros, ...from(1, 20)], 4)).toEqual([1, 9000, 10, 10]);
});

test("a value can be beyond its share only once a heavier one is set apart", () => {
  const sample = [...Array(1000).fill(0), ...from(1, 6), ...Array(50).fill(7), ...from(8, 6)];
  expect(countsOf(sample, 6)).toEqual([1000, 3, 3, 50, 3, 3]);
});

test("single values between repeated ones do not starve a long tail of levels", () => {
  const heaped = from(0, 7).flatMap((i) => [...Array(120).fill(2 * i), 2 * i + 1]);
  expect(Math.max(...countsOf([...heaped, ...from(100, 800)], 16))).toBeLessThanOrEqual(180);
});

test("97 zeros and 1, 2, 3 get four levels, evenly apart", () => {
  expect([...quantile([...Array(97).fill(0), 1, 2, 3]).map([0, 1, 2, 3])]).toEqual([
    0, 85, 170, 255,
  ]);
});

test("missing and infinite values are left out of the fit", () => {
  const scale = quantile([null, 2n, NaN, Infinity, -Infinity, 1]);
  expect([scale.domain, scale(1), scale(2)]).toEqual([[1, 2], 0, 255]);
});

test("only the values in a given domain count", () => {
  expect(quantile(from(0, 100), { domain: [10, 17], levels: 4 }).edges).toEqual([12, 14, 16]);
});

test("an array of integers gets the edges of the same values as doubles", () => {
  const sample = fc.array(fc.oneof(fc.integer(), fc.integer({ min: -300, max: 9000 })), {
    minLength: 1,
    maxLength: 3000,
    size: "max",
  });
  const property = fc.property(sample, fc.integer({ min: 2, max: 256 }), (values, levels) => {
    expect(quantile(Int32Array.from(values), { levels }).edges).toEqual(
      quantile(values, { levels }).edges,
    );
  });
  fc.assert(property, { seed: 11, numRuns: 100 });
});
