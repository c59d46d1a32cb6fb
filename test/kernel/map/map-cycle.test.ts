import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { level, neighbour } from "../../scale/oracle.js";
import { ENGINES } from "../engines.ts";

const anyCycle = fc.record({
  period: fc.constantFrom(256, 360, 1, 0.3, 2 * Math.PI, 4097, 86_400_000, 1e-12),
  origin: fc.constantFrom(0, -180, 0.1, 1.7e12),
  levels: fc.constantFrom(2, 7, 10, 255, 256),
});
/** Both sides of 2^27, where the SIMD kernel gives up. */
const TURNS = [0, -1, 1000, 2 ** 27 - 1, 2 ** 27, -(2 ** 27), -(2 ** 27) - 1, 2 ** 40];

describe.each(ENGINES)("in $name", ({ modulo }) => {
  test("modulo gives the exact level on and beside the edges, however many periods away", () => {
    const property = fc.property(anyCycle, (cycle) => {
      const { period, origin, levels } = cycle;
      const pool = TURNS.flatMap((turn) =>
        [0, 1, levels - 1].flatMap((k) => {
          const edge = (origin % period) + period * (turn + k / levels);
          const wholes = [Math.ceil(edge), Math.ceil(edge) - 1];
          return [
            edge,
            neighbour(edge, -1),
            neighbour(edge, 1),
            edge - period / 2 ** 23,
            ...wholes,
          ];
        }),
      );
      for (const Kind of [Float64Array, Float32Array, Int32Array]) {
        const distinct = Kind.from([...pool, NaN]);
        const exact = Array.from(distinct, (value) =>
          Number.isNaN(value) ? 1 : level({ type: "modulo", ...cycle }, value),
        );
        // Each four times over, so that doubt about one value cannot mend another.
        const at = (i) => (i >> 2) % distinct.length;
        const values = new Kind(1100).map((_, i) => distinct[at(i)]);
        const found = modulo(cycle).map(values, { missing: 1 });
        expect([...values.filter((_, i) => found[i] !== exact[at(i)])], Kind.name).toEqual([]);
      }
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });
});
