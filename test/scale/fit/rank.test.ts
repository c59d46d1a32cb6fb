import { expect, test } from "vitest";
import { fitScale } from "../../../src/index.ts";
import { rank } from "../../../src/scale/fit/rank.ts";
import { datasetJson, datasetText } from "../../datasets.js";

function lastColumn(name: string): number[] {
  const rows = datasetText(name).trim().split("\n").slice(1);
  return rows.map((row) => Number(row.split(",").at(-1)));
}

/** Values at evenly spaced shares from 0 to 1. */
function shaped(valueAt: (share: number) => number, length = 50_000): number[] {
  return Array.from({ length }, (_, i) => valueAt((i + 0.5) / length));
}

test.each<[string, string, number[]]>([
  ["linear", "a volcano's heights", datasetJson("volcano.json").values],
  ["sqrt", "rainfall", datasetJson("annual-precip.json").values],
  ["sqrt", "flights per route", lastColumn("flights-airport.csv")],
  ["diverging", "temperature anomalies", lastColumn("global-temp.csv")],
  ["linear", "values that barely dip under zero", shaped((t) => 100 * t - 1)],
  ["log", "nine orders of magnitude", shaped((t) => 1e9 ** t)],
  ["log", "a handful with one outlier", [1, 2, 3, 1e6]],
  ["reverseLog", "scores crowded at the top", shaped((t) => 1e6 - 1e6 ** t)],
  ["symlog", "long tails on both sides", shaped((t) => Math.sinh(30 * t - 15))],
  ["split", "mostly under 10,000 with a few enormous", shaped((t) => (t < 0.995 ? 1e4 : 2e9) * t)],
  ["quantile", "two tight clusters", shaped((t) => (t < 0.5 ? 1000 : 2000) + t / 1000)],
  [
    "log",
    "a few values in a sea of missing ones",
    shaped((t) => (t < 1e-4 ? 1e9 ** (t * 1e4) : NaN), 500_000),
  ],
  ["linear", "constant data", [5, 5]],
  ["linear", "no data", [NaN]],
])("auto picks %s for %s", (type, _, values) => {
  const samples = [Float64Array.from(values)];
  expect(fitScale(samples, "auto").type).toBe(type);
  expect(rank(samples).filter(({ chosen }) => chosen)).toMatchObject([{ type }]);
});

test("the choice does not depend on the number of levels", () => {
  const scale = fitScale([Float64Array.from(shaped((t) => 1e9 ** t))], { type: "auto", levels: 4 });
  expect([scale.type, scale.levels]).toEqual(["log", 4]);
});

test("a report counts the levels used and the fullest one's share, of finite values only", () => {
  const reports = rank([Float64Array.of(1, 2, 3, NaN), Float64Array.of(1e6, Infinity)]);
  expect(reports[0]).toMatchObject({ type: "linear", levelsUsed: 2, fullestShare: 0.75 });
  expect(reports.at(-1)).toMatchObject({ type: "quantile", levelsUsed: 4, fullestShare: 0.25 });
});
