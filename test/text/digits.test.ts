import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveLocale } from "../../src/text/locale.ts";

const { exact, tableFormat, tickLabels, evenLabels, customFormat } = resolveLocale({});
const table = (values) => values.map(tableFormat(values));

test.each([
  [[99.95, 99.99, 100], "99.95 99.99 100.00"],
  [[1200400, 1200900, 1201300], "1,200,400 1,200,900 1,201,300"],
  [[0, 42.5, 99.95, 99.99, 100], "0.00 42.50 99.95 99.99 100.00"],
  [[1.21e6, 1.211e6, 9e9], "1.21M 1.211M 9B"],
  [[1.001e-7, 1.002e-7], "1.001e-7 1.002e-7"],
  [[0.1 + 0.2, 0.3, -0.001], "0.30 0.30 −0.001"],
  [[0.003, 0.4, 0.7, 0.25], "0.003 0.40 0.70 0.25"],
  [[3e-20, 0.44, 120, 350, 700], "3e-20 0.44 120 350 700"],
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

test.each([
  [[0.046, 0.05, 0.3, 0.72], [0.05], "0.046 0.05 0.30 0.72"],
  [[0.0454, 0.3, 0.72], [0.0452], "0.05 0.30 0.72"],
  [[0.0449, 0.3, 0.72], [0.044], "0.045 0.30 0.72"],
  [[999_999, 250_000], [1e6], "999,999 250k"],
])("the cells %j, in classes from %j, read %s", (values, edges, expected) => {
  expect(values.map(tableFormat(values, edges)).join(" ")).toBe(expected);
});

test("a cell's text is always in its value's class, and is 0 only if the value is", () => {
  const number = fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -9, max: 6 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const read = (text) =>
    Number(
      text
        .replaceAll(",", "")
        .replace("−", "-")
        .replace(/[kMBT]/, (unit) => `e${3 + 3 * "kMBT".indexOf(unit)}`),
    );
  const property = fc.property(
    fc.array(number, { minLength: 1 }),
    fc.integer({ min: -300, max: 300 }),
    (values, offset) => {
      const edge = values[0] * (1 + offset / 1e4);
      const shown = values.map(tableFormat(values, [edge])).map(read);
      const kind = (value) => [value === 0, value >= edge];
      expect(shown.map(kind)).toEqual(values.map(kind));
    },
  );
  fc.assert(property, { seed: 21, numRuns: 300 });
});

test.each([
  [1.1 + 2.2, "3.3"],
  [100.1 - 100, "0.1"],
  [1e6 + 0.1 - 1e6, "0.1"],
  [-0.3 / 0.1, "−3"],
  [1234567.1 + 0.2, "1,234,567.3"],
  [1e-8 * 3, "3e-8"],
  [1 / 3, "0.3333333333333333"],
  [1.000000000001, "1.000000000001"],
  [1715677200000.123, "1,715,677,200,000.123"],
  [2 ** 53 - 1, "9,007,199,254,740,991"],
])("%d is written in full as %s", (value, text) => {
  expect(exact(value)).toBe(text);
});

test("a specifier too wide for any string is refused", () => {
  expect(() => customFormat("format", "999999999d")).toThrow("a width of at most 1000");
});
