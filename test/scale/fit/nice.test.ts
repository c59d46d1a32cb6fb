import fc from "fast-check";
import { expect, test } from "vitest";
import { fitScale, restoreScale } from "../../../src/index.ts";
import { SCALE_NAMES } from "../../../src/scale/spec.ts";

test.each([
  [[3, 97], { domain: [0, null] }, [0, 97]],
  [[3, 97], { domain: [null, 500] }, [3, 500]],
  [[-9, -3], { domain: [0, null] }, [0, 0]],
  [[3, 97], { nice: true }, [0, 100]],
  [[0.123, 0.871], { nice: true }, [0.1, 0.9]],
  [[0.7 - 0.4, 0.9], { nice: true }, [0.25, 0.9]],
  [[0.013, 0.1 + 0.2], { nice: true }, [0, 0.35]],
  [[3, 97], { domain: [1, null], nice: true }, [1, 100]],
  [[3, 7000], { type: "log", nice: true }, [1, 10_000]],
  [[-37, 12], { type: "diverging", nice: true }, [-40, 40]],
])("%j under %j has the domain %j", (values, spec, domain) => {
  expect(fitScale(values, spec).domain).toEqual(domain);
});

test.each([
  [[3, 97], { levels: 5 }, [20, 40, 60, 80]],
  [[3, 97], { levels: 4 }, [25, 50, 75]],
  [[3, 97], { levels: 7 }, [15, 30, 45, 60, 75, 90]],
  [[-97, -3], { levels: 5 }, [-80, -60, -40, -20]],
  [[0.013, 0.29], { levels: 3 }, [0.1, 0.2]],
  [[-37, 48], { type: "diverging", levels: 5 }, [-30, -10, 10, 30]],
  [[1, 7000], { type: "log", levels: 5 }, [6, 40, 300, 2000]],
  [[1, 2, 312, 420, 6893, 9000], { type: "quantile", levels: 3 }, [300, 6000]],
])("nice classes of %j under %j start at %j", (values, spec, edges) => {
  expect(fitScale(values, { ...spec, nice: true }).edges).toEqual(edges);
});

test.each(SCALE_NAMES.filter((name) => name !== "modulo" && name !== "threshold"))(
  "a nice %s scale holds all the data, and opens again with the same edges",
  (type) => {
    const min = type === "log" || type === "sqrt" ? 0 : -Infinity;
    const values = fc.oneof(
      fc.nat(500),
      fc.double({ min: Math.max(min, -1e150), max: 1e150, noNaN: true }),
    );
    const property = fc.property(
      fc.array(values, { minLength: 1 }),
      fc.integer({ min: 2, max: 30 }),
      (sample, levels) => {
        const scale = fitScale(sample, { type, levels, nice: true });
        const [lo, hi] = scale.domain;
        expect(sample.filter((value) => value !== 0 && (value < lo || value > hi))).toEqual([]);
        expect(restoreScale(JSON.stringify(scale)).edges).toEqual(scale.edges);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 60 });
  },
);

test("a nice class of a sample keeps its least value", () => {
  const sample = [1, 2, 3, 87, 900, 950];
  const scale = fitScale(sample, { type: "naturalBreaks", levels: 3, nice: true });
  expect([scale.edges, [...scale.map(sample)]]).toEqual([
    [80, 900],
    [0, 0, 0, 1, 2, 2],
  ]);
});

test.each([
  [{ type: "midpoint", at: 200, domain: [null, 100] }, "between 3 and 100, not 200"],
  [{ type: "split", at: 2, domain: [3, null] }, "between 3 and 97, not 2"],
])("an end that was given is not moved to make room for %j", (spec, message) => {
  expect(() => fitScale([3, 50, 97], spec)).toThrow(message);
});
