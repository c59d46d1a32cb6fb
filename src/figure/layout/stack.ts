import { once } from "../../memo/once.ts";
import type { Span } from "../axis/bands.ts";
import { type Box, type Mark, moved, overlaps, type Point, union } from "../marks.ts";
import type { Margins, FigurePart, Plot, Side } from "./block.ts";
import type { Target } from "./target.ts";
import { type BlockBounds, edgeOf, isUpright, outwards } from "./edge.ts";

/** How far from the plot a block starts, and how deep it is. */
export interface Slot {
  away: number;
  depth: number;
}

/** A block in its place, counted from the plot's corner. */
export interface PlacedBlock extends Slot {
  part: FigurePart;
  marks: Mark[];
  targets: Target[];
  /** A box around each text, and one around all the other marks together. */
  boxes: Box[];
}

/** Between an outer block and the ink of the others, in CSS pixels. */
const CLEARANCE = 8;

/** The blocks around a plot. Those on each side are stacked outwards, and no two overlap in a corner. */
export class Stack {
  /** In the order of their parts. */
  readonly blocks: PlacedBlock[];
  /** How deep each side's stack is. */
  readonly depths: Margins = { top: 0, right: 0, bottom: 0, left: 0 };
  readonly #plot: Plot;
  /** The boxes of all that has been placed so far. */
  #ink: Box[] = [];

  /** With `slots`, each part stays where an earlier stack put it. */
  constructor(
    parts: readonly FigurePart[],
    plot: Plot,
    boundsOf: (part: FigurePart) => BlockBounds,
    slots?: readonly Slot[],
  ) {
    this.#plot = plot;
    const place = (part: FigurePart) =>
      this.#place(part, boundsOf(part), slots?.[parts.indexOf(part)]);
    const placeOuter = once(() => parts.filter(({ isOuter }) => isOuter).map(place));
    // Outer blocks that cannot move go first, so that the others' text keeps clear of them.
    if (slots) placeOuter();
    const inner = parts.filter(({ isOuter }) => !isOuter).map(place);
    // Captions take what room the inner blocks have left, and the outer ones make way for both.
    for (const { placed, captions } of inner) {
      this.#add(
        placed,
        captions.find((caption) => caption.every((mark) => this.#isClear(mark))) ?? [],
      );
    }
    const all = [...inner, ...placeOuter()];
    this.blocks = parts.map((part) => all.find(({ placed }) => placed.part === part)!.placed);
  }

  #place(
    part: FigurePart,
    bounds: BlockBounds,
    slot?: Slot,
  ): { placed: PlacedBlock; captions: Mark[][] } {
    const { side } = part;
    const edge = edgeOf(side, this.#plot, bounds);
    const block = part.block(edge);
    const depth = bounds.depth ?? Math.ceil(block.depth);
    const away = slot?.away ?? (depth > 0 ? this.#firstFree(part, block.marks) : this.depths[side]);
    this.depths[side] = Math.max(this.depths[side], away + depth);

    const [dx, dy] = corner(side, away, this.#plot);
    const shift = <Item extends Mark | Box>(item: Item): Item => moved(item, dx, dy);
    const isWithin = (mark: Mark, [start, end]: Span): boolean => {
      const span = spanAlong(edge.context.boxOf(mark), side);
      return span[0] >= start && span[1] <= end;
    };
    const mayStay = (mark: Mark): boolean =>
      mark.kind !== "text" ||
      part.spansFigure ||
      isWithin(mark, [0, edge.length]) ||
      (isWithin(mark, bounds.within) && this.#isClear(mark));
    const targets = (block.targets ?? []).map((target) => ({ ...target, box: shift(target.box) }));
    const placed: PlacedBlock = { part, away, depth, marks: [], boxes: [], targets };
    this.#add(placed, block.marks.filter(hasInk).map(shift).filter(mayStay));
    const captions = (block.captions ?? []).map((caption) => caption.map(shift));
    return { placed, captions: captions.filter((caption) => caption.every(mayStay)) };
  }

  /** How far from the plot a part can start. */
  #firstFree({ side, gap = 0, isOuter, spansFigure }: FigurePart, marks: readonly Mark[]): number {
    const { context } = this.#plot;
    const next = this.depths[side] + gap;
    if (!isOuter) return next;
    const spans = inkOf(marks.filter(hasInk), this.#plot).map((box) => spanAlong(box, side));
    const start = spans.reduce((least, span) => Math.min(least, span[0]), Infinity);
    const end = spans.reduce((most, span) => Math.max(most, span[1]), -Infinity);
    const inTheWay = this.#ink.filter(
      (box) => spansFigure || (spanAlong(box, side)[0] <= end && spanAlong(box, side)[1] >= start),
    );
    return Math.max(next, reach(inTheWay, side, this.#plot) + context.scaledPx(CLEARANCE));
  }

  #add(placed: PlacedBlock, marks: readonly Mark[]): void {
    const boxes = inkOf(marks, this.#plot);
    placed.marks = placed.marks.concat(marks);
    placed.boxes = placed.boxes.concat(boxes);
    this.#ink = this.#ink.concat(boxes);
  }

  #isClear(mark: Mark): boolean {
    const box = this.#plot.context.boxOf(mark);
    return !this.#ink.some((other) => overlaps(box, other));
  }
}

/** How far some boxes reach past one side of the plot. */
export function reach(boxes: readonly Box[], side: Side, { x, y }: Plot): number {
  const past = {
    top: (box: Box) => -box.y,
    right: (box: Box) => box.x + box.width - x.bands.size,
    bottom: (box: Box) => box.y + box.height - y.bands.size,
    left: (box: Box) => -box.x,
  }[side];
  return Math.ceil(boxes.reduce((most, box) => Math.max(most, past(box)), 0));
}

function inkOf(marks: readonly Mark[], { context }: Plot): Box[] {
  const texts = marks.filter((mark) => mark.kind === "text").map(context.boxOf);
  const shapes = marks.filter((mark) => mark.kind !== "text").map(context.boxOf);
  return shapes.length > 0 ? [...texts, shapes.reduce(union)] : texts;
}

function corner(side: Side, away: number, { x, y }: Plot): Point {
  const length = (isUpright(side) ? x : y).bands.size;
  const offset = outwards(side) > 0 ? length + away : -away;
  return isUpright(side) ? [offset, 0] : [0, offset];
}

function spanAlong({ x, y, width, height }: Box, side: Side): Span {
  return isUpright(side) ? [y, y + height] : [x, x + width];
}

function hasInk(mark: Mark): boolean {
  return mark.kind !== "text" || mark.text !== "";
}
