/** A run of cells, from `start` up to but not including `end`. */
export type Span = readonly [start: number, end: number];

/** The cells in view. */
export interface Viewport {
  columns: Span;
  rows: Span;
}

/**
 * How a run of cells shares a run of pixels, in one direction. A band is one cell over several
 * pixels, or one pixel over several cells. Painting, ticks and hit-testing all read this.
 */
export interface Bands {
  count: number;
  /** The first cell of each band, then the end. */
  cells: Int32Array;
  /** The first pixel of each band, then the end; a band's last `gap` pixels stay empty. */
  pixels: Int32Array;
  /** The length in pixels. */
  size: number;
  gap: number;
  /** Whether the first band is at the far end. */
  isFlipped: boolean;
}

export function makeBands([start, end]: Span, size: number, gap = 0, isFlipped = false): Bands {
  const count = Math.min(end - start, size);
  const cells = divide(start, end - start, count);
  return { count, cells, pixels: divide(0, size + gap, count), size, gap, isFlipped };
}

/** Boundaries of `parts` whole-number shares of `total`, which differ by at most one. */
function divide(start: number, total: number, parts: number): Int32Array {
  const bounds = new Int32Array(parts + 1).fill(start, 0, 1);
  const [share, spare] = [Math.floor(total / parts), total % parts];
  // Starting half-way rounds each boundary to the nearest whole number, so the middle stays put.
  for (let i = 0, owed = parts >> 1; i < parts; i++) {
    owed += spare;
    const extra = owed >= parts ? 1 : 0;
    owed -= extra * parts;
    bounds[i + 1] = bounds[i] + share + extra;
  }
  return bounds;
}

/** The pixels that a band paints. */
export function pixelSpan({ pixels, size, gap, isFlipped }: Bands, band: number): Span {
  const [start, end] = [pixels[band], pixels[band + 1] - gap];
  return isFlipped ? [size - end, size - start] : [start, end];
}

/** The band at a pixel, or the nearest one. */
export function bandAtPixel(bands: Bands, pixel: number): number {
  return lastAtOrBelow(bands.pixels, bands.isFlipped ? bands.size - 1 - Math.floor(pixel) : pixel);
}

/** The band that holds a cell, or the nearest one. */
export function bandOfCell(bands: Bands, cell: number): number {
  return lastAtOrBelow(bands.cells, cell);
}

/** Where a position counted in cells lies, in pixels. 0.5 is the middle of cell 0. */
export function pixelAt(bands: Bands, position: number): number {
  const band = bandOfCell(bands, position);
  const share = (position - bands.cells[band]) / (bands.cells[band + 1] - bands.cells[band]);
  const [start, end] = pixelSpan(bands, band);
  return start + (end - start) * (bands.isFlipped ? 1 - share : share);
}

/** The cells that the bands cover. */
export function cellSpan({ cells, count }: Bands): Span {
  return [cells[0], cells[count]];
}

function lastAtOrBelow(bounds: Int32Array, value: number): number {
  let [low, high] = [0, bounds.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (bounds[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
