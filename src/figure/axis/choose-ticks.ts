import type { Locale } from "../../text/locale.ts";
import { LABEL, LABEL_PITCH } from "../layout-context.ts";
import type { Edge } from "../layout/edge.ts";
import { cellSpan } from "./bands.ts";
import { isSequence } from "./is-sequence.ts";
import { labelsOfCells, largestLabel } from "./label-size.ts";
import { labelTicks, usualPitch } from "./label-ticks.ts";
import { spread } from "./spread.ts";
import { dropCollisions } from "./ticks.ts";
import { type AxisTick, unnamedDate, valueTicks } from "./value-ticks.ts";

/** The ticks that an axis shows, and how their labels are turned. */
export interface ChosenTicks {
  ticks: AxisTick[];
  /** Labels run along the edge, away from it, or away from it at 45 degrees. */
  direction: "along" | "away" | "slanted";
  /** A line to write beyond the labels: the date, if they are all times of one day. */
  note?: string;
}

// These are in CSS pixels.
/** A label up to this wide may lie flat, even if that leaves no room for its neighbours. */
export const WIDEST_FLAT_LABEL = 120;
/** The least space between two flat labels. */
export const FLAT_LABEL_GAP = 6;
/** The depth that leader lines add. */
export const LEADER_DEPTH = 14;
/** How far a label may be moved from its tick before it needs a leader line. */
const UNNOTICED_MOVE = 1;

/**
 * Chooses an axis's ticks, and cuts their labels to reach at most `room` pixels from the plot.
 * Slanted labels are cut to the length `slantedRoom`.
 */
export function chooseTicks(
  edge: Edge,
  locale: Locale,
  room: number,
  slantedRoom: number,
): ChosenTicks {
  const { axis, isLabelled } = edge.map;
  if (axis.ticks) return givenTicks(edge, locale, room);
  return isLabelled ? cellTicks(edge, room, slantedRoom) : roundTicks(edge, locale, room);
}

/** The labels of rows or columns. They lie flat if they fit, or else slant, or else stand upright. */
function cellTicks(edge: Edge, room: number, slantedRoom: number): ChosenTicks {
  const { map, context } = edge;
  const { scaledPx } = context;
  const pitch = usualPitch(map);
  const line = scaledPx(LABEL_PITCH);
  const turned = (): ChosenTicks => {
    const ticks = labelTicks(map, pitch >= line ? line : scaledPx(LABEL_PITCH + 2));
    return { direction: "away", ticks: fitted(ticks, edge, room, pitch) };
  };
  const flat = (spacing: number, width: number): ChosenTicks => ({
    direction: "along",
    ticks: clearWhenFlat(fitted(labelTicks(map, spacing), edge, width, room), edge),
  });
  if (edge.isUpright) return turned();

  // All of a scrolled axis is measured, so that its labels do not turn as it moves.
  const cells = cellSpan(map.bands.scroll?.whole ?? map.bands);
  const largest = largestLabel(labelsOfCells(map.labels!, cells), context);
  const flatRoom = pitch - scaledPx(FLAT_LABEL_GAP);
  const widestFlat = scaledPx(WIDEST_FLAT_LABEL);
  if (largest.width <= flatRoom || pitch >= widestFlat) return flat(1, flatRoom);
  const isTooShallow = room < Math.min(2 * line, largest.width);
  if (isTooShallow || (isSequence(map) && largest.width <= widestFlat)) {
    return flat(Math.min(largest.width, widestFlat) + scaledPx(14), widestFlat);
  }
  // A slanted label reaches past the plot's end, where a scrolled plot has no room for it.
  if (map.bands.scroll || pitch < Math.round(largest.height * Math.SQRT2)) return turned();
  return {
    direction: "slanted",
    ticks: fitted(labelTicks(map, line), edge, slantedRoom, largest.height),
  };
}

/** Ticks at round numbers or times. */
function roundTicks(edge: Edge, locale: Locale, room: number): ChosenTicks {
  const { map, context, length, isUpright } = edge;
  const ticks = valueTicks(map, length / context.scaledPx(isUpright ? 56 : 80), locale);
  const date = unnamedDate(map, ticks, locale);
  // A number that was cut short would read as another number, so one with no room is turned.
  if (isUpright && ticks.every(({ label }) => context.width(label) <= room)) {
    const dated = date && context.width(date) <= room ? withDate(ticks, date, "\n", edge) : ticks;
    return { direction: "away", ticks: clearWhenTurned(dated, edge) };
  }
  const hasNote = date !== undefined && room >= 2 * context.height(date);
  const dated = date && !hasNote ? withDate(ticks, date, " ", edge) : ticks;
  return {
    direction: "along",
    ticks: clearWhenFlat(dated, edge),
    note: hasNote ? date : undefined,
  };
}

/** Adds a date to the first tick that is far enough from the plot's ends, and puts that tick first. */
function withDate(ticks: AxisTick[], date: string, separator: string, edge: Edge): AxisTick[] {
  const extentOf = separator === "\n" ? edge.context.height : edge.context.width;
  for (const tick of ticks) {
    const label = date + separator + tick.label;
    const reach = extentOf(label) / 2;
    if (tick.at < reach || tick.at + reach > edge.length) continue;
    return [{ ...tick, label }, ...ticks.filter((other) => other !== tick)];
  }
  return ticks;
}

/** The caller's own ticks. Crowded labels are spread out, and thinned only if they cannot all fit. */
function givenTicks(edge: Edge, locale: Locale, room: number): ChosenTicks {
  const { map, context, isUpright } = edge;
  const ticks = valueTicks(map, Infinity, locale).filter(({ label }) => label !== "");
  const turn = (direction: "along" | "away", depth: number): ChosenTicks => ({
    direction,
    ticks:
      direction === "along"
        ? fitted(ticks, edge, edge.length, depth)
        : fitted(ticks, edge, depth, Infinity),
  });
  const natural = turn(isUpright ? "away" : "along", room);
  const clear = (isUpright ? clearWhenTurned : clearWhenFlat)(natural.ticks, edge);
  // A calendar's month and weekday names form a sequence, so some may be left out.
  if (clear.length === ticks.length || map.axis.dateLabels) return { ...natural, ticks: clear };

  const depth = room - context.scaledPx(LEADER_DEPTH);
  const line = context.scaledPx(LABEL_PITCH);
  return (
    (!isUpright && depth >= line && spreadOut(turn("along", depth), edge)) ||
    (depth >= 2 * line && spreadOut(turn("away", depth), edge)) || { ...natural, ticks: clear }
  );
}

/** The same ticks with their labels moved apart, if the axis is long enough for that. */
function spreadOut({ direction, ticks }: ChosenTicks, edge: Edge): ChosenTicks | undefined {
  const { scaledPx, width, height } = edge.context;
  const ordered = ticks.toSorted((a, b) => a.at - b.at);
  const extents = ordered.map(({ label }) =>
    direction === "along" ? width(label) + scaledPx(FLAT_LABEL_GAP) : height(label),
  );
  if (extents.reduce((sum, extent) => sum + extent) > edge.length) return undefined;
  const wanted = ordered.map(({ at }) => at);
  const middles = spread(wanted, extents, [0, edge.length]);
  const isMoved = middles.some((at, i) => Math.abs(at - wanted[i]) > scaledPx(UNNOTICED_MOVE));
  return {
    direction,
    ticks: ordered.map((tick, i) => ({
      ...tick,
      at: middles[i],
      pointsTo: isMoved ? tick.at : undefined,
    })),
  };
}

/** Cuts labels to a width, and to as many lines as fit in a height. */
function fitted(ticks: AxisTick[], { context }: Edge, width: number, height: number): AxisTick[] {
  const given = ticks.map(({ label }) => label);
  return context.fitAll(given, width, LABEL, height).map((label, i) => ({
    at: ticks[i].at,
    cell: ticks[i].cell,
    label,
    uncut: label !== given[i] && label.includes("…") ? given[i] : undefined,
  }));
}

/** The caller's own ticks may stand closer together than ours. */
function clearWhenFlat(ticks: readonly AxisTick[], { context, map }: Edge): AxisTick[] {
  const gap = context.scaledPx(map.axis.ticks ? 2 : FLAT_LABEL_GAP);
  return dropCollisions(ticks, (label) => context.width(label) + gap);
}

function clearWhenTurned(ticks: readonly AxisTick[], { context }: Edge): AxisTick[] {
  return dropCollisions(ticks, (label) => context.height(label) - 1);
}
