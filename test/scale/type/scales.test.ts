import { scaleLinear, scaleLog, scalePow, scaleQuantize, scaleUtc } from "d3-scale";
import { describe, expect, test } from "vitest";
import {
  diverging,
  fromD3,
  linear,
  log,
  midpoint,
  modulo,
  quantile,
  reverseLog,
  split,
  sqrt,
  symlog,
  threshold,
} from "../../../src/scale/index.ts";
import { isScale } from "../../../src/scale/scale.ts";
import { neighbour } from "../oracle.js";

describe("every scale", () => {
  test("a value on an edge belongs to the upper level", () => {
    expect(linear({ domain: [4.2, 6.2], levels: 10 })(5)).toBe(4);
    expect(log({ domain: [1, 10_000], levels: 4 })(1000)).toBe(3);
  });

  test("values outside the domain, and the infinities, take the nearer end level", () => {
    const values = [-Infinity, -1e300, -1, 11, 1e300, Infinity];
    for (const build of [linear, log, sqrt, reverseLog, symlog]) {
      expect([...build({ domain: [0, 10] }).map(values)]).toEqual([0, 0, 0, 255, 255, 255]);
    }
    expect([...modulo({ levels: 12 }).map([-Infinity, Infinity])]).toEqual([0, 11]);
  });

  test("NaN has no level", () => {
    expect([linear()(NaN), modulo()(NaN)]).toEqual([NaN, NaN]);
  });

  test("in a domain of one value, that value is level 0 and anything above is the top", () => {
    const domain = [7, 7] as const;
    const scales = [linear, log, sqrt, reverseLog, symlog].map((build) => build({ domain }));
    scales.push(midpoint({ domain, at: 7 }), split({ domain, at: 7 }), quantile([7, 7]));
    scales.push(fromD3(Math.cbrt, { domain }));
    for (const scale of scales) {
      expect([...scale.map([6, 7, neighbour(7, 1)])], scale.type).toEqual([0, 0, 255]);
    }
    const wide = linear({ domain: [1e18, 1e18] });
    expect([wide(10n ** 18n), wide(10n ** 18n + 1n)]).toEqual([0, 255]);
  });

  test("a scale cannot be changed, not even through the options it was given", () => {
    const edges = [1, 2];
    const scale = threshold({ edges });
    edges[0] = -5;
    (scale.toJSON().edges as number[])[1] = 9;
    expect([scale, scale.domain, scale.edges].every(Object.isFrozen)).toBe(true);
    expect([scale(0), scale.toJSON().edges]).toEqual([0, [1, 2]]);
  });

  test("a tolerance lifts a value just under an edge, and only when it is asked for", () => {
    const options = { domain: [0, 1], levels: 10 } as const;
    const tolerant = linear({ ...options, tolerance: 1e-9 });
    expect([linear(options)(0.7 - 0.4), tolerant(0.7 - 0.4), tolerant(0.2999)]).toEqual([2, 3, 2]);
    expect(modulo({ period: 1 })(9.1 / 0.1)).toBe(255);
    expect(modulo({ period: 1, tolerance: 1e-9 })(9.1 / 0.1)).toBe(0);
  });

  test("isScale tells a scale from a d3 scale and from a saved one", () => {
    expect([linear(), scaleLinear(), linear().toJSON(), null].map(isScale)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe("buckets", () => {
  test("linear gives each of 256 levels exactly 2^23 integers", () => {
    const scale = linear();
    for (let k = 0; k < 256; k++) {
      expect(scale.bucket(k).integers).toEqual([k * 2 ** 23, (k + 1) * 2 ** 23 - 1]);
    }
    expect(scale(2 ** 30 - 1)).toBe(127);
  });

  test("a bucket excludes its end, except in the last level", () => {
    const scale = linear({ domain: [-5, 5], levels: 4 });
    expect(scale.bucket(1)).toEqual({ from: -2.5, to: 0, integers: [-2, -1] });
    expect(scale.bucket(3)).toEqual({ from: 2.5, to: 5, integers: [3, 5] });
  });

  test("some levels of a log scale hold no integer", () => {
    expect([0, 1, 7, 8].map((k) => log().bucket(k).integers)).toEqual([
      [0, 0],
      undefined,
      undefined,
      [1, 1],
    ]);
  });

  test("the last level of modulo stops short of the next period", () => {
    expect(modulo().bucket(255)).toEqual({ from: 255, to: 256, integers: [255, 255] });
  });

  test("in a domain of one value, only level 0 holds it", () => {
    const scale = linear({ domain: [3, 3] });
    expect(scale.bucket(0)).toEqual({ from: 3, to: 3, integers: [3, 3] });
    expect(scale.bucket(255)).toEqual({ from: 3, to: 3, integers: undefined });
  });
});

describe("particular scales", () => {
  test("the default modulo is the low byte, of negative numbers too", () => {
    const values = [-257, -1, 0, 255, 256, 2 ** 31 - 1];
    for (const list of [values, Int32Array.from(values), Float64Array.from(values)]) {
      expect([...modulo().map(list)]).toEqual(values.map((v) => v & 255));
    }
  });

  test("midpoint puts its value at the start of level 128", () => {
    for (const at of [3, 50, 99.5]) expect(midpoint({ domain: [0, 100], at }).edges[127]).toBe(at);
  });

  test("split gives 224 levels to the values under 10,000", () => {
    expect([...split().map([0, 5000, 9999, 10_000, 2 ** 31 - 1])]).toEqual([0, 112, 223, 224, 255]);
  });

  test("diverging keeps its centre neutral and its two sides equally strong", () => {
    const scale = diverging({ domain: [-4, 20] });
    expect(scale.domain).toEqual([-20, 20]);
    expect([scale(0), 127 - scale(-5), scale(5) - 127]).toEqual([127, 32, 32]);
  });

  test("threshold counts the edges at or below a value, whatever its domain", () => {
    const scale = threshold({ edges: [1, 5, 5, 10], domain: [3, 4] });
    expect([...scale.map([0, 1, 4.9, 5, 10])]).toEqual([0, 1, 1, 3, 4]);
    expect(scale.levels).toBe(5);
  });

  test("threshold's end levels are as wide as their neighbours, unless a domain reaches further", () => {
    expect(threshold({ edges: [0.1, 0.3, 1] }).domain).toEqual([-0.1, 1.7]);
    expect(threshold({ edges: [0] }).domain).toEqual([-1, 1]);
    expect(threshold({ edges: [1, 2], domain: [0.5, 50] }).domain).toEqual([0.5, 50]);
  });
});

describe("fromD3", () => {
  test("each edge is where the d3 scale's own output first reaches the level", () => {
    const curves = [
      scalePow([0, 1000], [0, 16]).exponent(0.3),
      scalePow([-8, 27], [0, 16]).exponent(3),
      scaleLog([1e-9, 1e9], [0, 16]),
      scaleLinear([0, 1, 1000], [0, 12, 16]),
    ];
    for (const curve of curves) {
      for (const [k, edge] of fromD3(curve, { levels: 16 }).edges.entries()) {
        expect(curve(edge)).toBeGreaterThanOrEqual(k + 1);
        expect(curve(neighbour(edge, -1))).toBeLessThan(k + 1);
      }
    }
  });

  test.each([
    ["steep", Math.log2, [2 ** -1000, 2 ** 1000]],
    ["flat at both ends", Math.tanh, [-30, 30]],
    ["vertical at zero", Math.cbrt, [-8, 8]],
    ["coarsely rounded", (v) => v + 2 ** 30, [0, 1]],
    ["a staircase", Math.floor, [0, 10]],
  ])("it finds the edges of a curve that is %s", (_, curve, [lo, hi]) => {
    const { edges } = fromD3(curve, { domain: [lo, hi], levels: 64 });
    const targets = edges.map((__, k) => curve(lo) + ((k + 1) * (curve(hi) - curve(lo))) / 64);
    const isFirstToReach = (edge, k) =>
      curve(edge) >= targets[k] && curve(neighbour(edge, -1)) < targets[k];
    expect(edges.map(isFirstToReach)).toEqual(Array(63).fill(true));
  });

  test("it takes steps, dates, falling ranges and plain functions", () => {
    expect(fromD3(scaleQuantize([0, 8], [0, 1, 2, 3]), { levels: 4 }).edges).toEqual([2, 4, 6]);
    expect(fromD3(scaleUtc([new Date(0), new Date(1024)], [0, 1]), { levels: 2 }).edges).toEqual([
      512,
    ]);
    expect(fromD3((v) => -v, { domain: [-1, 1], levels: 4 }).edges).toEqual([-0.5, 0, 0.5]);
  });
});
