import { flatten, hex, type Rgba, unpack } from "../../color/rgba.ts";
import type { Box, Mark, RectMark } from "../../figure/marks.ts";
import { type Context, type Families, paintMarks } from "../../render/canvas.ts";
import type { CanvasBackend } from "../canvas/backend.ts";

// A PDF viewer smooths the edge of each shape separately, so a thin line of the paper shows between
// two rectangles ("tiles") that merely touch. To prevent that, each tile is extended under the tiles
// that are painted after it. A clip to the outline of all the tiles keeps the extensions out of gaps.

/** What tiles are painted on. */
export interface PdfPage {
  backend: CanvasBackend;
  context: Context;
  families: Families;
  background: Rgba;
  /** How far a tile is extended, in the figure's pixels. */
  overlap: number;
}

const isOpaque = (color: Rgba): boolean => unpack(color)[3] === 255;

/** Paints marks, with no seam in a row of rectangles such as a colour bar. */
export function paintSeamless(page: PdfPage, marks: readonly Mark[]): void {
  let painted = 0;
  for (let start = 0, end = 1; start < marks.length; start = end++) {
    while (adjoin(marks[end - 1], marks[end])) end++;
    if (end - start < 2) continue;
    paintMarks(page.context, marks.slice(painted, start), page.families);
    paintTiles(page, marks.slice(start, end) as RectMark[]);
    painted = end;
  }
  paintMarks(page.context, marks.slice(painted), page.families);
}

/** Paints rectangles, of which no two overlap, with no seam between them. */
export function paintTiles(page: PdfPage, rects: readonly RectMark[]): void {
  const { context, families, background, overlap } = page;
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
  // Translucent tiles are not extended, since the overlap would show.
  paintMarks(
    context,
    tiles.filter(({ color }) => !isOpaque(color)),
    families,
  );
}

/** A few boxes that cover the same area as the tiles, which must be in reading order. */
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
