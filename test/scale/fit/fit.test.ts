import fc from "fast-check";
import { expect, test } from "vitest";
import { fitScale } from "../../../src/index.ts";
import { SCALE_NAMES, type ScaleName, type ScaleSpec } from "../../../src/scale/spec.ts";

const fit = (spec, samples) => fitScale(samples, spec);

const NAMES = SCALE_NAMES.filter((name) => name !== "threshold");
const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);
const fitTo = (spec: ScaleName | ScaleSpec, values: number[]) =>
  fit(spec, [Float64Array.from(values)]);

test("infinite and missing values do not spoil the fit", () => {
  const scale = fitTo("linear", [1, 2, NaN, Infinity]);
  expect([scale.domain, scale(Infinity)]).toEqual([[1, 2], 255]);
});

test("a range under 1 uses all the levels", () => {
  expect([...fitTo({}, [0, 0.25, 0.5]).map([0, 0.25, 0.5])]).toEqual([0, 128, 255]);
});

test.each(NAMES)("%s fits constant data, with zeros lowest or neutral, and no data", (name) => {
  expect(fitTo(name, [0, 0, 0])(0)).toBe(name === "diverging" ? 127 : 0);
  expect(fitTo(name, [NaN, NaN]).domain).toEqual(fit(name, []).domain);
  expect(fit(name, []).edges.every(Number.isFinite)).toBe(true);
});

test.each(NAMES.filter((name) => name !== "modulo"))(
  "%s covers any data, by name alone",
  (name) => {
    const min = name === "log" || name === "sqrt" ? 0 : -Infinity;
    const values = fc.oneof(fc.double({ min, noNaN: true, noDefaultInfinity: true }), fc.nat(3));
    const property = fc.property(fc.array(values, { minLength: 1 }), (sample) => {
      const [lo, hi] = fitTo({ type: name, levels: 8 }, sample.filter(Number.isFinite)).domain;
      expect(
        sample.filter((value) => Number.isFinite(value) && (value < lo || value > hi)),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: name === "auto" ? 15 : 200 });
  },
);

test("several samples are fitted as one", () => {
  const samples = [Int32Array.of(4, 3), new Float32Array(0), Uint8Array.of(1, 2)];
  expect(fit("sqrt", samples).domain).toEqual([1, 4]);
  expect(fit({ type: "quantile", levels: 4 }, samples).edges).toEqual([2, 3, 4]);
});

test("a given domain is used in place of the data's", () => {
  expect(fitTo({ type: "log", domain: [1, 10] }, [-5, 500]).domain).toEqual([1, 10]);
});

test("clip fits to percentiles", () => {
  const values = [...upTo(99), 1e9, NaN, Infinity];
  for (const type of ["linear", "quantile", "auto"] as const) {
    expect(fitTo({ type, clip: [0.07, 0.99] }, values).domain).toEqual([7, 99]);
  }
});

test("a log of counts keeps zero lowest, with an offset of 1", () => {
  const scale = fitTo("log", [0, 10, 100, NaN]);
  expect([scale.toJSON().offset, scale(0), scale(100)]).toEqual([1, 0, 255]);
});

test("a log of fractions that hold 0 takes the least positive one as its offset", () => {
  expect(fitTo("log", [0, 0.5, 0.002, 3]).toJSON().offset).toBe(0.002);
  expect(fitTo("log", [0.5, 0.002]).toJSON().offset).toBe(0);
  expect(fitTo({ type: "log", offset: 2 }, [0, 0.5]).toJSON().offset).toBe(2);
});

test("a midpoint goes at the median", () => {
  expect(fitTo("midpoint", [0, 1, 2, 30, 1000]).toJSON().at).toBe(2);
});

test("a split goes at 10,000 where that suits, and else at a round number above most values", () => {
  expect(fitTo("split", [...upTo(5000), 1e9]).toJSON().at).toBe(10_000);
  expect(fitTo("split", [...upTo(40), 1e9]).toJSON().at).toBe(40);
});

test("data that stops short of a given split or midpoint widens the domain", () => {
  expect(fitTo({ type: "split", at: 100 }, [0, 30]).domain).toEqual([0, 200]);
  expect(fitTo({ type: "midpoint", at: 5 }, [10, 30]).domain).toEqual([0, 30]);
});

test("a threshold's end levels reach to the ends of the data", () => {
  expect(fitTo({ type: "threshold", edges: [1, 2] }, [-7, 9]).domain).toEqual([-7, 9]);
});

test("a threshold's tolerance holds for the least value of the data too", () => {
  const spec = { type: "threshold", edges: [0.3], tolerance: 1e-9 } as const;
  expect(fitTo(spec, [0.7 - 0.4, 1])(0.7 - 0.4)).toBe(1);
});

test.each<[unknown, RegExp]>([
  ["quantil", /Did you mean "quantile"/],
  ["threshold", /edges must be an array/],
  [7, /scale must be a name/],
  [{ clip: [1, 99] }, /clip must be two rising fractions/],
  [{ clip: [0, 0.9], domain: [0, 1] }, /not both/],
  [{ clp: [0, 0.9] }, /Did you mean "clip"/],
  [{ type: "modulo", clip: [0, 0.9] }, /unknown option "clip"/],
  [{ type: "auto", offset: 1 }, /auto: unknown option "offset"/],
])("fitting %j is an error that names the cause", (spec, message) => {
  expect(() => fitTo(spec as ScaleSpec, [1, 2])).toThrow(message);
});
