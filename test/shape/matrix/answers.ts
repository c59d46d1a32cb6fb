import { readFileSync } from "node:fs";
import { expect } from "vitest";

/** What scipy and pandas answer. make.py, beside the file, wrote it. */
export const answers = JSON.parse(
  readFileSync(new URL("../../fixtures/matrix/answers.json", import.meta.url), "utf8"),
);

/** A grid whose rows and columns are labelled by their places. */
export function numbered(rows) {
  return {
    width: rows[0].length,
    height: rows.length,
    values: rows.flat(),
    rowLabels: rows.map((_, at) => String(at)),
    columnLabels: rows[0].map((_, at) => String(at)),
  };
}

/** Equal to 11 digits, with NaN where null is wanted. */
export function expectClose(found, wanted) {
  expect(found.length).toBe(wanted.length);
  const wrong = [...found]
    .map((value, at) => ({ at, value, wanted: wanted[at] }))
    .filter(({ value, wanted }) =>
      wanted === null
        ? !Number.isNaN(value)
        : !(Math.abs(value - wanted) <= 1e-11 * Math.max(1, Math.abs(wanted))),
    );
  expect(wrong).toEqual([]);
}
