import { bisectLeft, bisectRight } from "d3-array";
import type { LayerPlot, LayerText } from "../figure/layer/layer.ts";
import type { Polyline } from "./isolines.ts";

// Lengths are in CSS pixels.
const FONT_SIZE = 10;
/** The gap between a label and the line at each end of it. */
const PADDING = 3;
/** The least distance between the middles of two labels of the same level. */
const SAME_LEVEL_APART = 260;
/** The least distance between the middles of any two labels. */
const ANY_APART = 44;
/** Places for a label are tried this far apart along a line. */
const STEP = 6;
/**
 * Part of a line is straight enough for a label if the distance between its ends is this share of
 * its length.
 */
const STRAIGHT = 0.96;
/**
 * Labels are placed in two rounds: first where a line is within 35° of horizontal, and then
 * anywhere.
 */
const STEEPEST = [35, 90];

/** Where a label has been put. */
export interface TakenSpot {
  x: number;
  y: number;
  text: string;
}

/**
 * Places a label at intervals along some lines, and cuts a gap in the line for each. It keeps clear
 * of the labels in `taken`, and adds its own to that list.
 */
export function labelled(
  lines: readonly Polyline[],
  text: string,
  plot: LayerPlot,
  taken: TakenSpot[],
): { runs: Polyline[]; texts: LayerText[] } {
  const length = plot.textWidth(text, FONT_SIZE) + 2 * PADDING;
  const margin = length / 2 + FONT_SIZE / 2;
  const isFree = (x: number, y: number): boolean =>
    Math.min(x, y, plot.width - x, plot.height - y) >= margin &&
    taken.every((other) => {
      const least = other.text === text ? SAME_LEVEL_APART : Math.max(ANY_APART, length + PADDING);
      return Math.hypot(other.x - x, other.y - y) >= least;
    });

  const texts: LayerText[] = [];
  function withLabels(line: Polyline, steepest: number): Polyline[] {
    const distances = distancesAlong(line);
    const total = distances.at(-1)!;
    const runs: Polyline[] = [];
    let drawnFrom = 0;
    // A label's length of line is kept on both sides of it, so that a short line is not replaced by
    // its label.
    for (let from = length; from + 2 * length <= total; from += STEP) {
      const [start, end] = [
        pointAt(line, distances, from),
        pointAt(line, distances, from + length),
      ];
      const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
      const [x, y] = [start[0] + dx / 2, start[1] + dy / 2];
      const angle = Math.round((Math.atan(dy / dx) * 180) / Math.PI);
      if (Math.hypot(dx, dy) < STRAIGHT * length || Math.abs(angle) > steepest || !isFree(x, y))
        continue;
      taken.push({ x, y, text });
      texts.push({ kind: "text", x, y, text, angle, size: FONT_SIZE });
      runs.push(stretchOf(line, distances, drawnFrom, from));
      drawnFrom = from + length;
      from = drawnFrom;
    }
    return runs.length === 0 ? [line] : [...runs, stretchOf(line, distances, drawnFrom, total)];
  }

  const longestFirst = lines.toSorted((a, b) => b.length - a.length);
  const runs = STEEPEST.reduce(
    (some, steepest) => some.flatMap((line) => withLabels(line, steepest)),
    longestFirst,
  );
  return { runs, texts };
}

/** How far along a line each of its points is. */
function distancesAlong(line: Polyline): number[] {
  let distance = 0;
  return line.map(
    ([x, y], i) => (distance += i && Math.hypot(x - line[i - 1][0], y - line[i - 1][1])),
  );
}

function pointAt(line: Polyline, distances: readonly number[], distance: number): number[] {
  const next = bisectLeft(distances, distance, 1, line.length - 1);
  const share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]) || 0;
  return line[next].map((end, axis) => line[next - 1][axis] + (end - line[next - 1][axis]) * share);
}

function stretchOf(
  line: Polyline,
  distances: readonly number[],
  from: number,
  to: number,
): Polyline {
  const inner = line.slice(bisectRight(distances, from), bisectLeft(distances, to));
  return [pointAt(line, distances, from), ...inner, pointAt(line, distances, to)];
}
