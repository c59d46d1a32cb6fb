import { inkFor } from "../../color/contrast.ts";
import { fade, flatten, type Rgba } from "../../color/rgba.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { memoize, memoizeWeakly } from "../../memo/memoize.ts";
import { type Bands, isTextInSight, narrowestCell, uncutSpan } from "../axis/bands.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { Point, TextMark } from "../marks.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import { cellTexts } from "./cell-text.ts";
import type { Cells } from "./cells.ts";

/** Text sizes to try, in CSS pixels. */
const SIZES = [13, 12, 11, 10, 9];
/** By default, values are written only in cells at least this large, in CSS pixels. */
const ROOMY_WIDTH = 24;
const ROOMY_HEIGHT = 18;

/** The share of a whole mark's area below which a mark is narrower than its text. */
const SMALL_MARK = 0.3;

/** How many cells stand for all those of a scrolled plot. */
const SAMPLE = 100;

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
  const shown = places.map(({ row, column }): Point => [column.cell, row.cell]);
  const sample = cells.columns.scroll || cells.rows.scroll ? sampleOf(grid) : undefined;
  const labels = cellTexts(heatmap, shown, sample);
  const height = rows.reduce((most, { length }) => Math.min(most, length), Infinity);
  const styles = SIZES.filter(
    (size) => context.scaledPx(size * (size > 11 ? 2.6 : 1.1)) <= height,
  ).map((size) => ({ ...LABEL, size }));
  const fits = (label: string, width: number, room: number, style: TextStyle): boolean =>
    context.width(label, style) <= width - context.scaledPx(isAsked ? 2 : 6) &&
    (!label.includes("\n") || context.height(label, style) <= room);
  const fitsItsCell = (i: number, style: TextStyle): boolean =>
    fits(labels[i], places[i].column.length, places[i].row.length, style);
  // A scrolled plot goes by a fixed sample, so that its text does not change size as it moves.
  const sampled = sample && cellTexts(heatmap, sample);
  const allFit = (style: TextStyle): boolean =>
    sampled?.every((label) => fits(label, narrowestCell(cells.columns), height, style)) ??
    labels.every((_, i) => fitsItsCell(i, style));
  const style = styles.find(allFit) ?? (isAsked ? styles.at(-1) : undefined);
  if (!style) return [];

  const codes = cells.codes(0, cells.rows.count);
  const glyphs = cells.glyphs?.styles(0, cells.rows.count);
  const inkOn = inksUnder(theme);
  const marks = places.flatMap(({ row, column }, i) => {
    if (!labels[i] || !fitsItsCell(i, style)) return [];
    const isInSight =
      !sample ||
      (isTextInSight(cells.columns, column.middle, context.width(labels[i], style)) &&
        isTextInSight(
          cells.rows,
          row.middle,
          context.height(labels[i], style) - context.scaledPx(4),
        ));
    if (!isInSight) return [];
    const block = row.band * cells.columns.count + column.band;
    const fill = cells.colors[codes[block]];
    // Text lies mostly on the background beside a small mark.
    const cover = glyphs && (glyphs.areas[block] < SMALL_MARK ? 0 : glyphs.opacities[block]);
    const color = inkOn(cover === undefined ? fill : fade(fill, cover));
    return context.text(labels[i], column.middle, row.middle, { style, anchor: "middle", color });
  });
  // A scrolled plot is painted in every frame, and a canvas is slow to change its colour.
  return sample ? marks.sort((a, b) => a.color - b.color) : marks;
}

/** The colour of text on each fill. It is kept with the theme, which a live view keeps between frames. */
const inksUnder = /* @__PURE__ */ memoizeWeakly(({ backdrop }: PreparedHeatmap["theme"]) =>
  memoize((fill: Rgba) => inkFor(flatten(fill, backdrop))),
);

/** Cells with a value, spread evenly over a grid. */
const sampleOf = /* @__PURE__ */ memoizeWeakly(({ values, width }: DenseGrid): Point[] => {
  const sample: Point[] = [];
  const stride = Math.ceil(values.length / SAMPLE);
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) continue;
    sample.push([index % width, Math.floor(index / width)]);
    // A stride that is a multiple of the width would only ever reach one column.
    index += stride % width === 0 && width > 1 ? stride : stride - 1;
  }
  return sample;
});

function labelBands(bands: Bands, least: number): LabelBand[] {
  const found: LabelBand[] = [];
  for (let band = 0; band < bands.count; band++) {
    const [start, end] = uncutSpan(bands, band);
    const cell = bands.cells[band];
    if (end - start < least || bands.cells[band + 1] - cell !== 1) continue;
    found.push({ band, cell, middle: (start + end) / 2, length: end - start });
  }
  return found;
}
