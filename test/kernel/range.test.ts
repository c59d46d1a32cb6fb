import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CHUNK } from "../../src/kernel/layout.ts";
import { allWhole } from "../../src/kernel/whole.ts";
import { ENGINES, KINDS } from "./engines.ts";

describe.each(ENGINES)("in $name", ({ range }) => {
  test("range finds the finite ends and notes the rest, wherever they lie", () => {
    const value = fc.oneof(
      fc.double(),
      fc.integer(),
      fc.constantFrom(NaN, Infinity, -Infinity, -0),
    );
    const spots = fc.array(fc.tuple(fc.nat(), value), { maxLength: 4 });
    const lengths = fc.oneof(
      fc.integer({ min: 1, max: (2.2 * CHUNK) | 0 }),
      fc.constantFrom(CHUNK, CHUNK + 1),
    );
    const property = fc.property(
      fc.constantFrom(...KINDS),
      lengths,
      value,
      spots,
      (Kind, length, ground, others) => {
        const values = new Kind(length).fill(ground);
        for (const [at, other] of others) values[length - 1 - (at % length)] = other;
        const all = [...new Set(values)];
        const finite = all.filter(Number.isFinite);
        expect(range(values)).toEqual({
          min: Math.min(...finite),
          max: Math.max(...finite),
          hasMissing: all.includes(NaN),
          hasInfinite: all.includes(Infinity) || all.includes(-Infinity),
        });
      },
    );
    fc.assert(property, { seed: 7, numRuns: 500 });
  });
});

test("allWhole looks only at finite values, to the very last", () => {
  const values = new Float64Array(10_000).fill(-3).fill(NaN, 0, 5).fill(Infinity, 5, 9);
  expect(allWhole(values)).toBe(true);
  expect(allWhole(values.fill(-0.5, 9999))).toBe(false);
});
