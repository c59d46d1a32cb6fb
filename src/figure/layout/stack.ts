import { type Box, type Mark, moved, overlaps, type Point } from "../marks.ts";
import type { Block, Margins, Part, Plot, Side, Target } from "./block.ts";
import { type Bounds, edgeOf, isUpright, outwards } from "./edge.ts";

/** A block in its place, counted from the plot's corner. */
export interface Placed {
  part: Part;
  depth: number;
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

/** Between the ink of two blocks, in CSS pixels. */
const CLEARANCE = 4;

/** Piles each side's parts outwards from the plot, then finds room for captions, then the outer parts. */
export function stack(parts: readonly Part[], plot: Plot, boundsOf: (part: Part) => Bounds): Stack {
  const { pen } = plot;
  const depths: Margins = { top: 0, right: 0, bottom: 0, left: 0 };
  const placed = new Map<Part, Placed>();
  const ink = (): Box[] => [...placed.values()].flatMap(({ boxes }) => boxes);

  const place = (part: Part): (() => void) => {
    const bounds = boundsOf(part);
    const block = part.block(edgeOf(part.side, plot, bounds));
    const depth = bounds.depth ?? Math.ceil(block.depth);
    const marks = block.marks.filter(isVisible);
    const boxes = marks.map(pen.boxOf);
    let away = depths[part.side] + (depth > 0 ? (part.gap ?? 0) : 0);
    if (part.isOuter && depth > 0) {
      const inTheWay = part.spansFigure ? ink() : ink().filter(isAbreast(part.side, boxes, plot));
      away = Math.max(away, reach(inTheWay, part.side, plot) + pen.px(2 * CLEARANCE));
    }
    depths[part.side] = away + depth;
    const [dx, dy] = corner(part.side, away, plot);
    const own: Placed = {
      part,
      depth,
      marks: marks.map((mark) => moved(mark, dx, dy)),
      boxes: boxes.map((box) => moved(box, dx, dy)),
      targets: (block.targets ?? []).map((target) => ({
        ...target,
        box: moved(target.box, dx, dy),
      })),
    };
    placed.set(part, own);
    return () => addCaption(own, block, [dx, dy], ink, plot);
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

function addCaption(
  own: Placed,
  block: Block,
  [dx, dy]: Point,
  ink: () => Box[],
  { pen }: Plot,
): void {
  if (!block.captions) return;
  const taken = ink();
  for (const caption of block.captions) {
    const marks = caption.filter(isVisible).map((mark) => moved(mark, dx, dy));
    const boxes = marks.map(pen.boxOf);
    if (boxes.some((box) => taken.some((other) => overlaps(box, other)))) continue;
    own.marks.push(...marks);
    own.boxes.push(...boxes);
    return;
  }
}

function corner(side: Side, away: number, { x, y }: Plot): Point {
  const length = (isUpright(side) ? x : y).bands.size;
  const offset = outwards(side) > 0 ? length + away : -away;
  return isUpright(side) ? [offset, 0] : [0, offset];
}

/** Tells whether a box lies level with some part of a block that is going on a side. */
function isAbreast(side: Side, block: readonly Box[], { pen }: Plot): (box: Box) => boolean {
  const [at, length] = isUpright(side) ? (["y", "height"] as const) : (["x", "width"] as const);
  const start = block.reduce((least, box) => Math.min(least, box[at]), Infinity);
  const end = block.reduce((most, box) => Math.max(most, box[at] + box[length]), -Infinity);
  const slack = pen.px(1);
  return (box) => box[at] < end + slack && box[at] + box[length] > start - slack;
}

function isVisible(mark: Mark): boolean {
  return mark.kind !== "text" || mark.text !== "";
}
