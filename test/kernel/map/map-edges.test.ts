import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CHUNK } from "../../../src/kernel/layout.ts";
import { neighbour } from "../../scale/oracle.js";
import { anySpec, build } from "../../scale/specs.ts";
import { ENGINES, KINDS } from "../engines.ts";

const MAX = Number.MAX_VALUE;
const ODD = [NaN, Infinity, -Infinity, 0, -0, MAX, -MAX, 5e-324, -5e-324, 2 ** 31 - 1, -(2 ** 31)];

describe.each(ENGINES)("in $name", ({ edgeMapper }) => {
  function expectCounts(
    edges: readonly number[],
    missing: number,
    kinds = KINDS.slice(0, 3),
  ): void {
    const near = edges.flatMap((edge, k) => [
      ...[edge, neighbour(edge, -1), Math.ceil(edge), Math.ceil(edge) - 1],
      edge / 2 + edges[Math.max(k - 1, 0)] / 2,
    ]);
    const pool = [...near, ...ODD];
    const mapper = edgeMapper(Float64Array.from(edges));
    for (const Kind of kinds) {
      const distinct = new Kind(pool);
      const counts = Array.from(distinct, (value) =>
        Number.isNaN(value) ? missing : edges.filter((edge) => edge <= value).length,
      );
      // More than a chunk, and not a whole number of batches.
      const values = new Kind(CHUNK + 907).map((_, i) => distinct[i % pool.length]);
      const levels = new Uint8Array(values.length);
      expect(mapper(values, levels, missing)).toBe(distinct.some(Number.isNaN));
      const wrong = values.filter((_, i) => levels[i] !== counts[i % pool.length]);
      expect([...new Set(wrong)], Kind.name).toEqual([]);
    }
  }

  test("a value's level is the number of edges it reaches, for any scale's edges", () => {
    const property = fc.property(anySpec, fc.nat(255), (spec, missing) =>
      expectCounts(build(spec).edges, missing),
    );
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  test("the same holds for edges of any size, repeated or not", () => {
    const edge = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -3, max: 3 }),
    );
    const lists = fc.array(edge, { minLength: 1, maxLength: 255, size: "medium" });
    const property = fc.property(lists, (edges) =>
      expectCounts(
        edges.sort((a, b) => a - b),
        253,
      ),
    );
    fc.assert(property, { seed: 6, numRuns: 100 });
  });

  test("the same holds for every kind of array, and where a level is a shift", () => {
    for (const [step, length] of [
      [1, 255],
      [16, 15],
      [2 ** 23, 255],
      [2 ** 31, 1],
      [2 ** 30, 7],
      [3, 255],
    ]) {
      expectCounts(
        Array.from({ length }, (_, k) => (k + 1) * step),
        7,
        KINDS,
      );
    }
  });

  test("the same holds for edges at zero and past the largest number", () => {
    for (const edges of [[0], [0, 1], [-1, 0], [Infinity, Infinity], [-MAX, MAX, Infinity]])
      expectCounts(edges, 9);
  });

  test("the same holds for edges on a line or a parabola, or all but on one", () => {
    const property = fc.property(
      fc.constantFrom(0, -7, 0.1, 1e4, 2e9, -1e15),
      fc.constantFrom(1e-35, 1e-3, 1, 77.7, 2 ** 20, 1e35),
      fc.integer({ min: 2, max: 255 }),
      fc.constantFrom(1, 2),
      fc.constantFrom(0, 0.001, 0.003),
      (start, step, length, power, bend) => {
        const edgeAt = (k) => (start + step * (k + (k % 2) * bend)) ** power;
        expectCounts(
          Array.from({ length }, (_, k) => edgeAt(k + 1)).sort((a, b) => a - b),
          0,
        );
      },
    );
    fc.assert(property, { seed: 7, numRuns: 60 });
  });

  test("a NaN left in memory by one call is not reported by the next", () => {
    const mapper = edgeMapper(Float64Array.of(1));
    const levels = new Uint8Array(2000);
    expect(mapper(new Float64Array(2000).fill(NaN), levels, 0)).toBe(true);
    expect(mapper(new Float64Array(1999), levels, 0)).toBe(false);
  });
});
