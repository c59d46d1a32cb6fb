// This folder uses only the public interface of layers, as a user's own layer would have to.
import { check } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import type { Layer, LayerMark, LayerPlot } from "../figure/layer/layer.ts";
import { memoizeWeakly } from "../memo/memoize.ts";
import { clamp } from "../numeric/clamp.ts";
import { isolines, type Polyline } from "./isolines.ts";
import { labelled, type TakenSpot } from "./labels.ts";

/** Options of `contours`. */
export interface ContourOptions {
  /** The values to draw lines at, or about how many round ones. Default 8. */
  levels?: number | readonly number[];
  /** A CSS colour for the lines and their labels. Default: black or white, by the cells under them. */
  color?: string;
  /** False leaves out the labels. */
  labels?: boolean;
}

const MOST_LEVELS = 256;
/** The width of a line, in CSS pixels. */
const STROKE = 0.9;
/**
 * The opacity of a line in the default colour, in hex. Solid lines would stand out more than the
 * cells.
 */
const LINE_ALPHA = "a6";

/**
 * A layer of labelled lines along which the grid has equal values, as on a map of heights. It suits
 * smooth data. Lines stop at missing cells.
 *
 * @example
 * const hill = [[1, 2, 3], [2, 6, 4], [1, 3, 2]];
 * const svg = toSVG(hill, { layers: [contours({ levels: [2.5, 5] })] });
 * svg.includes("<path"); // true
 */
export function contours(options: ContourOptions = {}): Layer {
  const rules: rule.Rules<ContourOptions> = {
    levels: (name, value) =>
      (Array.isArray(value) ? rule.listOf(rule.finite) : rule.whole(1, MOST_LEVELS))(name, value),
    color: rule.text,
    labels: rule.flag,
  };
  rule.shaped(rules, "contours: ")("contours", options);
  const { levels = 8, color, labels = true } = options;
  check(
    typeof levels === "number" || levels.length <= MOST_LEVELS,
    "contours: levels",
    `at most ${MOST_LEVELS} values`,
    levels,
  );
  // A view that zooms keeps its grid, so the lines are traced only once.
  const linesOf = memoizeWeakly((grid: LayerPlot["grid"]) => isolines(grid, levels));

  return (plot) => {
    const toPixels = pixelMapper(plot);
    const taken: TakenSpot[] = [];
    return linesOf(plot.grid).flatMap(({ value, lines }): LayerMark[] => {
      const ink = color ?? inkFor(plot, value);
      const placed = lines.map(toPixels);
      const { runs, texts } = labels
        ? labelled(placed, plot.format(value), plot, taken)
        : { runs: placed, texts: [] };
      return [
        { kind: "path", lines: runs, stroke: STROKE, color: color ?? ink + LINE_ALPHA },
        ...texts.map((text) => ({ ...text, color: ink })),
      ];
    });
  };
}

/** Black or white, whichever shows better on the cells that have this value. */
function inkFor({ colormap, theme }: LayerPlot, value: number): string {
  try {
    return colormap.text(value);
  } catch {
    // With a scale for each row or column, a value has no one colour.
    return theme.text.slice(0, 7);
  }
}

/**
 * Converts a line from positions in cells, where 0.5 is the middle of the first cell, to pixels.
 */
function pixelMapper({ grid, cell }: LayerPlot): (line: Polyline) => Polyline {
  const columns = Array.from({ length: grid.width }, (_, column) => cell(0, column)).map(
    ({ x, width }) => x + width / 2,
  );
  const rows = Array.from({ length: grid.height }, (_, row) => cell(row, 0)).map(
    ({ y, height }) => y + height / 2,
  );
  const along = (middles: number[], position: number): number => {
    const before = clamp(Math.floor(position - 0.5), 0, middles.length - 2);
    const step = (middles[before + 1] ?? middles[before]) - middles[before];
    return middles[before] + step * (position - 0.5 - before);
  };
  return (line) => line.map(([x, y]) => [along(columns, x), along(rows, y)]);
}
