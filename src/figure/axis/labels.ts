import type { Locale } from "../../text/locale.ts";
import type { Block } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";
import type { Mark } from "../marks.ts";
import { LABEL_PITCH } from "../pen.ts";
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
const [TICK_LENGTH, LABEL_OFFSET] = [4, 7];

/** An axis's ticks and their labels. `most` is the depth that they may take, if that is fixed. */
export function tickBlock(edge: Edge, locale: Locale, most?: number): Block {
  const { map, pen } = edge;
  const { px } = pen;
  const figureDepth = (edge.isUpright ? edge.figure.width : edge.figure.height) ?? Infinity;
  const usual = Math.min(px(edge.isUpright ? 200 : 150), figureDepth * 0.28);
  const room = most === undefined ? usual : most - px(LABEL_OFFSET);
  const { ticks, run } =
    map.isLabelled && !map.axis.ticks ? setLabels(edge, room) : setValues(edge, locale, room);

  // A tick line is clutter where every cell has its label, or where a label names a stretch.
  const [start, end] = cellSpan(map.bands);
  const hasValues = map.continuum !== undefined && !map.isLabelled;
  const hasLines = !map.axis.ticks && (hasValues || ticks.length < end - start);
  const offset = px(LABEL_OFFSET + (hasLines ? 1 : 0) - (edge.isUpright ? 0 : 1));
  const marks: Mark[] = [];
  let depth = 0;
  for (const { at, label } of ticks) {
    const text =
      run === "along"
        ? edge.textAlong(label, at, offset + px(6))
        : edge.textAway(label, at, offset + (run === "slant" ? px(2) : 0), {
            slants: run === "slant",
          });
    if (label === "") continue;
    const line = Math.max(0, Math.min(Math.round(at - px(1) / 2), edge.length - px(1)));
    if (hasLines) marks.push(edge.rect([line, line + px(1)], [0, px(TICK_LENGTH)], pen.tones.line));
    marks.push(text);
    const width = pen.width(label);
    const reach = { along: px(LABEL_PITCH), away: width, slant: width * Math.SQRT1_2 + px(6) };
    depth = Math.max(depth, offset + reach[run]);
  }
  return { marks, depth };
}

/** Labels lie flat if they can. Above and below the plot they may slant, then stand upright. */
function setLabels(edge: Edge, room: number): Setting {
  const { map, pen } = edge;
  const { px } = pen;
  const pitch = cellPitch(map);
  const cut = (spacing: number, longest: number): Tick[] =>
    shortened(labelTicks(map, spacing), edge, longest);
  const lineSpacing = px(pitch >= px(LABEL_PITCH) ? LABEL_PITCH : LABEL_PITCH + 2);
  if (edge.isUpright) return { run: "away", ticks: cut(lineSpacing, room) };

  const widest = widestLabel(map.labels!, cellSpan(map.bands), pen);
  if (widest + px(6) <= pitch || pitch >= px(120)) {
    return { run: "along", ticks: flat(cut(1, pitch - px(6)), edge) };
  }
  const isShallow = room < px(2 * LABEL_PITCH);
  if (isShallow || (isSequence(map) && widest <= px(120))) {
    const longest = Math.min(widest, px(120));
    return { run: "along", ticks: flat(cut(longest + px(14), px(120)), edge) };
  }
  const slantSpacing = px(LABEL_PITCH * Math.SQRT2);
  return pitch >= slantSpacing
    ? { run: "slant", ticks: cut(slantSpacing, room) }
    : { run: "away", ticks: cut(lineSpacing, room) };
}

function setValues(edge: Edge, locale: Locale, room: number): Setting {
  const { map, pen } = edge;
  const ticks = valueTicks(map, edge.length / pen.px(edge.isUpright ? 56 : 80), locale);
  // A number that is cut short would be another number, so one with no room is turned instead.
  const areTooWide = !map.axis.ticks && ticks.some(({ label }) => pen.width(label) > room);
  if (!edge.isUpright || areTooWide) return { run: "along", ticks: flat(ticks, edge) };
  const clear = dropCollisions(ticks, () => pen.px(LABEL_PITCH) - 1);
  return { run: "away", ticks: shortened(clear, edge, room) };
}

function shortened(ticks: readonly Tick[], { pen }: Edge, room: number): Tick[] {
  const labels = pen.fitAll(
    ticks.map(({ label }) => label),
    room,
  );
  return ticks.map(({ at }, i) => ({ at, label: labels[i] }));
}

/** Ticks that were asked for by name may stand closer. */
function flat(ticks: readonly Tick[], { pen, map }: Edge): Tick[] {
  return dropCollisions(ticks, (label) => pen.width(label) + pen.px(map.axis.ticks ? 2 : 6));
}
