import fc from "fast-check";
import { expect, test } from "vitest";
import { binEdges } from "../../../src/shape/bin/bin-edges.ts";
import { bin } from "../../../src/shape/index.ts";

test("points on and beside the edges of bins of any width lie where comparing puts them", () => {
  const power = (min: number, max: number) => fc.integer({ min, max }).map((n) => 1.1 ** n);
  const property = fc.property(
    fc.constantFrom("linear", "log"),
    power(-300, 300),
    power(-360, 60),
    fc.integer({ min: 1, max: 60 }),
    (type, lo, share, bins) => {
      const hi = lo * (1 + share);
      const { at } = binEdges({ spacing: type, lo, hi, bins });
      const edges = Array.from({ length: bins + 1 }, (_, i) => at(i));
      const x = Float64Array.from(
        edges.flatMap((e) => [e * (1 - 2 ** -53), e, e * (1 + 2 ** -52)]),
      );
      const expected = Array(bins).fill(0);
      for (const point of x.filter((each) => each >= lo && each <= hi)) {
        expected[edges.slice(1, -1).filter((edge) => edge <= point).length]++;
      }
      const axis = { field: "x", type, domain: [lo, hi] };
      const { values } = bin({ x }, { x: { ...axis, bins }, y: { ...axis, bins: 1 } });
      expect(Array.from(values, (count) => count || 0)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 400 });
});
