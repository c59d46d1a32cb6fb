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
  expect(grid.xAxis).toEqual({
    type: "time",
    step: 6e4,
    starts: minutes.map((m) => at(m - 1) * 1000),
  });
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
  expect(grid.yAxis.edges).toEqual([5.65685424949238, 4, 2, 1, 0.5, 0]);
  expect(rowsOf(grid).flat()).toEqual([0, 7, 5, 0, 0, 0, 3, 10, 1, 2]);
});

test("raw samples that come a little early or late leave no hole", () => {
  const values = [0, 15.002, 29.999, 45, 120].map((time) => [time, "1"]);
  expect(fromPrometheus(matrix(series({}, values))).xAxis.step).toBe(15_002);
});

test("a sample at midnight is the day that has just ended", () => {
  const days = ["2024-05-14", "2024-05-15", "2024-05-16"].map((day) => Date.parse(day) / 1000);
  const grid = fromPrometheus(
    matrix(
      series(
        {},
        days.map((time, i) => [time, i === 1 ? "500" : "0"]),
      ),
    ),
  );
  expect(grid.xAxis.starts[grid.values.indexOf(500)]).toBe(Date.parse("2024-05-14"));
});

test("two spellings of a bound in one histogram are added", () => {
  const totals = { "0.5": 30, "1": 40, "1.0": 50, "2.5": 90, "+Inf": 90 };
  const all = Object.entries(totals).map(([le, total]) => series({ le }, [[0, String(total)]]));
  expect([...fromPrometheus(matrix(...all)).values].toReversed()).toEqual([30, 60, 0, 0]);
});

/** A series of native histograms, a minute apart, each a list of [ends, low, high, count]. */
const native = (...samples) => ({
  histograms: samples.map((buckets, i) => [
    i * 60,
    { buckets: buckets.map(([ends, ...rest]) => [ends, ...rest.map(String)]) },
  ]),
});
const ZERO = [3, -2.938735877055719e-39, 2.938735877055719e-39, 1];

test("the zero bucket is a row for 0, under rows that each have the same ratio", () => {
  const grid = fromPrometheus(matrix(native([ZERO, [0, 0.25, 0.5, 4], [0, 4, 8, 2]])));
  expect(grid.yAxis.edges).toEqual([8, 4, 2, 1, 0.5, 0.25, 0]);
  expect([grid.rowLabels.at(-1), ...grid.values]).toEqual(["0", 2, 0, 0, 0, 4, 1]);
});

test.each([
  [
    [[1, -2, -1, 3], ZERO, [0, 1, 2, 4]],
    [2, 1, -1, -2],
    [4, 1, 3],
  ],
  [
    [
      [1, -2, -1, 3],
      [3, 0, 0, 1],
    ],
    [5e-324, -1, -2],
    [1, 3],
  ],
  [[[3, 0, 0, 1]], [5e-324, 0], [1]],
  [
    [
      [0, 1, 2, 1],
      [0, 8, 16, 2],
    ],
    [16, 8, 2, 1],
    [2, 0, 1],
  ],
  [
    [
      [3, "-Inf", 0.1, 1],
      [0, 0.1, 0.3, 2],
      [0, 1, "+Inf", 3],
    ],
    [Infinity, 1, 0.3, 0.1, -Infinity],
    [3, 0, 2, 1],
  ],
])("the native buckets %j lie between %j", (buckets, edges, counts) => {
  const grid = fromPrometheus(matrix(native(buckets)));
  expect([grid.yAxis.edges, [...grid.values]]).toEqual([edges, counts]);
});

test("a bucket that the zero threshold cuts short still holds the finer ones", () => {
  const coarse = [
    [3, -0.001, 0.001, 1],
    [0, 0.001, 2 ** -9, 2],
  ];
  const fine = [
    [0, 0.001, 2 ** -9.5, 3],
    [0, 2 ** -9.5, 2 ** -9, 4],
  ];
  expect(rowsOf(fromPrometheus(matrix(native(coarse, fine))))).toEqual([
    [2, 7],
    [1, 0],
  ]);
});

test.each([
  [
    [
      [0, 0.1, 0.5, 1],
      [0, 0.5, 1, 1],
    ],
    [[0, 0.25, 0.75, 1]],
  ],
  [
    [
      [0, 0.1, 0.5, 1],
      [0, 0.5, 1, 1],
    ],
    [[0, 0.1, "+Inf", 1]],
  ],
])("custom bounds that change are refused, case %#", (before, after) => {
  expect(() => fromPrometheus(matrix(native(before, after)))).toThrow(
    "the buckets change from 0.1–",
  );
});

test("VictoriaMetrics' ranges are buckets with edges, and not running totals", () => {
  const counts = {
    "1.000e+01...1.136e+01": "2",
    "8.799e-01...1.000e+00": "5",
    "1.000e+00...1.136e+00": "3",
  };
  const grid = fromPrometheus(
    matrix(...Object.entries(counts).map(([vmrange, count]) => series({ vmrange }, [[0, count]]))),
  );
  expect(grid.yAxis).toEqual({ edges: [11.36, 10, 1.136, 1, 0.8799], type: "log" });
  expect([...grid.values]).toEqual([2, 0, 3, 5]);
});

const every = (start) => [0, 15, 30].map((time) => [start + time, "1"]);

test.each([
  [{ ...matrix(), warnings: ["store\nis down"] }, ["the server warns: store is down"]],
  [{ ...matrix(series({})), isPartial: true }, [expect.stringContaining("partial")]],
  [
    matrix(series({ a: "1" }, every(0)), series({ a: "2" }, every(5))),
    [expect.stringContaining("not all whole steps apart")],
  ],
  [
    matrix(
      series({ a: "1" }, every(0)),
      series({ a: "2" }, [
        [45, "1"],
        [75, "1"],
      ]),
    ),
    [],
  ],
])("a doubtful reply gives warnings, case %#", (reply, expected) => {
  const warnings = [];
  fromPrometheus(reply, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual(expected);
});

test("replies can be mapped, though map passes an index", () => {
  expect([matrix(series({}))].map(fromPrometheus)[0].width).toBe(1);
});

// Work that grew with the square of these would take minutes.
test("many series, each with a label or a bound of its own, are read at once", () => {
  const many = (labelsOf) =>
    fromPrometheus({
      resultType: "matrix",
      result: Array.from({ length: 50_000 }, (_, i) => series(labelsOf(i))),
    });
  expect(many((i) => ({ [`name${i}`]: "x" })).rowLabels.at(-1)).toBe("name49999=x");
  expect(
    many((i) => ({ pod: `p${i}`, le: String(i + 1) })).values.every((count) => count === 1),
  ).toBe(true);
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
  [matrix(series({ vmrange: "1" })), /vmrange must be two bounds/],
  [matrix(series({}), { histograms: [[0, {}]] }), /both native histograms and plain samples/],
])("%j is refused", (reply, message) => {
  expect(() => fromPrometheus(reply)).toThrow(message);
});
