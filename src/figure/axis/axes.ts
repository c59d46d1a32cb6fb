import { categoryTicks, isCategorical, measuredTicks } from "./axis-ticks.ts";
import { type Bands, cellSpan } from "./bands.ts";
import type { Direction } from "./direction.ts";
import { type Mark, rect } from "../marks.ts";
import { CAPTION, type Pen } from "../pen.ts";
import { dropCollisions, type Tick } from "./ticks.ts";

/** An axis laid out along a plot's edge, which passes through (0, 0). */
export interface AxisBlock {
  marks: Mark[];
  /** How far it reaches away from the plot. */
  depth: number;
  /** How far its labels reach past the plot's two ends. */
  overhang: [start: number, end: number];
}

export const NO_AXIS: AxisBlock = { marks: [], depth: 0, overhang: [0, 0] };

/** The least distance between two lines of labels. */
export const LABEL_PITCH = 13;
const TICK_LENGTH = 4;
const TITLE_DEPTH = 22;
/** Labels measured to decide how an axis is set. Those that are shown are all measured. */
const SAMPLE = 120;

/** The axis left of the plot. `room` is the most that a label may take. */
export function leftAxis(direction: Direction, bands: Bands, pen: Pen, room: number): AxisBlock {
  const { px, tones } = pen;
  const isEvery = bands.size + bands.gap >= visibleCount(bands) * px(LABEL_PITCH);
  const candidates = isCategorical(direction)
    ? categoryTicks(direction, bands, px(isEvery ? LABEL_PITCH : LABEL_PITCH + 3))
    : measuredTicks(direction, bands, bands.size / px(56));
  const ticks = dropCollisions(candidates, () => px(LABEL_PITCH) - 1);
  const hasLines = needsLines(direction, bands, ticks);
  const offset = px(hasLines ? TICK_LENGTH + 4 : 7);
  const block: AxisBlock = { marks: [], depth: 0, overhang: [0, 0] };
  for (const tick of shorten(ticks, pen, room)) {
    const { label } = tick;
    if (hasLines)
      block.marks.push(
        rect(-px(TICK_LENGTH), lineAt(tick, bands, pen), px(TICK_LENGTH), px(1), tones.line),
      );
    block.marks.push(pen.text(label, -offset, tick.at, { anchor: "end" }));
    grow(block, offset + pen.width(label), px(7) - tick.at, tick.at + px(7) - bands.size);
  }
  return withTitle(block, direction, bands, pen);
}

/** The axis below the plot. Labels lie flat if they can, then slant, then stand upright. */
export function bottomAxis(direction: Direction, bands: Bands, pen: Pen, room: number): AxisBlock {
  const { px, tones } = pen;
  const { angle, ticks } = isCategorical(direction)
    ? arrangeCategories(direction, bands, pen, room)
    : { angle: 0, ticks: flat(measuredTicks(direction, bands, bands.size / px(80)), pen) };
  const hasLines = needsLines(direction, bands, ticks);
  const offset = px(hasLines ? TICK_LENGTH + 3 : 6);
  const block: AxisBlock = { marks: [], depth: 0, overhang: [0, 0] };
  for (const tick of ticks) {
    const { at, label } = tick;
    const width = pen.width(label);
    if (hasLines)
      block.marks.push(rect(lineAt(tick, bands, pen), 0, px(1), px(TICK_LENGTH), tones.line));
    if (angle === 0) {
      block.marks.push(pen.text(label, at, offset + px(6), { anchor: "middle" }));
      grow(block, offset + px(13), width / 2 - at, at + width / 2 - bands.size);
    } else {
      const [across, down] =
        angle === -90 ? [0, width] : [width * Math.SQRT1_2, width * Math.SQRT1_2 + px(6)];
      block.marks.push(
        pen.text(label, at, offset + px(angle === -90 ? 0 : 2), { anchor: "end", angle }),
      );
      grow(block, offset + down, across + px(6) - at, at + px(6) - bands.size);
    }
  }
  return withTitle(block, direction, bands, pen);
}

/** The widest of a sample of the labels from `start` up to `end`. */
export function widestLabel(
  labels: readonly string[],
  start: number,
  end: number,
  pen: Pen,
): number {
  let widest = 0;
  const stride = Math.ceil((end - start) / SAMPLE);
  for (let cell = start; cell < end; cell += stride)
    widest = Math.max(widest, pen.width(labels[cell]));
  return widest;
}

function arrangeCategories(
  direction: Direction,
  bands: Bands,
  pen: Pen,
  room: number,
): { angle: number; ticks: Tick[] } {
  const { px } = pen;
  const { labels = [] } = direction;
  const [start, end] = cellSpan(bands);
  const pitch = (bands.size + bands.gap) / (end - start);
  const widest = widestLabel(labels, start, end, pen);
  const cut = (spacing: number, longest: number): Tick[] =>
    shorten(categoryTicks(direction, bands, spacing), pen, longest);

  if (widest + px(6) <= pitch || pitch >= px(120))
    return { angle: 0, ticks: cut(1, pitch - px(6)) };
  // A reader can fill in skipped numbers and dates, but not skipped names.
  const isSequence =
    [start, end - 1].every((cell) => /^[-−]?\d/.test(labels[cell])) && widest <= px(120);
  if (isSequence)
    return { angle: 0, ticks: flat(categoryTicks(direction, bands, widest + px(14)), pen) };
  if (pitch >= px(LABEL_PITCH * Math.SQRT2)) return { angle: -45, ticks: cut(1, room) };
  return {
    angle: -90,
    ticks: cut(px(pitch >= px(LABEL_PITCH) ? LABEL_PITCH : LABEL_PITCH + 3), room),
  };
}

function shorten(ticks: readonly Tick[], pen: Pen, room: number): Tick[] {
  const labels = pen.fitAll(
    ticks.map(({ label }) => label),
    room,
  );
  return ticks.map(({ at }, i) => ({ at, label: labels[i] }));
}

function flat(ticks: readonly Tick[], pen: Pen): Tick[] {
  return dropCollisions(ticks, (label) => pen.width(label) + pen.px(6));
}

/** A tick line is clutter where every cell has its label, or where a label names a stretch. */
function needsLines({ axis }: Direction, bands: Bands, ticks: readonly Tick[]): boolean {
  return !axis.ticks && (axis.extent !== undefined || ticks.length < visibleCount(bands));
}

function visibleCount({ cells, count }: Bands): number {
  return cells[count] - cells[0];
}

function lineAt({ at }: Tick, bands: Bands, { px }: Pen): number {
  return Math.max(0, Math.min(Math.round(at - px(1) / 2), bands.size - px(1)));
}

function grow(block: AxisBlock, depth: number, start: number, end: number): void {
  block.depth = Math.max(block.depth, Math.ceil(depth));
  block.overhang = [
    Math.max(block.overhang[0], Math.ceil(start)),
    Math.max(block.overhang[1], Math.ceil(end)),
  ];
}

function withTitle(block: AxisBlock, { name, axis }: Direction, bands: Bands, pen: Pen): AxisBlock {
  if (!axis.title) return block;
  const title = pen.fit(axis.title, bands.size + pen.px(16), CAPTION);
  const depth = block.depth + pen.px(TITLE_DEPTH);
  const [along, away] = [bands.size / 2, depth - pen.px(7)];
  const mark =
    name === "xAxis"
      ? pen.text(title, along, away, { style: CAPTION, anchor: "middle" })
      : pen.text(title, -away, along, { style: CAPTION, anchor: "middle", angle: -90 });
  return { ...block, marks: [...block.marks, mark], depth };
}
