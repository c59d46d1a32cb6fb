import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveLocale } from "../../src/text/locale.ts";

const { tableFormat, tickLabels, evenLabels, customFormat } = resolveLocale({});
const table = (values) => values.map(tableFormat(values));

test.each([
  [[99.95, 99.99, 100], "99.95 99.99 100.00"],
  [[1200400, 1200900, 1201300], "1,200,400 1,200,900 1,201,300"],
  [[0, 42.5, 99.95, 99.99, 100], "0.00 42.50 99.95 99.99 100.00"],
  [[1.21e6, 1.211e6, 9e9], "1.21M 1.211M 9B"],
  [[1.001e-7, 1.002e-7], "1.001e-7 1.002e-7"],
  [[0.1 + 0.2, 0.3, -0.001], "0.30 0.30 0.00"],
  [[Infinity, -Infinity, 1], "∞ −∞ 1"],
])("the cells %j read %s", (values, expected) => {
  expect(table(values).join(" ")).toBe(expected);
});

test("a large table gets digits for its crowded part, but not for every chance pair", () => {
  const uptimes = Array.from({ length: 100 }, (_, i) => (i < 20 ? 50 + i : 99.9 + i / 1031));
  expect(table(uptimes)[50]).toBe("99.95");
  const correlations = Array.from({ length: 400 }, (_, i) => Math.sin(i * i));
  expect(table(correlations)[1]).toBe("0.84");
});

test("a legend's labels share one manner, and stay exact", () => {
  expect(evenLabels([20_933, 200_000, 1e6, 2.21e6])).toEqual(["20.9k", "200k", "1M", "2.21M"]);
  expect(evenLabels([0, 0.25, 0.5])).toEqual(["0", "0.25", "0.5"]);
  expect(evenLabels([1e7, 1e7 + 50, 1e7 + 100]).at(1)).toBe("10,000,050");
});

test("a specifier gains digits until its labels differ", () => {
  expect(tickLabels([0.001, 0.01, 0.014], customFormat("format", ".0%"))).toEqual([
    "0.1%",
    "1.0%",
    "1.4%",
  ]);
  expect(tickLabels([0, 0.5, 1], customFormat("format", "d"))).toEqual(["0.0", "0.5", "1.0"]);
});

test("close values of any size get distinct labels, in cells and on ticks", () => {
  const steps = fc.uniqueArray(fc.nat(300), { minLength: 2, maxLength: 12 });
  const base = fc.integer({ min: -1e7, max: 1e7 });
  const specifier = fc.constantFrom(undefined, ".0%", ".2s", "$,.0f", "d", ".1e");
  fc.assert(
    fc.property(
      steps,
      base,
      fc.integer({ min: -9, max: 9 }),
      specifier,
      (at, from, power, given) => {
        const values = at.map((step) => Number(`${from + step}e${power}`)).sort((a, b) => a - b);
        expect(new Set(table(values)).size).toBe(values.length);
        expect(new Set(evenLabels(values)).size).toBe(values.length);
        expect(new Set(tickLabels(values, customFormat("format", given))).size).toBe(values.length);
      },
    ),
    { seed: 11, numRuns: 500 },
  );
});
