import { expect, test } from "vitest";
import { allEqual, compare } from "../../src/numeric/index.ts";

test("compare gives 0 within 2^-26, and otherwise the order", () => {
  expect([compare(0.1 + 0.2, 0.3), compare(1, 1 + 2 ** -25), compare(1 + 2 ** -25, 1)]).toEqual([
    0, -1, 1,
  ]);
  expect(compare(0.1 + 0.2, 0.3, 0)).toBe(1);
});

test("a difference of exactly the tolerance is within it, in decimals and in bigints", () => {
  expect([compare(1.1, 1, 0.1), compare(1.1000000000000003, 1, 0.1)]).toEqual([0, 1]);
  expect([compare(2n ** 64n + 1n, 2n ** 64n, 1), compare(2n ** 64n + 2n, 2n ** 64n, 1)]).toEqual([
    0, 1,
  ]);
});

test("compare puts the infinities at the ends and NaN after them", () => {
  const sorted = [NaN, Infinity, 1, -Infinity, NaN, Infinity].sort(compare);
  expect(sorted).toEqual([-Infinity, 1, Infinity, Infinity, NaN, NaN]);
  expect([compare(NaN, NaN), compare(Infinity, Infinity)]).toEqual([0, 0]);
});

test("allEqual is relative to the target's size", () => {
  expect([allEqual(0.1, 0.102, 0.01), allEqual(100, 100.2, 0.01)]).toEqual([false, true]);
  expect([allEqual(1e10, 1e10 + 1), allEqual(1, 1 + 1e-7)]).toEqual([true, false]);
});

test("allEqual is absolute where the target's size is within the tolerance", () => {
  expect([allEqual(0, 1e-9), allEqual(0.001, 0.005, 0.01), allEqual(0, 1e-7)]).toEqual([
    true,
    true,
    false,
  ]);
});

test("allEqual takes the mean over only the entries that differ", () => {
  expect(allEqual([1e6, 1e6, 1], [1e6, 1e6, 1.1], 0.01)).toBe(false);
  expect(allEqual([100, 1], Float64Array.of(100.1, 1.1), 0.01)).toBe(true);
});

test("allEqual needs equal lengths, and NaN and the infinities in the same places", () => {
  expect(allEqual([NaN, Infinity, 1], [NaN, Infinity, 1])).toBe(true);
  expect([
    allEqual([1], [1, 1]),
    allEqual(NaN, 1),
    allEqual(1, NaN),
    allEqual(Infinity, 1),
    allEqual(1, Infinity),
  ]).toEqual(Array(5).fill(false));
});

test("what is not a number is an error", () => {
  expect(() => compare("1" as never, 1)).toThrow('a number or a bigint, not "1"');
  expect(() => allEqual([1, null as never], [1, 2])).toThrow("target[1] must be a number");
  expect(() => allEqual(1, 1, NaN)).toThrow("tolerance");
});
