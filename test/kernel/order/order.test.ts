import { describe, expect, test } from "vitest";
import { ENGINES } from "../engines.ts";

const MAX = Number.MAX_VALUE;

describe.each(ENGINES)("in $name", ({ order }) => {
  test.each<[string, (t: number) => number]>([
    ["even", (t) => t - 0.5],
    ["heavy-tailed and tied", (t) => Math.floor(2 ** (31 * t))],
    ["close together beside a far outlier", (t) => (t < 0.001 ? -1e30 : 100 + t)],
    ["spread over 600 orders of magnitude", (t) => 10 ** (600 * t - 300)],
    ["as far apart as can be", (t) => MAX * (2 * t - 1)],
    ["subnormal", (t) => Math.floor(t * 3000) * 5e-324],
    ["partly not finite", (t) => (t < 0.2 ? NaN : t > 0.9 ? Infinity : Math.round(t * 10 - 5))],
  ])("selection agrees with a sort on values that are %s", (_, valueAt) => {
    const values = Float64Array.from({ length: 40_000 }, (_, i) => valueAt((i * Math.SQRT2) % 1));
    const sorted = values
      .filter(Number.isFinite)
      .map((value) => value + 0)
      .sort();
    const runOf = (value: number) => ({
      value,
      start: sorted.indexOf(value),
      end: sorted.lastIndexOf(value) + 1,
    });
    const found = order([values.subarray(0, 777), values.subarray(777)], -MAX, MAX);
    expect(found).toMatchObject({ size: sorted.length, min: sorted[0], max: sorted.at(-1) });

    const long = new Set(sorted.filter((value, i) => value === sorted[i + 200]));
    expect(found.runsOver(200)).toEqual([...long].map(runOf));
    // One at a time, so that the limit on passes is reached too.
    for (let rank = sorted.length - 1; rank >= 0; rank -= 397) {
      expect(found.runsAt([rank])).toEqual([runOf(sorted[rank])]);
    }
  });

  test.each([
    ["small and large integers", Int32Array, Int32Array, (t) => 2 ** (31 * t) - 1],
    ["large integers close together", Int32Array, Int32Array, (t) => 2e9 + 3000 * t],
    ["integers of both signs", Int32Array, Int16Array, (t) => 2 ** 32 * (t - 0.5)],
    ["32-bit floats", Float32Array, Float32Array, (t) => 10 ** (76 * t - 38)],
    ["32-bit floats beside integers", Float32Array, Int32Array, (t) => 1e9 * t],
  ])("selection within bounds agrees with a sort on %s", (_, First, Second, valueAt) => {
    const samples = [First, Second].map((Kind) =>
      Kind.from({ length: 9001 }, (_, i) => valueAt((i * Math.SQRT2) % 1)),
    );
    const all = Float64Array.from(samples.flatMap((sample) => [...sample])).sort();
    const [lo, hi] = [all[100], all.at(-100)];
    const sorted = all.filter((value) => value >= lo && value <= hi);
    const ranks = Array.from({ length: 50 }, (_, k) => Math.floor((k * (sorted.length - 1)) / 49));
    const found = order(samples, lo, hi);
    expect(found).toMatchObject({ size: sorted.length, min: lo, max: hi });
    expect(found.runsAt(ranks).map(({ value }) => value)).toEqual(
      ranks.map((rank) => sorted[rank]),
    );
  });
});
