import { scaleLinear } from "d3-scale";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evenTicks } from "../../../src/figure/axis/ticks.ts";

test("even ticks are those of d3-scale", () => {
  const end = fc.integer({ min: -1e6, max: 1e6 });
  const count = fc.double({ min: 1, max: 20, noNaN: true });
  fc.assert(
    fc.property(end, end, fc.integer({ min: -9, max: 9 }), count, (a, b, power, about) => {
      const domain = [a, b].sort((x, y) => x - y).map((n) => Number(`${n}e${power}`));
      const theirs = scaleLinear(domain, [0, 1]).ticks(about);
      expect(evenTicks(domain as never, about)).toEqual(theirs.map((tick) => tick + 0));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("at the ends of the doubles they are still round and inside", () => {
  expect(evenTicks([1e-300, 3e-300], 2)).toEqual([1e-300, 2e-300, 3e-300]);
  expect(evenTicks([0, 1.7e308], 2)).toEqual([0, 1e308]);
  expect(evenTicks([-3, 1.7e308], 1)).toEqual([]);
  expect(evenTicks([0, Number.MIN_VALUE], 5)).toEqual([]);
});
