import { flatten, hex, type Rgba, unpack } from "../../color/rgba.ts";
import type { Box, Mark, RectMark } from "../../figure/marks.ts";
import { type Context, type Families, paintMarks } from "../../render/canvas.ts";

// A viewer smooths the edge of each shape by itself, so the paper shows between two that merely
// touch. Here each tile runs on under those that are painted after it, and a clip to the outline of
// them all keeps it out of the gaps.

/** What tiles are painted on. */
export interface Sheet {
  context: Context;
  families: Families;
  background: Rgba;
  /** How far a tile runs on, in the figure's pixels. */
  overlap: number;
}

const isOpaque = (color: Rgba): boolean => unpack(color)[3] === 255;

/** Paints marks, with no seam in a row of rectangles such as a colour bar. */
export function paintSeamless(sheet: Sheet, marks: readonly Mark[]): void {
  let painted = 0;
  for (let start = 0, end = 1; start < marks.length; start = end++) {
    while (adjoin(marks[end - 1], marks[end])) end++;
    if (end - start < 2) continue;
    paintMarks(sheet.context, marks.slice(painted, start), sheet.families);
    paintTiles(sheet, marks.slice(start, end) as RectMark[]);
    painted = end;
  }
  paintMarks(sheet.context, marks.slice(painted), sheet.families);
}

/** Paints rectangles, of which no two overlap, with no seam between them. */
export function paintTiles(sheet: Sheet, rects: readonly RectMark[]): void {
  const { context, families, background, overlap } = sheet;
  const tiles = rects
    .map((tile) =>
      isOpaque(background) ? { ...tile, color: flatten(tile.color, background) } : tile,
    )
    .sort((a, b) => a.y - b.y || a.x - b.x);
  const opaque = tiles.filter(({ color }) => isOpaque(color));
  context.save();
  context.beginPath();
  for (const { x, y, width, height } of outline(opaque)) context.rect(x, y, width, height);
  context.clip();
  const tops = new Set(opaque.map(({ y }) => y));
  for (const [index, { x, y, width, height, color }] of opaque.entries()) {
    const right = opaque[index + 1]?.x === x + width ? overlap : 0;
    context.fillStyle = hex(color);
    context.fillRect(x, y, width + right, height + (tops.has(y + height) ? overlap : 0));
  }
  context.restore();
  // What can be seen through would show any overlap.
  paintMarks(
    context,
    tiles.filter(({ color }) => !isOpaque(color)),
    families,
  );
}

/** Few boxes that cover the same ground as tiles in reading order: joined across, then down. */
function outline(tiles: readonly Box[]): Box[] {
  const join = (boxes: readonly Box[]): Box[] => {
    const joined: Box[] = [];
    for (const box of boxes) {
      const last = joined.at(-1);
      if (last && isBefore(last, box, "x")) last.width += box.width;
      else if (last && isBefore(last, box, "y")) last.height += box.height;
      else joined.push({ ...box });
    }
    return joined;
  };
  return join(join(tiles).sort((a, b) => a.x - b.x || a.y - b.y));
}

function adjoin(a: Mark, b: Mark | undefined): boolean {
  if (a.kind !== "rect" || b?.kind !== "rect") return false;
  return (["x", "y"] as const).some((along) => isBefore(a, b, along) || isBefore(b, a, along));
}

/** Whether the whole of a's right or lower side is b's left or upper one. */
function isBefore(a: Box, b: Box, along: "x" | "y"): boolean {
  return along === "x"
    ? a.x + a.width === b.x && a.y === b.y && a.height === b.height
    : a.y + a.height === b.y && a.x === b.x && a.width === b.width;
}
