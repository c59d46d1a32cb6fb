import { inkFor } from "../../color/contrast.ts";
import { flatten } from "../../color/rgba.ts";
import { type Bands, cellSpan, pixelSpan } from "../axis/bands.ts";
import type { Cells } from "./cells.ts";
import type { Heatmap } from "../heatmap.ts";
import type { TextMark } from "../marks.ts";
import { tableFormat } from "../../text/number-format.ts";
import { LABEL, type Pen } from "../pen.ts";

/** Text sizes to try, in CSS pixels. */
const SIZES = [13, 12, 11, 10, 9];
/** Unasked, values appear only in cells at least this roomy, in CSS pixels. */
const [ROOMY_WIDTH, ROOMY_HEIGHT] = [24, 18];

/** Each value in its cell, in the largest size at which all fit. */
export function cellLabels(heatmap: Heatmap, cells: Cells, pen: Pen): TextMark[] {
  const { grid, options, tones } = heatmap;
  const { columns, rows } = cells;
  const isAsked = options.cellLabels === true;
  const [width, height] = [narrowest(columns), narrowest(rows)];
  const isRoomy =
    width >= pen.px(isAsked ? 8 : ROOMY_WIDTH) && height >= pen.px(isAsked ? 10 : ROOMY_HEIGHT);
  if (options.cellLabels === false || !isRoomy) return [];

  const values = Array.from({ length: columns.count * rows.count }, (_, block) => {
    return grid.values[
      rows.cells[Math.floor(block / columns.count)] * grid.width +
        columns.cells[block % columns.count]
    ];
  });
  const format = heatmap.format ?? tableFormat(values);
  const labels = values.map((value) => (Number.isNaN(value) ? "" : format(value)));
  const styles = SIZES.filter((size) => pen.px(size * (size > 11 ? 2.6 : 1.1)) <= height).map(
    (size) => ({ ...LABEL, size }),
  );
  const fits = (label: string, style: typeof LABEL): boolean =>
    pen.width(label, style) <= width - pen.px(isAsked ? 2 : 6);
  const style =
    styles.find((each) => labels.every((label) => fits(label, each))) ??
    (isAsked ? styles.at(-1) : undefined);
  if (!style) return [];

  const codes = cells.codes(0, rows.count);
  const inks = Array.from(cells.colors, (color) => inkFor(flatten(color, tones.ground)));
  return labels.flatMap((label, block) => {
    if (!label || !fits(label, style)) return [];
    const x = cells.x + middle(columns, block % columns.count);
    const y = cells.y + middle(rows, Math.floor(block / columns.count));
    return pen.text(label, x, y, { style, anchor: "middle", color: inks[codes[block]] });
  });
}

function narrowest(bands: Bands): number {
  const [start, end] = cellSpan(bands);
  return Math.floor((bands.size + bands.gap) / (end - start)) - bands.gap;
}

function middle(bands: Bands, band: number): number {
  const [start, end] = pixelSpan(bands, band);
  return (start + end) / 2;
}
