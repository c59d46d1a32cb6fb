import type { Locale } from "../../text/locale.ts";
import type { Block } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import type { Mark } from "../marks.ts";
import { LABEL_PITCH } from "../layout-context.ts";
import { cellSpan } from "./bands.ts";
import { cellPitch, isSequence, labelTicks, widestLabel } from "./label-ticks.ts";
import { dropCollisions, type Tick } from "./ticks.ts";
import { valueTicks } from "./value-ticks.ts";

/** Ticks, and whether their labels run along the edge, away from it, or at a slant. */
interface Setting {
  ticks: Tick[];
  run: "along" | "away" | "slant";
}

/** In CSS pixels. */
const TICK_LENGTH = 4;
const LABEL_OFFSET = 7;

/** An axis's ticks and their labels. `most` is the depth that they may take, if that is fixed. */
export function tickBlock(edge: Edge, locale: Locale, most?: number): Block {
  const { map, context } = edge;
  const { scaledPx } = context;
  const figureDepth = (edge.isUpright ? edge.figure.width : edge.figure.height) ?? Infinity;
  const usual = Math.min(scaledPx(edge.isUpright ? 200 : 150), figureDepth * 0.28);
  const room = most === undefined ? usual : most - scaledPx(LABEL_OFFSET);
  const { ticks, run } =
    map.isLabelled && !map.axis.ticks ? setLabels(edge, room) : setValues(edge, locale, room);

  // A tick line is clutter where every cell has its label, or where a label names a stretch.
  const [start, end] = cellSpan(map.bands);
  const hasValues = map.positionScale !== undefined && !map.isLabelled;
  const hasLines = !map.axis.ticks && (hasValues || ticks.length < end - start);
  const offset = scaledPx(LABEL_OFFSET + (hasLines ? 1 : 0) - (edge.isUpright ? 0 : 1));
  const marks: Mark[] = [];
  let depth = 0;
  for (const { at, label } of ticks) {
    const text =
      run === "along"
        ? edge.textAlong(label, at, offset + scaledPx(6))
        : edge.textAway(label, at, offset + (run === "slant" ? scaledPx(2) : 0), {
            slants: run === "slant",
          });
    if (label === "") continue;
    const line = Math.max(0, Math.min(Math.round(at - scaledPx(1) / 2), edge.length - scaledPx(1)));
    if (hasLines)
      marks.push(
        edge.rect([line, line + scaledPx(1)], [0, scaledPx(TICK_LENGTH)], context.theme.line),
      );
    marks.push(text);
    const width = context.width(label);
    const reach = {
      along: scaledPx(LABEL_PITCH),
      away: width,
      slant: width * Math.SQRT1_2 + scaledPx(6),
    };
    depth = Math.max(depth, offset + reach[run]);
  }
  return { marks, depth };
}

/** Labels lie flat if they can. Above and below the plot they may slant, then stand upright. */
function setLabels(edge: Edge, room: number): Setting {
  const { map, context } = edge;
  const { scaledPx } = context;
  const pitch = cellPitch(map);
  const cut = (spacing: number, longest: number): Tick[] =>
    shortened(labelTicks(map, spacing), edge, longest);
  const lineSpacing = scaledPx(pitch >= scaledPx(LABEL_PITCH) ? LABEL_PITCH : LABEL_PITCH + 2);
  if (edge.isUpright) return { run: "away", ticks: cut(lineSpacing, room) };

  const widest = widestLabel(map.labels!, cellSpan(map.bands), context);
  if (widest + scaledPx(6) <= pitch || pitch >= scaledPx(120)) {
    return { run: "along", ticks: flat(cut(1, pitch - scaledPx(6)), edge) };
  }
  const isShallow = room < scaledPx(2 * LABEL_PITCH);
  if (isShallow || (isSequence(map) && widest <= scaledPx(120))) {
    const longest = Math.min(widest, scaledPx(120));
    return { run: "along", ticks: flat(cut(longest + scaledPx(14), scaledPx(120)), edge) };
  }
  const slantSpacing = scaledPx(LABEL_PITCH * Math.SQRT2);
  return pitch >= slantSpacing
    ? { run: "slant", ticks: cut(slantSpacing, room) }
    : { run: "away", ticks: cut(lineSpacing, room) };
}

function setValues(edge: Edge, locale: Locale, room: number): Setting {
  const { map, context } = edge;
  const ticks = valueTicks(map, edge.length / context.scaledPx(edge.isUpright ? 56 : 80), locale);
  // A number that is cut short would be another number, so one with no room is turned instead.
  const areTooWide = !map.axis.ticks && ticks.some(({ label }) => context.width(label) > room);
  if (!edge.isUpright || areTooWide) return { run: "along", ticks: flat(ticks, edge) };
  const clear = dropCollisions(ticks, () => context.scaledPx(LABEL_PITCH) - 1);
  return { run: "away", ticks: shortened(clear, edge, room) };
}

function shortened(ticks: readonly Tick[], { context }: Edge, room: number): Tick[] {
  const labels = context.fitAll(
    ticks.map(({ label }) => label),
    room,
  );
  return ticks.map(({ at }, i) => ({ at, label: labels[i] }));
}

/** Ticks that were asked for by name may stand closer. */
function flat(ticks: readonly Tick[], { context, map }: Edge): Tick[] {
  return dropCollisions(
    ticks,
    (label) => context.width(label) + context.scaledPx(map.axis.ticks ? 2 : 6),
  );
}
