import { expect, test } from "vitest";
import { GridBuffer } from "../../src/dom/data/grid-buffer.ts";
import { checkGrid } from "../../src/grid/check/check-grid.ts";
import { denseGrid } from "../../src/grid/dense-grid.ts";
import { checkPanels } from "../../src/grid/panels.ts";
import * as fairheat from "../../src/index.ts";
import { labels, seeded } from "../grids.js";

const SEED = Number(process.env.FUZZ_SEED ?? 21);
const RUNS = Number(process.env.FUZZ_RUNS ?? 600);

const random = seeded(SEED);
const pick = (items) => items[Math.floor(random() * items.length)];
const EXTREMES = [
  0,
  -0,
  1,
  -1,
  2,
  0.1,
  5e-324,
  1e-300,
  1e8,
  1e12,
  9e15,
  1e308,
  -1.7e308,
  1.7e308,
  Infinity,
  -Infinity,
  NaN,
];
const JUNK = [null, "", "x", true, [], [null], {}, { by: {} }, -1, 1e9, "constructor"];
const number = () => (random() < 0.6 ? Math.floor(random() * 9) : pick(EXTREMES));
const rising = (count) =>
  [...new Set(labels(count * 3, number))]
    .filter((each) => !Number.isNaN(each))
    .sort((a, b) => a - b)
    .slice(0, count);

/** An object in which each key is absent, sensible or, now and then, junk. */
const some = (makers, share = 0.35) =>
  Object.fromEntries(
    Object.entries(makers).flatMap(([key, make]) =>
      random() < share ? [[key, random() < 0.04 ? pick(JUNK) : make()]] : [],
    ),
  );

function axis(count) {
  const places = pick([
    {},
    { extent: rising(2) },
    { edges: rising(count + 1) },
    { starts: rising(count), ...some({ step: number }) },
  ]);
  const others = {
    type: () => pick(["linear", "log", "symlog", "time", "ordinal"]),
    groups: () => labels(count, () => pick(["g", "h", ""])),
    ticks: () => [{ at: number(), label: "t" }],
    format: () => pick([".2s", "999999999d"]),
    labelStamp: () => "a.b",
    sampledAt: number,
  };
  return { ...places, ...some(others, 0.15) };
}

function grid() {
  const [width, height] =
    random() < 0.1
      ? pick([
          [0, 1e8],
          [1e8, 0],
          [0, 0],
        ])
      : [pick([0, 1, 2, 3, 3]), pick([0, 1, 2, 3, 3])];
  const [across, down] = [width, height].map((count) => Math.min(count, 3));
  const names = (count) =>
    labels(count, () => pick(["a", "b", "c", "0", "1", "+Inf", "2024-01-01", "__proto__"]));
  const keys = {
    rowLabels: () => names(down),
    columnLabels: () => names(across),
    xAxis: () => axis(across),
    yAxis: () => axis(down),
    extras: () => ({ n: labels(width * height, number) }),
    tracks: () => [
      { side: pick(["top", "left"]), type: "text", values: pick(["sum", names(down), { a: 1 }]) },
    ],
    measure: () => ({ statistic: "count" }),
  };
  const rare = {
    calendar: () => ({ first: "2024-01-01", last: "2024-01-09", weekStart: "monday" }),
    title: () => "t",
    categories: () => ["p", "q"],
  };
  return {
    width,
    height,
    values: labels(width * height, number),
    ...some(keys),
    ...some(rare, 0.05),
  };
}

const data = () => (random() < 0.15 ? { panels: labels(pick([0, 1, 2]), grid) } : grid());
const order = () =>
  pick(["label", "-total", "mean", "-max", ["a", "z"], { by: pick(["a", 0, 1e9]) }]);
const key = () =>
  pick([
    number(),
    number(),
    number(),
    null,
    "a",
    "2024-01-01",
    "9999-12-31",
    "0001-01-01",
    new Date(number()),
  ]);
const records = () => {
  const make = pick([
    number,
    number,
    key,
    () => pick(["2024-01-01", "2024-03-09T10:00Z", "2031-01-01"]),
  ]);
  return labels(pick([0, 1, 2, 5]), () => ({ a: make(), b: number(), v: number() }));
};
const cellOptions = () =>
  some(
    {
      value: () => "v",
      aggregate: () => pick(["sum", "count", "median", "last"]),
      facet: () => pick(["a", "b"]),
      extras: () => ({ n: some({ value: () => "b" }) }),
      timeZone: () => "Pacific/Apia",
    },
    0.25,
  );
const step = () => pick([1, 0.1, 5e-324, 864e5, 9e15, 1e308]);
const bound = () => String(number()).replace("Infinity", "Inf");
const series = () => ({
  metric: pick([{ le: bound() }, { vmrange: rising(2).join("...") }, some({ a: key })]),
  ...pick([
    { values: labels(pick([0, 1, 3]), () => [number(), bound()]) },
    {
      histograms: [
        [
          number(),
          {
            buckets: labels(pick([0, 1, 3]), () =>
              pick([
                [0, ...rising(2), 1],
                [3, -1e-39, 1e-39, 1],
              ]),
            ),
          },
        ],
      ],
    },
  ]),
});

const CALLS = {
  sortGrid: () => [data(), some({ rows: order, columns: order }, 0.6)],
  filterGrid: () => [
    data(),
    some(
      { rows: () => pick([["a"], (_, i) => i !== 1]), columns: () => pick([[], (_, i) => i > 0]) },
      0.6,
    ),
  ],
  transpose: () => [data()],
  toCSV: () => [grid()],
  normalize: () => [data(), some({ per: () => "column", to: () => "share" })],
  correlate: () => [data(), some({ method: () => "spearman" })],
  cluster: () => [
    data(),
    some(
      {
        rows: () => false,
        distance: () => pick(["cosine", "precomputed"]),
        linkage: () => "ward",
        groups: number,
        within: () => "groups",
      },
      0.25,
    ),
  ],
  difference() {
    const [before, after] = [grid(), grid()];
    return [
      before,
      random() < 0.7
        ? {
            ...before,
            ...some(
              { xAxis: () => axis(Math.min(before.width, 3)), rowLabels: () => after.rowLabels },
              0.6,
            ),
          }
        : after,
    ];
  },
  pivot() {
    const side = (field) => ({
      field,
      ...some({ step, part: () => pick(["hour", "year"]), cumulative: () => true, order }, 0.2),
    });
    return [
      records(),
      { x: side("a"), y: side("b"), ...cellOptions(), ...some({ fill: () => "previous" }) },
    ];
  },
  bin() {
    const side = (field) => ({
      field,
      ...some(
        { step, bins: number, type: () => pick(["log", "time"]), domain: () => rising(2) },
        0.2,
      ),
    });
    return [records(), { x: side("a"), y: side("b"), ...cellOptions() }];
  },
  calendar: () => [
    records().filter(({ a }) => !/^(0001|9999)/.test(a)),
    { date: "a", ...cellOptions(), ...some({ layout: () => pick(["vertical", "months"]) }) },
  ],
  fromPrometheus() {
    const [first, ...rest] = labels(3, series);
    return [
      {
        resultType: "matrix",
        result: [
          first,
          ...rest.filter(({ metric }) => Object.keys(metric)[0] === Object.keys(first.metric)[0]),
        ],
      },
    ];
  },
  append: () => [grid(), labels(3, () => [grid(), some({ window: number, at: number })])],
};

/** Appends each block that can be, and gives the grid that the view is left with. */
function append(first, blocks) {
  const buffer = new GridBuffer({ grid: checkGrid(first), options: {} });
  for (const [block, options] of blocks) outcome(() => buffer.append(block, options, () => {}));
  return denseGrid(buffer.table.grid);
}

/** The result of a call, or undefined if it refuses its input. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof fairheat.FairheatError) return undefined;
    throw error;
  }
}

// A call that did work for each of 10^8 empty rows would outlast the test, or its memory.
test.each(Object.keys(CALLS))(
  "%s gives a sound result or a FairheatError, for extreme and empty input",
  (name) => {
    let results = 0;
    for (let run = 0; run < RUNS; run++) {
      const args = CALLS[name]();
      try {
        const result = outcome(() => ({ ...fairheat, append })[name](...args));
        if (result !== undefined) results++;
        if (typeof result === "object") checkPanels(result);
      } catch (cause) {
        throw new Error(
          `${name}(${JSON.stringify(args, (_, each) => (typeof each === "number" && !Number.isFinite(each) ? String(each) : each))})`,
          { cause },
        );
      }
    }
    expect(results).toBeGreaterThan(RUNS / 10);
  },
);
