import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { linear, log, modulo } from "../../src/scale/index.ts";
import { level, neighbour, reaches } from "./oracle.js";
import { anySpec, build, signed, SPECS, type Spec } from "./specs.ts";

const RUNS = { seed: 1, numRuns: 60 };
const MAX = Number.MAX_VALUE;

/** Some edges are the first doubles of their levels. The oracle is too slow to be asked of all. */
function expectExactEdges(spec: Spec, count = 12): void {
  const { edges } = build(spec);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  for (let k = edges.length; k > 0; k -= Math.ceil(edges.length / count)) {
    const around = [neighbour(edges[k - 1], -1), edges[k - 1]];
    expect(
      around.map((value) => reaches(spec, value, k)),
      `edge ${k}`,
    ).toEqual([false, true]);
  }
}

const MONOTONE = Object.entries(SPECS).filter(([type]) => type !== "modulo");

test.each(MONOTONE)("each edge of %s is the least double that reaches its level", (_, specs) => {
  fc.assert(
    fc.property(specs, (spec) => expectExactEdges(spec)),
    RUNS,
  );
});

describe.each(Object.entries(SPECS))("%s", (_, specs) => {
  test("the call and map agree with the oracle, around edges and anywhere else", () => {
    const property = fc.property(
      specs,
      fc.nat(),
      fc.array(signed, { maxLength: 4 }),
      (spec, pick, others) => {
        const scale = build(spec);
        const edge = scale.edges[pick % scale.edges.length];
        const values = [edge, neighbour(edge, -1), Math.floor(edge), ...scale.domain, ...others];
        const expected = values.map((value) => level(spec, value));
        expect(values.map((value) => scale(value))).toEqual(expected);
        expect([...scale.map(values)]).toEqual(expected);
      },
    );
    fc.assert(property, RUNS);
  });
});

test("a bigint is exact on both sides of an edge, where a double would round it", () => {
  const property = fc.property(anySpec, fc.nat(), fc.bigInt(-3000n, 3000n), (spec, pick, step) => {
    const scale = build(spec);
    const value = BigInt(Math.round(scale.edges[pick % scale.edges.length])) + step;
    expect([scale(value), scale.map([value])[0]]).toEqual(Array(2).fill(level(spec, value)));
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});

test("64-bit arrays keep the bits beyond 2^53", () => {
  const half = 5n * 10n ** 17n;
  const around = BigInt64Array.of(half - 1n, half);
  expect([...linear({ domain: [0, 1e18] }).map(around)]).toEqual([127, 128]);
  expect([...log({ domain: [5e16, 5e18] }).map(around)]).toEqual([127, 128]);
  expect([...modulo().map(BigUint64Array.of(2n ** 64n - 1n, 2n ** 60n + 7n))]).toEqual([255, 7]);
  expect(modulo({ period: 10, levels: 10 })(-(10n ** 400n) - 3n)).toBe(7);
});

test("a tolerance moves every edge down by exactly that much", () => {
  const specs = anySpec.filter(({ type }) => type !== "modulo" && type !== "threshold");
  const tolerances = fc.constantFrom(1e-9, 0.001, 0.5);
  const property = fc.property(specs, tolerances, (spec, tolerance) =>
    expectExactEdges({ ...spec, tolerance }, 4),
  );
  fc.assert(property, RUNS);
});

test("modulo is exact on the decimal edges of far-off periods", () => {
  const spec = { type: "modulo", period: 0.7, origin: -0.05, levels: 7 } as const;
  const property = fc.property(fc.integer(), fc.constantFrom(-1, 0, 1), (tenths, step) => {
    const value = neighbour((tenths * 10 - 5) / 100, step);
    expect(build(spec)(value)).toBe(level(spec, value));
  });
  fc.assert(property, { ...RUNS, numRuns: 1000 });
});

const EXTREMES: [number, number][] = [
  [1e-300, 1e300],
  [5e-324, MAX],
  [0, 1e-320],
  [1e-310, 3e-308],
  [-MAX, MAX],
  [-1e-300, 1.7e308],
  [1, neighbour(1, 1)],
  [neighbour(MAX, -3), MAX],
  [2 ** 53 - 4, 2 ** 53 + 8],
  [9.999999999999997e22, 1.0000000000000003e23],
];

test.each(EXTREMES)("every curve is exact from %d to %d", (lo, hi) => {
  const types = ["linear", "reverseLog", "symlog", "diverging", "log", "sqrt"] as const;
  for (const type of types.slice(0, lo < 0 ? 4 : 6)) {
    expectExactEdges({ type, domain: [lo, hi], levels: 12 });
    expectExactEdges({ type, domain: [lo, hi], levels: 256 }, 1);
  }
});

test("a log scale over 256 powers of ten has each of them as an edge", () => {
  const powers = Array.from({ length: 255 }, (_, k) => Number(`1e${k - 127}`));
  expect(log({ domain: [1e-128, 1e128] }).edges).toEqual(powers);
});

test("an edge is exact even where a huge offset cancels nearly all its digits", () => {
  expectExactEdges({ type: "log", domain: [0, 1e-200], offset: 1e100, levels: 7 });
  expectExactEdges({ type: "log", domain: [-0.5, 1], offset: 1, levels: 6 });
});
