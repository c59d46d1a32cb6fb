import { expect, test } from "vitest";
import { withBlanks } from "../../src/grid/blank.ts";
import { denseGrid } from "../../src/grid/dense-grid.ts";
import { toPixels } from "../../src/index.ts";

test("true and false are 1 and 0", () => {
  expect(toPixels([[true, false, null]])).toEqual(toPixels([[1, 0, null]]));
  expect(denseGrid({ width: 2, height: 1, values: [true, 2n ** 60n + 1n] }).wide).toEqual([
    1,
    2n ** 60n + 1n,
  ]);
});

test.each([
  [{ extras: { n: [1] } }, 'the extra "n": 2 x 1 cells need 2 values, not 1.'],
  [{ extras: { n: [1, "many"] } }, 'the extra "n": row 0, column 1: "many" is not a number.'],
  [{ extras: { n: 3 } }, 'the extra "n": it must be an array, not 3.'],
  [{ extras: [1, 2] }, "extras must be { name: values }"],
  [{ title: {} }, "title must be text"],
])("a grid with %j is refused", (keys, message) => {
  expect(() => toPixels({ width: 2, height: 1, values: [1, 2], ...keys })).toThrow(message);
});

test("the diagonal of a grid that is taller than wide can be left blank", () => {
  const { blank, values } = withBlanks(
    denseGrid([
      [1, 2],
      [3, 4],
      [5, 6],
    ]),
    "upper",
    false,
  );
  expect([[...blank], [...values]]).toEqual([
    [1, 1, 0, 1, 0, 0],
    [NaN, NaN, 3, NaN, 5, 6],
  ]);
});
