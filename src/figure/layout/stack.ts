import type { Span } from "../axis/bands.ts";
import { type Box, type Mark, moved, overlaps, type Point } from "../marks.ts";
import type { Margins, Part, Plot, Side, Target } from "./block.ts";
import { type Bounds, edgeOf, isUpright, outwards } from "./edge.ts";

/** How far from the plot a block starts, and how deep it is. */
export interface Berth {
  away: number;
  depth: number;
}

/** A block in its place, counted from the plot's corner. */
export interface Placed extends Berth {
  part: Part;
  marks: Mark[];
  targets: Target[];
  /** Around each mark's ink. */
  boxes: Box[];
}

/** The blocks around a plot, in the order of their parts, and how deep each side's pile is. */
export interface Stack {
  blocks: Placed[];
  depths: Margins;
}

/** Between an outer block and the ink of the others, in CSS pixels. */
const CLEARANCE = 8;

/**
 * Piles each side's parts outwards from the plot, then finds room for captions, then the outer parts.
 * With `berths`, each part stays where an earlier stack put it.
 */
export function stack(
  parts: readonly Part[],
  plot: Plot,
  boundsOf: (part: Part) => Bounds,
  berths?: readonly Berth[],
): Stack {
  const { pen } = plot;
  const depths: Margins = { top: 0, right: 0, bottom: 0, left: 0 };
  const placed = new Map<Part, Placed>();
  const ink = (): Box[] => [...placed.values()].flatMap(({ boxes }) => boxes);

  const place = (part: Part): (() => void) => {
    const bounds = boundsOf(part);
    const block = part.block(edgeOf(part.side, plot, bounds));
    const depth = bounds.depth ?? Math.ceil(block.depth);
    const isShown = (mark: Mark): boolean =>
      mark.kind !== "text" ||
      (mark.text !== "" && isWithin(pen.boxOf(mark), part.side, bounds.within));
    const marks = block.marks.filter(isShown);
    const boxes = marks.map(pen.boxOf);
    let away = depths[part.side] + (depth > 0 ? (part.gap ?? 0) : 0);
    if (berths) away = berths[parts.indexOf(part)].away;
    else if (part.isOuter && depth > 0) {
      const inTheWay = part.spansFigure ? ink() : ink().filter(isAbreast(part.side, boxes));
      away = Math.max(away, reach(inTheWay, part.side, plot) + pen.px(CLEARANCE));
    }
    depths[part.side] = away + depth;
    const [dx, dy] = corner(part.side, away, plot);
    const own: Placed = {
      part,
      away,
      depth,
      marks: marks.map((mark) => moved(mark, dx, dy)),
      boxes: boxes.map((box) => moved(box, dx, dy)),
      targets: (block.targets ?? []).map((target) => ({
        ...target,
        box: moved(target.box, dx, dy),
      })),
    };
    placed.set(part, own);
    const captions = (block.captions ?? []).filter((caption) => caption.every(isShown));
    return () =>
      addCaption(
        own,
        captions.map((caption) => caption.map((mark) => moved(mark, dx, dy))),
        ink(),
        plot,
      );
  };

  const captions = parts.filter((part) => !part.isOuter).map(place);
  for (const add of captions) add();
  for (const part of parts) if (part.isOuter) place(part);
  return { blocks: parts.map((part) => placed.get(part)!), depths };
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

/** Adds the first caption that is clear of what is `taken`. */
function addCaption(
  own: Placed,
  captions: readonly Mark[][],
  taken: readonly Box[],
  { pen }: Plot,
): void {
  const isClear = (mark: Mark): boolean => !taken.some((other) => overlaps(pen.boxOf(mark), other));
  const marks = captions.find((caption) => caption.every(isClear)) ?? [];
  own.marks.push(...marks);
  own.boxes.push(...marks.map(pen.boxOf));
}

function corner(side: Side, away: number, { x, y }: Plot): Point {
  const length = (isUpright(side) ? x : y).bands.size;
  const offset = outwards(side) > 0 ? length + away : -away;
  return isUpright(side) ? [offset, 0] : [0, offset];
}

/** Tells whether a box lies level with some part of a block that is going on a side. */
function isAbreast(side: Side, block: readonly Box[]): (box: Box) => boolean {
  const spans = block.map((box) => spanAlong(box, side));
  const start = spans.reduce((least, span) => Math.min(least, span[0]), Infinity);
  const end = spans.reduce((most, span) => Math.max(most, span[1]), -Infinity);
  return (box) => spanAlong(box, side)[0] <= end && spanAlong(box, side)[1] >= start;
}

function isWithin(box: Box, side: Side, within: Span): boolean {
  const [start, end] = spanAlong(box, side);
  return start >= within[0] && end <= within[1];
}

function spanAlong({ x, y, width, height }: Box, side: Side): Span {
  return isUpright(side) ? [y, y + height] : [x, x + width];
}
