import { memoizeWeakly } from "../../memo/memoize.ts";
import {
  bandOfCell,
  type Bands,
  cellSpan,
  isHole,
  makeBands,
  pixelAt,
  pixelInBand,
  type Span,
} from "./bands.ts";
import { type ResolvedAxis, offsetsOfCells, positionAt } from "./resolved-axis.ts";
import type { CellOffsets } from "./position-scale.ts";
import { unevenBands } from "./uneven-bands.ts";

/**
 * The one mapping between an axis's values, its cells and its pixels. Painting, ticks, annotations,
 * tracks and the pointer all go through it, so they cannot disagree.
 */
export interface AxisMap extends ResolvedAxis {
  bands: Bands;
}

/** How the cells in view share the plot's length, in device pixels. */
export interface CellSpacing {
  cells: Span;
  size: number;
  /** The space between two cells. */
  gap: number;
  /** The space between two groups. */
  groupGap: number;
  isFlipped: boolean;
  /** Where the cells lie, unless they are equal and have no holes between them. */
  offsets?: CellOffsets;
}

/** The most of a plot's length that the gaps between groups may take. */
const MOST_GROUP_GAPS = 1 / 3;

export function axisMap(resolved: ResolvedAxis, spacing: CellSpacing): AxisMap {
  const { cells, size, gap, groupGap, isFlipped, offsets } = spacing;
  const bandsOf = (span: Span, length: number): Bands =>
    offsets
      ? unevenBands(offsets, span, length, gap)
      : makeBands(span, length, length + gap >= (span[1] - span[0]) * (gap + 1) ? gap : 0);
  const lengthTo = (end: number): number =>
    offsets ? offsets.end(end - 1) - offsets.start(cells[0]) : end - cells[0];

  const breaks =
    groupGap > 0 ? groupBreaks(resolved).filter((cell) => cell > cells[0] && cell < cells[1]) : [];
  if (breaks.length === 0 || !hasRoomForGroupGaps(breaks.length, groupGap, size)) {
    return { ...resolved, bands: { ...bandsOf(cells, size), isFlipped } };
  }
  // Each group gets its share of what the gaps leave, and at least a pixel.
  const room = size - breaks.length * groupGap;
  const scale = (room + (breaks.length + 1) * gap) / lengthTo(cells[1]);
  let used = 0;
  const runs = [cells[0], ...breaks].map((first, run) => {
    const span: Span = [first, breaks[run] ?? cells[1]];
    const ideal = Math.round(lengthTo(span[1]) * scale) - (run + 1) * gap;
    const start = used;
    used = Math.min(Math.max(ideal, start + 1), room - (breaks.length - run));
    return { bands: bandsOf(span, used - start), start: start + run * groupGap };
  });
  return { ...resolved, bands: joined(runs, cells[1], size, isFlipped) };
}

export function hasRoomForGroupGaps(count: number, groupGap: number, size: number): boolean {
  return count * (groupGap + 1) <= size * MOST_GROUP_GAPS;
}

/** The first cell of each group that directly follows another, with no hole between them. */
export const groupBreaks = /* @__PURE__ */ memoizeWeakly(
  ({ groups, positionScale }: ResolvedAxis): number[] =>
    groups
      .filter(({ cells }, i) => groups[i - 1]?.cells[1] === cells[0])
      .map(({ cells }) => cells[0])
      .filter(
        (cell) => !positionScale || positionScale.end(cell - 1) === positionScale.start(cell),
      ),
);

/** Where an offset lies, in pixels from the plot's left or top. It may be outside the plot. */
export function pixelOfOffset(map: AxisMap, offset: number): number {
  const { bands, positionScale } = map;
  if (bands.scroll) {
    return pixelOfOffset({ ...map, bands: bands.scroll.whole }, offset) - bands.scroll.offset;
  }
  const [first, last] = offsetsOfCells(map, cellSpan(bands));
  if (!(offset > first && offset < last)) {
    const share = (offset - first) / (last - first);
    return (bands.isFlipped ? 1 - share : share) * bands.size;
  }
  const position = positionAt(map, offset);
  const hole = bandOfCell(bands, position) - 1;
  if (positionScale && hole >= 0 && isHole(bands, hole) && bands.cells[hole] === position) {
    const [from, to] = [positionScale.end(position - 1), positionScale.start(position)];
    if (offset < to) return pixelInBand(bands, hole, (offset - from) / (to - from));
  }
  return pixelAt(bands, position);
}

/** Where a value lies, in pixels. An axis with no values counts cells. */
export function pixelOfValue(map: AxisMap, value: number): number {
  return pixelOfOffset(map, map.positionScale?.offsetOf(value) ?? value);
}

/** The bands of several groups as one run. */
function joined(
  runs: readonly { bands: Bands; start: number }[],
  endCell: number,
  size: number,
  isFlipped: boolean,
): Bands {
  const pixels = (key: "starts" | "ends"): Int32Array =>
    Int32Array.from(runs.flatMap(({ bands, start }) => Array.from(bands[key], (at) => start + at)));
  const cells = runs.flatMap(({ bands }) => [...bands.cells.subarray(0, -1)]);
  return {
    count: cells.length,
    cells: Int32Array.from([...cells, endCell]),
    starts: pixels("starts"),
    ends: pixels("ends"),
    size,
    hasGaps: true,
    hasHoles: runs.some(({ bands }) => bands.hasHoles),
    isFlipped,
  };
}
