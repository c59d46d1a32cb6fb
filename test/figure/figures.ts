import { layOut } from "../../src/figure/figure.ts";
import { prepare } from "../../src/figure/heatmap.ts";

export const figureOf = (grid, options = {}) => layOut(prepare(grid, options));

export const textMarks = (figure) => figure.marks.filter((mark) => mark.kind === "text");

const ONLY_LEGEND = { xAxis: false, yAxis: false, cellLabels: false, width: 500, height: 400 };

/** The texts of a legend at the side, from the bottom up. */
export function legendMarks(grid, options) {
  const figure = figureOf(grid, { ...ONLY_LEGEND, ...options });
  return textMarks(figure).sort((a, b) => b.y - a.y);
}

export const legendTexts = (grid, options) => legendMarks(grid, options).map(({ text }) => text);

/** The labels under the plot from the left, and those beside it from the top. */
export function axisTexts(grid, options) {
  const figure = figureOf(grid, { legend: false, cellLabels: false, ...options });
  const isBelow = ({ y }) => y > figure.panels[0].cells.y + figure.panels[0].cells.rows.size + 6;
  const sorted = (marks, key) => marks.sort((a, b) => a[key] - b[key]).map(({ text }) => text);
  const marks = textMarks(figure);
  return {
    x: sorted(marks.filter(isBelow), "x"),
    y: sorted(
      marks.filter((mark) => !isBelow(mark)),
      "y",
    ),
  };
}
