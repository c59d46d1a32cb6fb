import { inkFor } from "../../color/contrast.ts";
import { fade, flatten, type Rgba } from "../../color/rgba.ts";
import { memoize } from "../../memo/memoize.ts";
import { type Bands, narrowestCell, pixelSpan } from "../axis/bands.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { TextMark } from "../marks.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import { cellTexts } from "./cell-text.ts";
import type { Cells } from "./cells.ts";

/** Text sizes to try, in CSS pixels. */
const SIZES = [13, 12, 11, 10, 9];
/** Unasked, values appear only in cells at least this roomy, in CSS pixels. */
const ROOMY_WIDTH = 24;
const ROOMY_HEIGHT = 18;

/** The share of a whole mark's area below which a mark is narrower than its text. */
const SMALL_MARK = 0.3;

/** A band that is one cell, with room for text. */
interface LabelBand {
  band: number;
  cell: number;
  middle: number;
  length: number;
}

/** Each cell's text, in the largest size at which all fit, counted from the plot's corner. */
export function cellLabels(
  heatmap: PreparedHeatmap,
  cells: Cells,
  context: LayoutContext,
): TextMark[] {
  const { grid, options, theme } = heatmap;
  const isAsked = Boolean(options.cellLabels);
  if (options.cellLabels === false || ((grid.categories || heatmap.channels.size) && !isAsked))
    return [];
  const [least, lowest] = (isAsked ? [8, 10] : [ROOMY_WIDTH, ROOMY_HEIGHT]).map(context.scaledPx);
  if (!isAsked && (narrowestCell(cells.columns) < least || narrowestCell(cells.rows) < lowest))
    return [];

  const [columns, rows] = [labelBands(cells.columns, least), labelBands(cells.rows, lowest)];
  const places = rows
    .flatMap((row) => columns.map((column) => ({ row, column })))
    .filter(({ row, column }) => !Number.isNaN(grid.values[row.cell * grid.width + column.cell]));
  if (places.length === 0) return [];
  const labels = cellTexts(
    heatmap,
    places.map(({ row, column }) => [column.cell, row.cell]),
  );
  const height = rows.reduce((most, { length }) => Math.min(most, length), Infinity);
  const styles = SIZES.filter(
    (size) => context.scaledPx(size * (size > 11 ? 2.6 : 1.1)) <= height,
  ).map((size) => ({ ...LABEL, size }));
  const fits = (i: number, style: TextStyle): boolean =>
    context.width(labels[i], style) <=
      places[i].column.length - context.scaledPx(isAsked ? 2 : 6) &&
    (!labels[i].includes("\n") || context.height(labels[i], style) <= places[i].row.length);
  const style =
    styles.find((each) => labels.every((_, i) => fits(i, each))) ??
    (isAsked ? styles.at(-1) : undefined);
  if (!style) return [];

  const codes = cells.codes(0, cells.rows.count);
  const glyphs = cells.glyphs?.styles(0, cells.rows.count);
  const inkOn = memoize((color: Rgba) => inkFor(flatten(color, theme.backdrop)));
  return places.flatMap(({ row, column }, i) => {
    if (!labels[i] || !fits(i, style)) return [];
    const block = row.band * cells.columns.count + column.band;
    const fill = cells.colors[codes[block]];
    // Text lies mostly on the background beside a small mark.
    const cover = glyphs && (glyphs.areas[block] < SMALL_MARK ? 0 : glyphs.opacities[block]);
    const color = inkOn(cover === undefined ? fill : fade(fill, cover));
    return context.text(labels[i], column.middle, row.middle, { style, anchor: "middle", color });
  });
}

function labelBands(bands: Bands, least: number): LabelBand[] {
  const found: LabelBand[] = [];
  for (let band = 0; band < bands.count; band++) {
    const [start, end] = pixelSpan(bands, band);
    const cell = bands.cells[band];
    if (end - start < least || bands.cells[band + 1] - cell !== 1) continue;
    found.push({ band, cell, middle: (start + end) / 2, length: end - start });
  }
  return found;
}
