import { describe, expect, test } from "vitest";
import { bin, calendar, pivot } from "../../../src/shape/index.ts";
import { seeded } from "../../grids.js";

const random = seeded(23);
const pick = (items) => items[Math.floor(random() * items.length)];
// More than one batch of points, so that held and counted points both carry their panel.
const records = Array.from({ length: 9000 }, () => ({
  x: random() < 0.02 ? null : Math.floor(random() * 20),
  y: Math.floor(random() * 5),
  day: `2024-0${pick([1, 2])}-1${pick([0, 1, 5])}`,
  amount: random() < 0.1 ? null : Math.floor(random() * 100),
  cost: Math.floor(random() * 9),
  month: pick(["Mar", "Jan", "Feb", null]),
}));
const columns = Object.fromEntries(
  Object.keys(records[0]).map((key) => [key, records.map((record) => record[key])]),
);
const fixed = (field) => ({ field, step: 2, domain: [0, 18] });

describe.each([
  ["pivot", pivot, { x: "x", y: "y" }],
  ["bin", bin, { x: { field: "x", step: 2 }, y: { field: "y", step: 1 } }],
  ["bin with a domain", bin, { x: fixed("x"), y: fixed("y") }],
  ["calendar", calendar, { date: "day" }],
])("%s", (_, shape, axes) => {
  const extras = { n: { aggregate: "count" }, worst: { value: "cost", aggregate: "max" } };
  const options = { ...axes, value: "amount", aggregate: "mean", extras };

  test("an extra is the grid that its own value and aggregate give", () => {
    const grid = shape(records, options);
    expect(grid.values).toEqual(shape(records, { ...options, extras: undefined }).values);
    expect(grid.extras).toEqual({
      n: shape(records, axes).values,
      worst: shape(records, { ...axes, ...extras.worst }).values,
    });
  });

  test.each([[records], [columns]])("a panel is the grid of its key's records, case %#", (data) => {
    const { panels } = shape(data, { ...options, facet: "month" });
    expect(panels).toEqual(
      ["Jan", "Feb", "Mar", null].map((month) => ({
        ...shape(
          records.filter((record) => record.month === month),
          options,
        ),
        title: month ?? "(blank)",
      })),
    );
  });

  test("no records give no panels, and too many keys are refused", () => {
    expect(shape([], { ...axes, facet: "month" })).toEqual({ panels: [] });
    expect(() => shape(records, { ...axes, facet: (record, i) => i })).toThrow(
      "over the limit of 500",
    );
  });

  test.each([
    [{ facet: "mnth" }, 'no field "mnth". Did you mean "month"?'],
    [{ extras: { n: { value: "cst" } } }, 'no field "cst"'],
    [{ extras: { n: { aggregate: "mean" } } }, 'extras.n.value must be given for "mean"'],
    [{ extras: { n: "count" } }, "extras.n: the options must be an object"],
    [{ extras: { n: { value: "month", aggregate: "last" } } }, "is not a number"],
  ])("%j is refused", (wrong, message) => {
    expect(() => shape(records, { ...axes, ...wrong })).toThrow(message);
  });
});

test("panels whose records differ still share their keys, bins, days and categories", () => {
  const two = [
    { side: "a", x: 1, y: "p", day: "2024-01-01", state: "ok" },
    { side: "b", x: 90, y: "q", day: "2024-03-01", state: "down" },
  ];
  const frame = (panel) => ({ ...panel, values: undefined, title: undefined });
  const words = { value: "state", aggregate: "last", facet: "side" };
  for (const { panels } of [
    pivot(two, { x: "x", y: { field: "y", order: "-total" }, ...words }),
    bin(two, { x: "x", y: "x", facet: "side" }),
    calendar(two, { date: "day", ...words }),
  ]) {
    expect(frame(panels[0])).toEqual(frame(panels[1]));
    expect(panels.map(({ values }) => values.filter((value) => value >= 0).length)).toEqual([1, 1]);
  }
});

test("extras are binned from typed columns too", () => {
  const typed = { x: Int8Array.of(0, 0, 1), w: Float32Array.of(2, 5, NaN) };
  const grid = bin(typed, {
    x: { field: "x", bins: 2 },
    y: { field: "x", bins: 1 },
    extras: { w: { value: "w" } },
  });
  expect([grid.values, grid.extras.w]).toEqual([Float64Array.of(2, 1), Float64Array.of(7, NaN)]);
});
