// A "glyph" is the mark of a cell that is not simply filled: a circle, a mark whose size varies, or
// one whose opacity does.
import { type Bands, isHole, uncutSpan } from "../axis/bands.ts";
import type { Plot } from "../layout/block.ts";
import type { Box, Size } from "../marks.ts";
import type { PreparedCells } from "../prepare-cells.ts";
import { type Channel, LEAST_OPACITY, numbersOf, shareOf } from "./channels.ts";
import { leadingCells } from "./leading-cell.ts";

/** The smallest cell that has room for a shape, in CSS pixels. A smaller one is filled. */
const SMALLEST_SHAPED = 4;

/** The size and opacity of each block in some rows of blocks, row by row. */
export interface GlyphStyles {
  /** Each mark's area, as a share of a full-sized mark's. NaN means that the block is filled. */
  areas: Float32Array;
  opacities: Float32Array;
}

export interface Glyphs {
  isRound: boolean;
  /** The size of a full-sized mark. It is the same in every cell, so that areas can be compared. */
  whole: Size;
  /** The styles of the blocks in the bands of rows from `start` up to `end`. */
  styles(start: number, end: number): GlyphStyles;
}

/** A box that may lie between pixels, with the radius of its corners. */
export interface RoundedBox extends Box {
  radius: number;
}

/** How to paint a plot's glyphs, or undefined if every cell is simply filled. */
export function glyphsOf(
  { channels, colored, grid }: PreparedCells,
  plot: Plot,
): Glyphs | undefined {
  const { size, opacity, shape } = channels;
  const whole = wholeMark(channels.shape, plot);
  const isShaped = (size !== undefined || shape === "circle") && whole !== undefined;
  if (!isShaped && !opacity) return undefined;
  const [columns, rows] = [plot.x.bands, plot.y.bands];
  const [isWide, isTall] = [columns, rows].map((bands) => roomyBands(bands, plot));
  const shareIn = (channel: Channel | undefined): ((cell: number) => number) => {
    const numbers = channel && numbersOf(channel, grid);
    return (cell) => (channel ? shareOf(channel, numbers?.[cell] ?? NaN) : 1);
  };
  const [areaOf, opacityOf] = [shareIn(size), shareIn(opacity)];

  function styles(start: number, end: number): GlyphStyles {
    const leaders = leadingCells(colored, columns.cells, rows.cells.subarray(start, end + 1));
    const areas = new Float32Array(leaders.length).fill(NaN);
    const opacities = new Float32Array(leaders.length).fill(1);
    for (let block = 0; block < leaders.length; block++) {
      const cell = leaders[block];
      const hasValue = cell >= 0 && !Number.isNaN(grid.values[cell]);
      const hasRoom =
        isShaped &&
        isWide[block % columns.count] &&
        isTall[start + Math.floor(block / columns.count)];
      // Where sizes vary, a missing cell is filled. A full-sized mark would be read as the largest
      // value.
      if (hasRoom && (hasValue || !size)) areas[block] = hasValue ? areaOf(cell) : 1;
      if (hasValue) opacities[block] = Math.max(LEAST_OPACITY, opacityOf(cell));
    }
    return { areas, opacities };
  }
  return { isRound: shape === "circle", whole: whole ?? { width: 0, height: 0 }, styles };
}

/**
 * The size of a full-sized mark, which fits the smallest cell that has room for a shape. Undefined
 * if no cell has.
 */
export function wholeMark(shape: "square" | "circle", plot: Plot): Size | undefined {
  const [width, height] = [plot.x.bands, plot.y.bands].map((bands) =>
    roomyBands(bands, plot).reduce(
      (least, isRoomy, band) => (isRoomy ? Math.min(least, lengthOf(bands, band)) : least),
      Infinity,
    ),
  );
  if (Math.max(width, height) === Infinity) return undefined;
  const side = Math.min(width, height);
  return shape === "circle" ? { width: side, height: side } : { width, height };
}

/**
 * Where a block's mark lies, measured from the plot's corner. `radius` is that of a full-sized
 * square's corners.
 */
export function glyphBox(
  { isRound, whole }: Glyphs,
  [left, right]: readonly [number, number],
  [top, bottom]: readonly [number, number],
  area: number,
  radius: number,
): RoundedBox {
  if (Number.isNaN(area))
    return { x: left, y: top, width: right - left, height: bottom - top, radius };
  const scale = Math.sqrt(area);
  const width = whole.width * scale;
  const height = whole.height * scale;
  const x = (left + right - width) / 2;
  const y = (top + bottom - height) / 2;
  return { x, y, width, height, radius: isRound ? width / 2 : radius * scale };
}

/** For each band, whether it has cells and is long enough for a shape. */
function roomyBands(bands: Bands, { context }: Plot): boolean[] {
  const least = context.cssPx(SMALLEST_SHAPED);
  return Array.from(
    bands.starts,
    (_, band) => !isHole(bands, band) && lengthOf(bands, band) >= least,
  );
}

function lengthOf(bands: Bands, band: number): number {
  const [start, end] = uncutSpan(bands, band);
  return end - start;
}
