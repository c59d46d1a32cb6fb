import { clamp } from "../../numeric/clamp.ts";
import type { Locale } from "../../text/locale.ts";
import { LABEL_PITCH } from "../layout-context.ts";
import type { Block } from "../layout/block.ts";
import { type Edge, outwards } from "../layout/edge.ts";
import type { AxisLabel } from "../layout/target.ts";
import { type Mark, path, type Size, type TextMark } from "../marks.ts";
import { cellSpan, isTextInSight } from "./bands.ts";
import { chooseTicks, type ChosenTicks, LEADER_DEPTH } from "./choose-ticks.ts";
import { largestLabel } from "./label-size.ts";
import { usualPitch } from "./label-ticks.ts";
import type { AxisTick } from "./value-ticks.ts";

// These are in CSS pixels.
const TICK_LENGTH = 4;
/** From the plot to the labels. */
const LABEL_OFFSET = 7;
const LONGEST_ROW_LABEL = 200;
const LONGEST_COLUMN_LABEL = 150;

/** The most of a figure's width, or height, that an axis's labels may take. */
const MOST_SHARE = 0.28;

/** An axis's ticks and their labels. `fixedDepth` is the depth that they must keep within. */
export function tickBlock(edge: Edge, locale: Locale, fixedDepth?: number): Block {
  const { map, context, isUpright } = edge;
  const { scaledPx } = context;
  const figureDepth = (isUpright ? edge.figure.width : edge.figure.height) ?? Infinity;
  const longest = scaledPx(isUpright ? LONGEST_ROW_LABEL : LONGEST_COLUMN_LABEL);
  const length = map.axis.size ? Infinity : Math.min(longest, figureDepth * MOST_SHARE);
  const room = Math.min(
    length,
    (fixedDepth ?? Infinity) - scaledPx(LABEL_OFFSET - (isUpright ? 0 : 1)),
  );
  // A slanted label is longer than it is deep.
  const slantedRoom = Math.min(
    length,
    (room + scaledPx(3)) * Math.SQRT2 - scaledPx(LABEL_PITCH - 1),
  );
  const chosen = chooseTicks(edge, locale, room, slantedRoom);
  const { direction, note } = chosen;
  const isInSight = (tick: AxisTick): boolean =>
    !map.bands.scroll ||
    isTextInSight(map.bands, tick.at, extentOf(tick, chosen, edge) - scaledPx(4));
  const ticks = chosen.ticks.filter((tick) => tick.label !== "" && isInSight(tick));

  const hasLeaders = ticks.some(({ pointsTo }) => pointsTo !== undefined);
  const hasLines = !hasLeaders && needsTickLines(edge, chosen.ticks.length);
  const offset = scaledPx(
    LABEL_OFFSET + (hasLeaders ? LEADER_DEPTH : hasLines ? 1 : 0) - (isUpright ? 0 : 1),
  );
  const reachOf = ({ width, height }: Size): number => {
    if (direction === "along") return height;
    return direction === "away" ? width : (width + height) * Math.SQRT1_2 - scaledPx(3);
  };
  let depth = 0;
  for (const { label } of ticks) {
    const size = { width: context.width(label), height: context.height(label) };
    depth = Math.max(depth, offset + reachOf(size));
  }
  // A scrolled axis keeps room for the labels that are out of sight.
  if (map.bands.scroll) {
    const all = map.axis.ticks?.map(({ label }) => label) ?? (map.isLabelled ? map.labels! : []);
    depth = Math.max(depth, offset + Math.min(reachOf(largestLabel(all, context)), room));
  }

  const marks: Mark[] = ticks.flatMap((tick) => [
    ...(hasLines ? [tickLine(tick, edge)] : []),
    labelMark(tick, chosen, offset, edge),
  ]);
  if (hasLeaders) marks.push(leaderLines(ticks, edge));
  const labels = (): AxisLabel[] =>
    ticks.map((tick) => ({ ...tick, extent: extentOf(tick, chosen, edge) }));
  const box = edge.box([0, edge.length], [scaledPx(2), depth + scaledPx(4)]);
  if (note) {
    const middle = Math.min(context.width(note), edge.length) / 2;
    marks.push(edge.textAlong(note, middle, depth + context.height(note) / 2));
    depth += context.height(note);
  }
  const isSlanted = direction === "slanted";
  const axis = isUpright ? "y" : "x";
  const lean = isSlanted ? -outwards(edge.side) : 0;
  return { marks, depth, targets: [{ kind: "labels", axis, box, labels, lean }] };
}

/** Tick lines would be clutter where every cell has its label, or where a label names a stretch. */
function needsTickLines({ map, context }: Edge, count: number): boolean {
  const { axis, bands, positionScale, isLabelled } = map;
  if (axis.ticks) return !axis.dateLabels && usualPitch(map) < context.scaledPx(LABEL_PITCH) / 2;
  const [start, end] = cellSpan(bands);
  return (positionScale !== undefined && !isLabelled) || count < end - start;
}

/** A label's length along the axis. */
function extentOf({ label }: AxisTick, { direction }: ChosenTicks, { context }: Edge): number {
  if (direction === "along") return context.width(label);
  return context.height(label) * (direction === "slanted" ? Math.SQRT2 : 1);
}

function labelMark(
  tick: AxisTick,
  { direction }: ChosenTicks,
  offset: number,
  edge: Edge,
): TextMark {
  const { at, label } = tick;
  const { scaledPx, height } = edge.context;
  if (direction === "away") return edge.textAway(label, at, offset);
  const extraLines = height(label) - scaledPx(LABEL_PITCH);
  return direction === "along"
    ? edge.textAlong(label, at, offset + scaledPx(6) + extraLines / 2)
    : edge.textAway(label, at, offset + scaledPx(2) + (extraLines * Math.SQRT1_2) / 2, {
        slants: true,
      });
}

function tickLine({ at }: AxisTick, { context, rect, length }: Edge): Mark {
  const thickness = context.scaledPx(1);
  const start = clamp(Math.round(at - thickness / 2), 0, length - thickness);
  return rect([start, start + thickness], [0, context.scaledPx(TICK_LENGTH)], context.theme.line);
}

/** A line from each tick's place on the plot's edge to its label. */
function leaderLines(ticks: readonly AxisTick[], { context, point }: Edge): Mark {
  const { scaledPx } = context;
  const stroke = scaledPx(0.7);
  // A line is sharp when both of its sides lie on whole pixels.
  const sharp = (pixel: number): number => Math.round(pixel - stroke / 2) + stroke / 2;
  const lines = ticks.map(({ at, pointsTo = at }) => [
    point(sharp(pointsTo), stroke / 2),
    point(sharp(pointsTo), scaledPx(TICK_LENGTH)),
    point(sharp(at), scaledPx(LEADER_DEPTH)),
    point(sharp(at), scaledPx(LEADER_DEPTH + TICK_LENGTH - 1)),
  ]);
  return path(lines, stroke, context.theme.line);
}
