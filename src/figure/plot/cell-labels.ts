import { inkFor } from "../../color/contrast.ts";
import { flatten, type Rgba } from "../../color/rgba.ts";
import { type Bands, narrowestCell, pixelSpan } from "../axis/bands.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { TextMark } from "../marks.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import { cellValue } from "./cell.ts";
import type { Cells } from "./cells.ts";

/** Text sizes to try, in CSS pixels. */
const SIZES = [13, 12, 11, 10, 9];
/** Unasked, values appear only in cells at least this roomy, in CSS pixels. */
const ROOMY_WIDTH = 24;
const ROOMY_HEIGHT = 18;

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
  if (options.cellLabels === false || (grid.categories && !isAsked)) return [];
  const [least, lowest] = (isAsked ? [8, 10] : [ROOMY_WIDTH, ROOMY_HEIGHT]).map(context.scaledPx);
  if (!isAsked && (narrowestCell(cells.columns) < least || narrowestCell(cells.rows) < lowest))
    return [];

  const [columns, rows] = [labelBands(cells.columns, least), labelBands(cells.rows, lowest)];
  const places = rows
    .flatMap((row) => columns.map((column) => ({ row, column })))
    .filter(({ row, column }) => !Number.isNaN(grid.values[row.cell * grid.width + column.cell]));
  if (places.length === 0) return [];
  const labels = labelsOf(heatmap, places);
  const height = rows.reduce((most, { length }) => Math.min(most, length), Infinity);
  const styles = SIZES.filter(
    (size) => context.scaledPx(size * (size > 11 ? 2.6 : 1.1)) <= height,
  ).map((size) => ({ ...LABEL, size }));
  const fits = (i: number, style: TextStyle): boolean =>
    context.width(labels[i], style) <= places[i].column.length - context.scaledPx(isAsked ? 2 : 6);
  const style =
    styles.find((each) => labels.every((_, i) => fits(i, each))) ??
    (isAsked ? styles.at(-1) : undefined);
  if (!style) return [];

  const codes = cells.codes(0, cells.rows.count);
  const inks: Rgba[] = [];
  return places.flatMap(({ row, column }, i) => {
    if (!labels[i] || !fits(i, style)) return [];
    const code = codes[row.band * cells.columns.count + column.band];
    const color = (inks[code] ??= inkFor(flatten(cells.colors[code], theme.backdrop)));
    return context.text(labels[i], column.middle, row.middle, { style, anchor: "middle", color });
  });
}

function labelsOf(
  heatmap: PreparedHeatmap,
  places: readonly { row: LabelBand; column: LabelBand }[],
): string[] {
  const { grid, options, locale } = heatmap;
  const { cellLabels: own } = options;
  if (typeof own === "function") {
    return places.map(({ row, column }) => {
      const cell = cellValue(heatmap, column.cell, row.cell);
      return String(own({ ...cell, value: Number(cell.value), level: cell.level! }) ?? "");
    });
  }
  const values = places.map(({ row, column }) => grid.values[row.cell * grid.width + column.cell]);
  if (grid.categories) return values.map((index) => grid.categories![index]);
  const format = heatmap.format ?? locale.tableFormat(values);
  return values.map((value) => format(value));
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
