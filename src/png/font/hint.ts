// Small text is sharp only where its horizontal strokes lie on rows of pixels. This is "light"
// hinting: points move up or down and never sideways, so that widths and kerning stay as designed.
import { CAP_HEIGHT, DESCENDER, UNITS_PER_EM, X_HEIGHT } from "./inter.ts";
import type { GlyphOutline } from "./outline.ts";

/** A level stretch of a contour, in font units. */
interface LevelEdge {
  y: number;
  left: number;
  right: number;
  /** Whether the ink lies below it. */
  isTop: boolean;
}

/** A height in font units, and the height in pixels that it is moved to. */
interface Pin {
  y: number;
  pixels: number;
}

/** How far round letters reach past the baseline, the x-height or the height of capitals. */
const OVERSHOOT = 32;
/** The height of a round small letter, which is made a whole number of pixels. */
const TOP_OF_O = 1132;
/** The thickness of a horizontal stroke lies between these, in font units. */
const THINNEST_STROKE = 80;
const THICKEST_STROKE = 330;
/** The height of small letters rounds up from this part of a pixel, since taller ones are easier to read. */
const ROUNDS_UP_FROM = 0.36;

/** For one glyph at one size: the height in pixels for each height in font units. */
export function hintedHeights(outline: GlyphOutline, size: number): (y: number) => number {
  const xHeight = Math.floor((TOP_OF_O * size) / UNITS_PER_EM + 1 - ROUNDS_UP_FROM);
  const scale = xHeight / TOP_OF_O;
  const edges = levelEdges(outline);
  const pins: Pin[] = [];
  const pin = (y: number, pixels: number): void => {
    const keepsOrder = pins.every((other) => (other.y - y) * (other.pixels - pixels) >= 0);
    if (keepsOrder && pins.every((other) => other.y !== y)) pins.push({ y, pixels });
  };

  // The lines that all letters share come first, so that letters side by side are level.
  for (const edge of edges) {
    const line = sharedLineOf(edge);
    if (line !== undefined) pin(edge.y, Math.round(line * scale));
  }
  for (const top of edges) {
    const bottom = top.isTop ? otherSideOf(top, edges) : undefined;
    if (!bottom) continue;
    const thickness = (top.y - bottom.y) * scale;
    const pinnedTop = pins.find(({ y }) => y === top.y);
    const pinnedBottom = pins.find(({ y }) => y === bottom.y);
    const low =
      pinnedBottom?.pixels ??
      (pinnedTop ? pinnedTop.pixels - thickness : alignStroke(bottom.y * scale, thickness));
    pin(bottom.y, low);
    pin(top.y, low + thickness);
  }
  pins.sort((a, b) => a.y - b.y);
  return (y) => interpolate(pins, y, scale);
}

function levelEdges(outline: GlyphOutline): LevelEdge[] {
  const edges: LevelEdge[] = [];
  for (const contour of outline) {
    contour.forEach((from, i) => {
      const to = contour[(i + 1) % contour.length];
      if (from.y !== to.y || from.x === to.x) return;
      const left = Math.min(from.x, to.x);
      const right = Math.max(from.x, to.x);
      edges.push({ y: from.y, left, right, isTop: to.x > from.x });
    });
  }
  return edges;
}

function sharedLineOf({ y, isTop }: LevelEdge): number | undefined {
  const lines = isTop ? [X_HEIGHT, CAP_HEIGHT] : [0, DESCENDER];
  return lines.find((line) => Math.abs(y - line) <= OVERSHOOT);
}

/** The lower edge of the stroke that has this upper edge, if it is one. */
function otherSideOf(top: LevelEdge, edges: readonly LevelEdge[]): LevelEdge | undefined {
  let nearest: LevelEdge | undefined;
  for (const edge of edges) {
    const thickness = top.y - edge.y;
    if (edge.isTop || thickness < THINNEST_STROKE || thickness > THICKEST_STROKE) continue;
    const isUnder = edge.left < top.right && top.left < edge.right;
    if (isUnder && (!nearest || edge.y > nearest.y)) nearest = edge;
  }
  return nearest;
}

/** Where a stroke's lower edge goes: the least move that puts one of its edges between two rows. */
function alignStroke(low: number, thickness: number): number {
  const byLow = Math.round(low) - low;
  const byHigh = Math.round(low + thickness) - (low + thickness);
  return low + (Math.abs(byLow) <= Math.abs(byHigh) ? byLow : byHigh);
}

/** Heights between two pins are stretched to fit. Those beyond the outermost pin move with it. */
function interpolate(pins: readonly Pin[], y: number, scale: number): number {
  if (pins.length === 0) return y * scale;
  const next = pins.findIndex((pin) => pin.y >= y);
  if (next <= 0) {
    const outermost = pins[next === 0 ? 0 : pins.length - 1];
    return outermost.pixels + (y - outermost.y) * scale;
  }
  const below = pins[next - 1];
  const above = pins[next];
  return below.pixels + ((y - below.y) / (above.y - below.y)) * (above.pixels - below.pixels);
}
