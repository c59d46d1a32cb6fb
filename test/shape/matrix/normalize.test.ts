import { expect, test } from "vitest";
import { normalize } from "../../../src/shape/matrix/index.ts";
import { answers, expectClose } from "./answers.ts";

const varied = answers.frame.rows.map((row) => row.slice(0, 6));
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

test.each(["zscore", "share"])("%s equals pandas', by column and by row", (to) => {
  const wanted = answers.frame[to];
  expectClose(normalize(varied, { per: "column", to }).values, wanted.flat());
  expectClose(normalize(turned(varied), { per: "row", to }).values, turned(wanted).flat());
});

test("a row with nothing to vary has z-scores of 0, and an empty one stays empty", () => {
  const { values } = normalize([
    [0.1, 0.1, 0.1],
    [null, 7, null],
    [null, null, null],
  ]);
  expect([...values]).toEqual([0, 0, 0, NaN, 0, NaN, NaN, NaN, NaN]);
});

test("zeros have shares of 0, and values that cancel out have none", () => {
  expect([
    ...normalize(
      [
        [0, 0],
        [1, -1],
      ],
      { to: "share" },
    ).values,
  ]).toEqual([0, 0, NaN, NaN]);
});

test("values that are huge, tiny or far from zero keep their digits", () => {
  const rows = [
    [1e300, 2e300, 3e300],
    [1e-300, 2e-300, 3e-300],
    [1e15, 1e15 + 1, 1e15 + 2],
  ];
  expectClose(normalize(rows).values, [-1, 0, 1, -1, 0, 1, -1, 0, 1]);
});

test("an empty cell in a grid of counts is a count of 0, and the result says what it is", () => {
  const counts = { width: 2, height: 1, values: [4, NaN], measure: { statistic: "count" } };
  const { values, measure } = normalize(counts, { to: "share" });
  expect([...values, measure]).toEqual([1, 0, { statistic: "share" }]);
});
