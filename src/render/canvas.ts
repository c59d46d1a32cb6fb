import { hex, TRANSPARENT } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { Figure } from "../figure/figure.ts";
import type { Mark, PathMark, Size, TextMark } from "../figure/marks.ts";
import type { MeasureText } from "../text/text-width.ts";
import { cellBlocks } from "./cell-blocks.ts";
import { paintColors, strips } from "./raster.ts";

/** The part of a 2D context that browsers, workers and server canvases all have. */
export type Context = CanvasRenderingContext2D;

/** The CSS font-family list for a weight. */
export type Families = (weight: number) => string;

const MAX_SIDE = 16_384;
const ALIGNMENTS = { start: "left", middle: "center", end: "right" } as const;

/** Refuses a figure that is larger than a canvas can be. A PNG figure has the same limit. */
export function checkCanvasSize({ width, height }: Size): void {
  if (Math.max(width, height) <= MAX_SIDE) return;
  const message = `The figure would be ${width} x ${height} pixels, over a canvas's limit of ${MAX_SIDE} a side. Use a smaller size, SVG or a bare PNG.`;
  throw new FairheatError("limit", message);
}

/** Measures with a context's own fonts. It leaves the context's font changed. */
export function measureWith(context: Context, families: Families): MeasureText {
  const setFont = fontSetter(context, families);
  return (text, size, weight) => {
    setFont(size, weight);
    return context.measureText(text).width;
  };
}

/** Paints a figure, one unit of the context to a device pixel. */
export function paintFigure(
  context: Context,
  figure: Figure,
  families: Families,
  scratch?: Context,
): void {
  const { width, height, background, marks } = figure;
  if (background !== TRANSPARENT) {
    context.fillStyle = hex(background);
    context.fillRect(0, 0, width, height);
  }
  for (const cells of cellBlocks(figure)) {
    paintCells(context, cells, (scratch ??= scratchLike(context)));
  }
  paintMarks(context, marks, families);
}

export function paintMarks(context: Context, marks: Iterable<Mark>, families: Families): void {
  const setFont = fontSetter(context, families);
  context.textBaseline = "alphabetic";
  // A canvas takes its page's direction, which would put a minus sign after its number.
  context.direction = "ltr";
  let color: number | undefined;
  for (const mark of marks) {
    if (mark.color !== color) context.fillStyle = hex((color = mark.color));
    if (mark.kind === "rect") context.fillRect(mark.x, mark.y, mark.width, mark.height);
    else if (mark.kind === "path") paintPath(context, mark);
    else {
      setFont(mark.size, mark.weight);
      paintText(context, mark);
    }
  }
}

/** Puts the cells on a canvas of their own size. */
export function stageCells(cells: Cells, scratch: Context): void {
  const [width, height] = [cells.columns.size, cells.rows.size];
  if (scratch.canvas.width !== width) scratch.canvas.width = width;
  if (scratch.canvas.height !== height) scratch.canvas.height = height;
  putCells(cells, scratch, 0, 0);
}

/** One strip's pixels for each context, kept from frame to frame. */
const images = new WeakMap<Context, ImageData>();

function putCells(cells: Cells, context: Context, x: number, y: number): void {
  for (const strip of strips(cells)) {
    const [width, height] = [cells.columns.size, strip[1] - strip[0]];
    let image = images.get(context);
    if (image?.width !== width || image.height < height) {
      images.set(context, (image = context.createImageData(width, height)));
    }
    const { buffer, byteOffset } = image.data;
    paintColors(cells, strip, new Uint32Array(buffer, byteOffset, width * height));
    context.putImageData(image, x, y + strip[0], 0, 0, width, height);
  }
}

// putImageData ignores the transform and the clip, and would erase what lies under a missing
// cell. So the cells are put on a second canvas, if one can be made, and drawn from there.
function paintCells(context: Context, cells: Cells, scratch: Context | undefined): void {
  if (!scratch) return putCells(cells, context, cells.x, cells.y);
  stageCells(cells, scratch);
  context.imageSmoothingEnabled = false;
  context.drawImage(scratch.canvas, cells.x, cells.y);
}

/** A context on a new canvas of the same class, whether that is a page's, a worker's or a package's. */
function scratchLike({ canvas }: Context): Context | undefined {
  if (typeof canvas?.getContext !== "function") return undefined;
  const Canvas = canvas.constructor as new (width: number, height: number) => HTMLCanvasElement;
  const scratch = canvas.ownerDocument?.createElement("canvas") ?? new Canvas(1, 1);
  return scratch.getContext("2d") ?? undefined;
}

function paintPath(context: Context, { x, y, lines, stroke, color }: PathMark): void {
  context.beginPath();
  for (const [first, ...rest] of lines) {
    context.moveTo(x + first[0], y + first[1]);
    for (const [dx, dy] of rest) context.lineTo(x + dx, y + dy);
  }
  if (stroke === 0) return context.fill();
  context.strokeStyle = hex(color);
  context.lineWidth = stroke;
  context.lineCap = context.lineJoin = "round";
  context.setLineDash([]);
  context.stroke();
}

function paintText(context: Context, { text, x, y, anchor, angle }: TextMark): void {
  context.textAlign = ALIGNMENTS[anchor];
  if (angle === 0) return context.fillText(text, x, y);
  context.save();
  context.translate(x, y);
  context.rotate((angle * Math.PI) / 180);
  context.fillText(text, 0, 0);
  context.restore();
}

/** Sets a context's font only when it changes, since setting even the same font is slow. */
function fontSetter(context: Context, families: Families): (size: number, weight: number) => void {
  let current = "";
  return (size, weight) => {
    const font = `${weight} ${size}px ${families(weight)}`;
    if (font !== current) context.font = current = font;
  };
}
