import fc from "fast-check";
import { expect, test } from "vitest";
import { neighbour } from "./oracle.js";
import { build, SPECS } from "./specs.ts";

// exactness.test.ts holds the table of edges to the oracle, and this holds the guesses to the table.
const GUESSING = Object.entries(SPECS).filter(([type]) => type !== "modulo");

test.each(GUESSING)(
  "a %s scale with no table yet gives the table's level around every edge",
  (_, specs) => {
    const squeezes = fc.constantFrom(0, 0, 1e-3, 1e-6, 1e-7, 1e-8, 1e-12);
    const property = fc.property(specs, squeezes, (given, squeeze) => {
      // A domain that is narrow beside its distance from 0 is where guessing is least sure.
      const hi = given.domain?.[1];
      const isSqueezed = squeeze && hi > 0 && given.at === undefined;
      const spec = isSqueezed ? { ...given, domain: [hi * (1 - squeeze), hi] } : given;
      const { edges } = build(spec);
      const values = edges.flatMap((edge, k) => {
        const width = edge - (edges[k - 1] ?? edge);
        return [
          edge,
          neighbour(edge, -1),
          ...[-2e-5, -1e-5, 1e-5, 2e-5].map((share) => edge + share * width),
        ];
      });
      const expected = values.map((value) => edges.findLastIndex((edge) => edge <= value) + 1);
      expect(values.map(build(spec)).join()).toBe(expected.join());
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  },
);
