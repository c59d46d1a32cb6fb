import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromPrometheus } from "../../src/shape/index.ts";
import { at, BOUNDS, OUTAGE, requests } from "../prometheus/backfill.js";
import { rowsOf } from "./rows.ts";

// The replies are a real server's: test/prometheus/replies.js makes and checks them.
const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const gridOf = (name) => fromPrometheus(read(`../fixtures/prometheus/${name}.json`));
const matrix = (...result) => ({ status: "success", data: { resultType: "matrix", result } });
const series = (metric, values = [[0, "1"]]) => ({ metric, values });

test("a histogram gives back the requests that were backfilled, with the highest bucket on top", () => {
  const grid = fromPrometheus(read("../../examples/data/latency.json"));
  const counts = requests();
  const minutes = [...counts.keys()].filter((m) => m > 0 && (m <= OUTAGE[0] || m > OUTAGE[1]));
  expect(rowsOf(grid).toReversed()).toEqual(BOUNDS.map((_, i) => minutes.map((m) => counts[m][i])));
  expect(grid.yAxis.edges).toEqual([0, ...BOUNDS].toReversed());
  expect(grid.xAxis).toEqual({ type: "time", step: 6e4, starts: minutes.map((m) => at(m) * 1000) });
});

test("series are named by what differs, NaN is missing, and +Inf is infinite", () => {
  const grid = gridOf("series");
  expect(rowsOf(grid)).toEqual([
    [1, null, 4.5],
    [Infinity, 2, null],
  ]);
  expect(grid).toMatchObject({
    rowLabels: ["a", "b"],
    xAxis: { step: 600_000 },
    yAxis: { title: "host" },
    measure: { field: "load" },
  });
});

test("series whose values alone would read alike show their labels' names", () => {
  const grid = fromPrometheus(matrix(series({ from: "x" }), series({ to: "x" })));
  expect(grid.rowLabels).toEqual(["from=x", "to=x"]);
});

test("a missing bucket is missing, its count stays in the next, and no difference is below zero", () => {
  expect(rowsOf(gridOf("odd-buckets"))).toEqual([
    [1, 7, 2],
    [3, null, 0],
    [2, 2, 5],
  ]);
});

test("histograms are added bucket by bucket, however they spell a bound", () => {
  expect(rowsOf(gridOf("two-histograms"))).toEqual([
    [31, 37, 32],
    [23, 20, 20],
    [12, 12, 15],
  ]);
});

test("native histograms of two resolutions share the coarser buckets, and absent ones are 0", () => {
  const grid = gridOf("native");
  expect(grid.yAxis.edges).toEqual([5.65685424949238, 4, 2, 1, 0.5, 0.001, -0.001]);
  expect(rowsOf(grid).flat()).toEqual([0, 7, 5, 0, 0, 0, 3, 10, 0, 0, 1, 2]);
});

test("raw samples that come a little early or late leave no hole", () => {
  const values = [0, 15.002, 29.999, 45, 120].map((time) => [time, "1"]);
  expect(fromPrometheus(matrix(series({}, values))).xAxis.step).toBe(15_002);
});

test("an empty result is an empty grid", () => {
  expect(gridOf("empty")).toMatchObject({ width: 0, height: 0 });
});

test("an error reply and an instant query are refused with their cause", () => {
  expect(() => gridOf("error")).toThrow("bad_data: 1:5: parse error: unclosed left parenthesis");
  expect(() => gridOf("instant")).toThrow("Use /api/v1/query_range");
});

test.each([
  ["{}", /must be the parsed JSON/],
  [null, /must be the parsed JSON/],
  [matrix(7), /series 0 must be an object/],
  [matrix(series({}, [[0, "fast"]])), /series 0: "fast" is not a number/],
  [matrix(series({}, [[1e20, "1"]])), /is not a time/],
  [matrix(series({ le: "slow" })), /le must be a number or "\+Inf", not "slow"/],
  [matrix(series({}), { histograms: [[0, {}]] }), /both native histograms and plain samples/],
])("%j is refused", (reply, message) => {
  expect(() => fromPrometheus(reply)).toThrow(message);
});
