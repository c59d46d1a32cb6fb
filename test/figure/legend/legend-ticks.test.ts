import { expect, test } from "vitest";
import { toSVG } from "../../../src/index.ts";
import { legendMarks, legendTexts } from "../figures.ts";

const ramp = [[0, 0.5, 1000]];

test("the caller's ticks are the only ones, each at its value", () => {
  const legend = { ticks: [0, { at: 250, label: "SLO" }, 1000, 5000] };
  const marks = legendMarks(ramp, { legend });
  expect(marks.map(({ text }) => text)).toEqual(["0", "SLO", "1,000"]);
  expect((marks[0].y - marks[1].y) / (marks[0].y - marks[2].y)).toBeCloseTo(0.25, 1);
});

test("labels name the classes from the lowest up, and rename categories", () => {
  const labels = ["Good", "Fair", "Poor"];
  expect(
    legendTexts(ramp, { scale: { type: "threshold", edges: [1, 9] }, legend: { labels } }),
  ).toEqual(labels);
  expect(legendTexts([["a", "b", "c"]], { legend: { labels } }).reverse()).toEqual(labels);
});

test("labels of the wrong count are refused", () => {
  expect(() => toSVG(ramp, { scale: { levels: 4 }, legend: { labels: ["a"] } })).toThrow(
    "legend.labels must be a list of 4 names",
  );
});
