import { expect, test } from "vitest";
import { pivot } from "../../../src/shape/index.ts";
import { rowsOf } from "../rows.ts";

const at = (minute) => Date.UTC(2024, 0, 1, 9, minute);
const changes = [
  { at: new Date(at(0)), host: "web", state: "ok" },
  { at: new Date(at(1)), host: "db", state: "ok" },
  { at: new Date(at(2)), host: "web", state: "down" },
  { at: new Date(at(30)), host: "db", state: "down" },
];
const options = { x: "at", y: "host", value: "state", aggregate: "last", fill: "previous" };

test("a state holds until the next change, with no hole between the two, and not before the first", () => {
  const grid = pivot(changes, options);
  expect(grid.categories).toEqual(["ok", "down"]);
  expect(rowsOf(grid)).toEqual([
    [0, 0, 1, 1],
    [null, 0, 0, 1],
  ]);
  expect(grid.xAxis.edges).toEqual([0, 1, 2, 30, 31].map(at));
});

test("previous means earlier, even when the latest is shown first", () => {
  const grid = pivot(changes, { ...options, x: { field: "at", order: "-label" } });
  expect(rowsOf(grid)).toEqual([
    [1, 1, 0, 0],
    [1, 0, 0, null],
  ]);
});

test("empty steps are filled, and so are names in a listed order", () => {
  const fill = { y: () => "", value: "v", fill: "previous" };
  expect(
    rowsOf(
      pivot(
        [
          { k: 0, v: 5 },
          { k: 3, v: 7 },
        ],
        { x: { field: "k", step: 1 }, ...fill },
      ),
    ),
  ).toEqual([[5, 5, 5, 7]]);
  const x = { field: "k", order: ["draft", "review", "done"] };
  expect(
    rowsOf(
      pivot(
        [
          { k: "done", v: 2 },
          { k: "draft", v: 1 },
        ],
        { x, ...fill },
      ),
    ),
  ).toEqual([[1, 1, 2]]);
});
