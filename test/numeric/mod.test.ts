import fc from "fast-check";
import { expect, test } from "vitest";
import { mod, type ModMode } from "../../src/numeric/index.ts";

test.each<[ModMode, number[]]>([
  ["euclidean", [3, 1, 3, 1, 2, 0]],
  ["floored", [3, 1, -1, -3, 2, 0]],
  ["truncated", [3, -3, 3, -3, 2, 0]],
  ["centered", [-1, 1, -1, 1, -2, 0]],
])("%s remainders have the textbook signs, for numbers and bigints", (mode, expected) => {
  const pairs = [
    [7, 4],
    [-7, 4],
    [7, -4],
    [-7, -4],
    [2, 4],
    [-8, 4],
  ];
  expect(pairs.map(([x, d]) => mod(x, d, mode))).toEqual(expected);
  expect(pairs.map(([x, d]) => mod(BigInt(x), BigInt(d), { mode }))).toEqual(expected.map(BigInt));
});

test("the result is always inside its half-open range", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const property = fc.property(finite, finite.filter(Boolean), (x, d) => {
    const size = Math.abs(d);
    for (const rest of [mod(x, d), mod(x, d, "floored") * Math.sign(d)]) {
      expect(rest >= 0 && rest < size).toBe(true);
    }
    const twice = 2 * mod(x, d, "centered");
    expect(twice >= -size && twice < size).toBe(true);
  });
  fc.assert(property, { seed: 10, numRuns: 2000 });
  expect(mod(-1e-20, 1)).toBe(1 - 2 ** -53);
});

test("NaN, infinite and zero operands have defined results", () => {
  expect([mod(NaN, 1), mod(1, NaN), mod(Infinity, 1), mod(1, 0)]).toEqual([NaN, NaN, NaN, NaN]);
  expect([mod(5, Infinity), mod(-5, Infinity, "centered"), mod(-5, Infinity, "truncated")]).toEqual(
    [5, -5, -5],
  );
  expect(mod(-5, Infinity)).toBe(Number.MAX_VALUE);
});

test("9.1 / 0.1 mod 1 is just under 1, and 0 with a tolerance", () => {
  expect(mod(9.1 / 0.1, 1)).toBe(1 - 2 ** -46);
  expect(mod(9.1 / 0.1, 1, { tolerance: 1e-9 })).toBe(0);
  expect(mod(90.5, 1, { tolerance: 1e-9 })).toBe(0.5);
});

test("a wrong call gets an error that names the cause", () => {
  expect(() => mod(1n, 0n)).toThrow("other than 0");
  expect(() => mod(1, 2n as never)).toThrow("a number, as x is");
  expect(() => mod(1, 2, "centred" as never)).toThrow('Did you mean "centered"');
  expect(() => mod(1, 2, { tolerance: -1 })).toThrow("tolerance");
});
