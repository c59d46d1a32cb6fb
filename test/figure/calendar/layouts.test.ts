import { expect, test } from "vitest";
import { calendar, toSVG } from "../../../src/index.ts";
import { textsOf } from "../../pictures.js";
import { figureOf } from "../figures.ts";

const days = Array.from({ length: 91 }, (_, i) => ({
  date: new Date(Date.UTC(2024, 0, 1 + i)),
  n: i,
}));
const calendarIn = (layout) => calendar(days, { date: "date", value: "n", layout });

test.each(["weeks", "vertical", "months"])(
  "in the %s layout, a date's box is round the cell of that date",
  (layout) => {
    const figure = figureOf(calendarIn(layout), {
      cellSize: 30,
      cellLabels: ({ date }) => (date === "2024-02-29" ? "leap" : ""),
      annotations: [
        { date: "2024-02-29", color: "red" },
        { date: "1999-01-01", color: "red" },
      ],
    });
    const { x, y } = figure.marks.find(({ text }) => text === "leap");
    const sides = figure.marks.filter(({ color }) => color === 0xff0000ff);
    expect(sides.length).toBe(4);
    for (const side of sides) {
      expect(
        Math.hypot(side.x + side.width / 2 - x, side.y + side.height / 2 - (y - 4)),
      ).toBeLessThan(17);
    }
  },
);

test("month blocks are named, in the picture's language", () => {
  expect(textsOf(toSVG(calendarIn("months"), { locale: "de", cellLabels: false }))).toEqual(
    expect.arrayContaining(["Jan", "Feb", "Mär"]),
  );
});

test("the vertical layout's outlines are those of the usual one, turned", () => {
  const lines = (layout) =>
    figureOf(calendarIn(layout), { cellSize: 12 }).marks.findLast(({ kind }) => kind === "path")
      .lines;
  expect(lines("vertical")).toEqual(lines("weeks").map((line) => line.map(([x, y]) => [y, x])));
});

test("a date needs a calendar", () => {
  expect(() => toSVG([[1]], { annotations: [{ date: "2024-01-01" }] })).toThrow("not a calendar");
  expect(() => toSVG([[1]], { annotations: [{ date: "soon" }] })).toThrow("annotations[0].date");
});
