import type { Bands, Span } from "./bands.ts";
import type { CellOffsets } from "./position-scale.ts";

/**
 * Bands for cells of any widths, with holes where no cell lies. Each boundary goes to the nearest
 * pixel. A cell too thin to get a pixel that way takes the one that it lies in, and shares it with
 * any other such cells. So a spike in a thin cell shows, without colouring a wide neighbour.
 */
export function unevenBands(
  offsets: CellOffsets,
  [first, end]: Span,
  size: number,
  gap: number,
): Bands {
  const origin = offsets.start(first);
  const scale = (size + gap) / (offsets.end(end - 1) - origin);
  const cells: number[] = [];
  const starts: number[] = [];
  let covered = 0;

  const add = (cell: number, from: number, to: number, isHole: boolean): void => {
    let start = Math.round((from - origin) * scale);
    let stop = Math.min(size, Math.round((to - origin) * scale));
    if (stop <= start) {
      if (isHole) return;
      start = Math.min(size - 1, Math.floor(((from + to) / 2 - origin) * scale));
      stop = start + 1;
    }
    // If the last band already covers these pixels, a thin cell takes its last pixel, or shares it.
    if (stop > covered) start = covered;
    else if (isHole || covered - starts.at(-1)! === 1) return;
    else start = covered - 1;
    cells.push(cell);
    starts.push(start);
    covered = Math.max(covered, stop);
  };
  for (let cell = first; cell < end; cell++) {
    const start = offsets.start(cell);
    if (cell > first && offsets.end(cell - 1) < start)
      add(cell, offsets.end(cell - 1), start, true);
    add(cell, start, offsets.end(cell), false);
  }

  cells.push(end);
  const ends = starts.map((start, band) => {
    const next = starts[band + 1];
    return next === undefined ? size : next - start >= 2 * gap ? next - gap : next;
  });
  return {
    count: starts.length,
    cells: Int32Array.from(cells),
    starts: Int32Array.from(starts),
    ends: Int32Array.from(ends),
    size,
    hasGaps: gap > 0,
    hasHoles: cells.some((cell, band) => cell === cells[band + 1]),
    isFlipped: false,
  };
}
