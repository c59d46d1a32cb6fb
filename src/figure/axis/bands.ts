import { memoizeWeakly } from "../../memo/memoize.ts";
import { clamp } from "../../numeric/clamp.ts";
import { lastAtOrBelow } from "./last-at-or-below.ts";

/** A run of cells, from `start` up to but not including `end`. */
export type Span = readonly [start: number, end: number];

/** The cells in view. */
export interface Viewport {
  columns: Span;
  rows: Span;
}

/**
 * How a run of cells shares a run of pixels, in one direction. A band is one cell over several
 * pixels, one pixel over several cells, or a hole with no cell. Painting, ticks and hit-testing all
 * read this.
 */
export interface Bands {
  count: number;
  /** The first cell of each band, then the end. */
  cells: Int32Array;
  /** The first pixel of each band, and the one after its last. What lies between stays empty. */
  starts: Int32Array;
  ends: Int32Array;
  /** The length in pixels. */
  size: number;
  /** Whether some pixels lie between bands, and so stay unpainted. */
  hasGaps: boolean;
  /** Whether some bands have no cell. They are painted as missing. */
  hasHoles: boolean;
  /** Whether the first band is at the bottom, or the right. */
  isFlipped: boolean;
  /** Set if these bands are the visible part of a longer run. The two end bands may be cut. */
  scroll?: BandScroll;
}

/** Where the visible bands of a scrolled plot lie among all of its bands. */
export interface BandScroll {
  whole: Bands;
  /** How many pixels of `whole` are hidden to the left, or above. */
  offset: number;
  /** The index in `whole` of the first visible band. */
  firstBand: number;
}

/** Bands of equal cells, with `gap` pixels between them. */
export function makeBands([start, end]: Span, size: number, gap = 0, isFlipped = false): Bands {
  const count = Math.min(end - start, size);
  const cells = divide(start, end - start, count);
  const pixels = divide(0, size + gap, count);
  const ends = gap > 0 ? pixels.subarray(1).map((pixel) => pixel - gap) : pixels.subarray(1);
  const starts = pixels.subarray(0, count);
  return { count, cells, starts, ends, size, hasGaps: gap > 0, hasHoles: false, isFlipped };
}

/** The `size` pixels of some bands that start `offset` pixels from their left, or their top. */
export function scrolledBands(whole: Bands, offset: number, size: number): Bands {
  const origin = whole.isFlipped ? whole.size - offset - size : offset;
  const bandAt = (pixel: number): number =>
    lastAtOrBelow(whole.count, (band) => whole.starts[band], pixel);
  const end = bandAt(origin + size - 1) + 1;
  // The visible part may start in the gap after a band.
  const isInGap = whole.ends[bandAt(origin)] <= origin;
  const firstBand = Math.min(bandAt(origin) + Number(isInGap), end - 1);
  const visible = (pixels: Int32Array): Int32Array =>
    pixels.subarray(firstBand, end).map((pixel) => clamp(pixel - origin, 0, size));
  return {
    ...whole,
    count: end - firstBand,
    cells: whole.cells.subarray(firstBand, end + 1),
    starts: visible(whole.starts),
    ends: visible(whole.ends),
    size,
    scroll: { whole, offset, firstBand },
  };
}

/** Boundaries of `parts` whole-number shares of `total`, which differ by at most one. */
function divide(start: number, total: number, parts: number): Int32Array {
  const bounds = new Int32Array(parts + 1).fill(start, 0, 1);
  const [share, spare] = [Math.floor(total / parts), total % parts];
  // A remainder that starts at a half rounds each boundary to the nearest whole number.
  for (let i = 0, remainder = parts >> 1; i < parts; i++) {
    remainder += spare;
    const extra = remainder >= parts ? 1 : 0;
    remainder -= extra * parts;
    bounds[i + 1] = bounds[i] + share + extra;
  }
  return bounds;
}

/** The pixels that a band paints. */
export function pixelSpan({ starts, ends, size, isFlipped }: Bands, band: number): Span {
  return isFlipped ? [size - ends[band], size - starts[band]] : [starts[band], ends[band]];
}

/** As `pixelSpan`, with any part of the band that is scrolled out of sight. */
export function uncutSpan(bands: Bands, band: number): Span {
  if (!bands.scroll) return pixelSpan(bands, band);
  const { whole, offset, firstBand } = bands.scroll;
  const [start, end] = pixelSpan(whole, firstBand + band);
  return [start - offset, end - offset];
}

/**
 * Whether text that is `extent` long, with its middle at a pixel, may be shown. Text cannot be
 * clipped, so it is left out once it starts to scroll past an end of the plot.
 */
export function isTextInSight({ scroll, size }: Bands, at: number, extent: number): boolean {
  if (!scroll) return true;
  const isAtStart = scroll.offset === 0;
  const isAtEnd = scroll.offset + size === scroll.whole.size;
  return at >= (isAtStart ? 0 : extent / 2) && at <= size - (isAtEnd ? 0 : extent / 2);
}

/** The pixels of the part of a run of cells that is in view. */
export function pixelsOfCells(bands: Bands, [start, end]: Span): Span | undefined {
  const [first, last] = cellSpan(bands);
  if (end <= first || start >= last || end <= start) return undefined;
  const edges = [start, end - 1].flatMap((cell) => pixelSpan(bands, bandOfCell(bands, cell)));
  return [Math.min(...edges), Math.max(...edges)];
}

/** The band at a pixel, or the nearest one. */
export function bandAtPixel({ count, starts, size, isFlipped }: Bands, pixel: number): number {
  const along = isFlipped ? size - 1 - Math.floor(pixel) : pixel;
  return lastAtOrBelow(count, (band) => starts[band], along);
}

/** The band that holds a cell, or the nearest one. */
export function bandOfCell({ count, cells }: Bands, cell: number): number {
  return lastAtOrBelow(count, (band) => cells[band], cell);
}

/** The cells of a band. A hole has an empty span. */
export function cellsOfBand({ cells }: Bands, band: number): Span {
  return [cells[band], cells[band + 1]];
}

export function isHole({ cells }: Bands, band: number): boolean {
  return cells[band] === cells[band + 1];
}

/** The pixel at a share of the way through a band. */
export function pixelInBand(bands: Bands, band: number, share: number): number {
  const [start, end] = uncutSpan(bands, band);
  return start + (end - start) * (bands.isFlipped ? 1 - share : share);
}

/** Where a position counted in cells lies, in pixels. 0.5 is the middle of cell 0. */
export function pixelAt(bands: Bands, position: number): number {
  if (bands.scroll) return pixelAt(bands.scroll.whole, position) - bands.scroll.offset;
  const band = bandOfCell(bands, position);
  const [start, end] = cellsOfBand(bands, band);
  return pixelInBand(bands, band, (position - start) / (end - start));
}

/** The cells that the bands cover. */
export function cellSpan({ cells, count }: Bands): Span {
  return [cells[0], cells[count]];
}

/** The length of the narrowest cell, or 0 if some cells share a pixel. Scrolling does not change it. */
export function narrowestCell(bands: Bands): number {
  return narrowestOf(bands.scroll?.whole ?? bands);
}

const narrowestOf = /* @__PURE__ */ memoizeWeakly((bands: Bands): number => {
  let least = bands.size;
  for (let band = 0; band < bands.count && least > 0; band++) {
    const cells = bands.cells[band + 1] - bands.cells[band];
    if (cells > 0) least = cells > 1 ? 0 : Math.min(least, bands.ends[band] - bands.starts[band]);
  }
  return least;
});
