import fc from "fast-check";
import { expect, test } from "vitest";
import { diverging, restoreScale, symlog } from "../../../src/index.ts";

test("each side of an asymmetric diverging scale stretches to its own end", () => {
  const property = fc.property(
    fc.integer({ min: -999, max: -1 }),
    fc.integer({ min: 1, max: 999 }),
    fc.integer({ min: 2, max: 256 }),
    fc.integer({ min: -999, max: 999 }),
    (lo, hi, levels, value) => {
      fc.pre(value >= lo && value <= hi);
      const [above, length] = value < 0 ? [value - lo, -lo] : [hi + value, hi];
      const scale = restoreScale(
        diverging({ domain: [lo, hi], levels, symmetric: false }).toJSON(),
      );
      expect(scale(value)).toBe(Math.min(levels - 1, Math.floor((levels * above) / (2 * length))));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test("a symlog with a centre is the plain one, moved and mirrored", () => {
  expect(symlog({ domain: [95, 199], center: 100, levels: 4 }).edges).toEqual([91, 100, 109]);
});
