import { tone } from "../../color/theme.ts";
import { type Bands, narrowestCell, pixelSpan } from "../axis/bands.ts";
import type { Plot } from "../layout/block.ts";
import { rect, type RectMark } from "../marks.ts";
import type { PreparedCells } from "../prepare-cells.ts";

/** In CSS pixels. Between cells smaller than this, lines would stand out more than the marks do. */
const SMALLEST_CELL = 10;
/** How much of the text's colour is mixed into the background for the lines. */
const LINE_TONE = 0.1;

/**
 * Faint lines round the cells, where marks vary in size. They lead the eye from a small mark to its
 * labels.
 */
export function gridLines({ grid, channels }: PreparedCells, { x, y, context }: Plot): RectMark[] {
  const [columns, rows] = [x.bands, y.bands];
  const isRoomy =
    Math.min(narrowestCell(columns), narrowestCell(rows)) >= context.cssPx(SMALLEST_CELL);
  if (!channels.size || !isRoomy || !columns.hasGaps) return [];
  const stroke = context.cssPx(1);
  const color = tone(context.theme, LINE_TONE);
  const isPainted = (column: number, row: number): boolean =>
    !grid.blank?.[rows.cells[row] * grid.width + columns.cells[column]];

  /** For each band of `across`, a line on both sides of each run of painted cells along it. */
  const lines = (across: Bands, along: Bands, isOn: (band: number, other: number) => boolean) =>
    [...across.starts.keys()].flatMap((band) => {
      const [start, end] = pixelSpan(across, band);
      return runsOf(along, (other) => isOn(band, other)).flatMap(([from, to]) =>
        [start - stroke, end].map((at) => ({
          at,
          from: from - stroke,
          length: to - from + 2 * stroke,
        })),
      );
    });
  return [
    ...lines(columns, rows, isPainted).map(({ at, from, length }) =>
      rect(at, from, stroke, length, color),
    ),
    ...lines(rows, columns, (row, column) => isPainted(column, row)).map(({ at, from, length }) =>
      rect(from, at, length, stroke, color),
    ),
  ];
}

/** The pixels of each run of bands that pass a test. */
function runsOf(bands: Bands, test: (band: number) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  for (let first = 0; first < bands.count; first++) {
    if (!test(first)) continue;
    const start = pixelSpan(bands, first);
    while (first + 1 < bands.count && test(first + 1)) first++;
    const ends = [...start, ...pixelSpan(bands, first)];
    runs.push([Math.min(...ends), Math.max(...ends)]);
  }
  return runs;
}
