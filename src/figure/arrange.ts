import { checkArea } from "../grid/limits.ts";
import { type AxisBlock, bottomAxis, leftAxis, NO_AXIS } from "./axes.ts";
import { type Bands, makeBands, type Viewport } from "./bands.ts";
import { directions } from "./direction.ts";
import type { Heatmap } from "./heatmap.ts";
import { bottomLegend, type Legend, sideLegend } from "./legend.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import { type Pen, SUBTITLE, TITLE, wrap } from "./pen.ts";
import { plotSize } from "./plot-size.ts";

export type Margins = Record<"top" | "right" | "bottom" | "left", number>;

/** Where everything goes. */
export interface Arrangement extends Size {
  /** The plot's corner. */
  x: number;
  y: number;
  columns: Bands;
  rows: Bands;
  margins: Margins;
  marks: Mark[];
  legend?: Legend;
}

/** What a figure shows besides its cells. A small one gives up the legend, then the axes. */
interface Parts {
  legend?: "right" | "bottom";
  axes?: boolean;
  heading?: boolean;
}

/** In CSS pixels. */
export const PADDING = 16;
const LEGEND_GAP = 22;
const SMALLEST_PLOT = 24;
/** Margins settle in two or three rounds, since they only ever grow. */
const MOST_ROUNDS = 6;

/** Fits the plot and what surrounds it into a size, of which either side may be open. */
export function arrange(
  heatmap: Heatmap,
  pen: Pen,
  size: Partial<Size>,
  view: Viewport,
  least?: Margins,
): Arrangement {
  const attempt = (parts: Parts): Arrangement => settle(heatmap, pen, size, view, parts, least);
  if (heatmap.options.bare) return attempt({});
  const plain = attempt({ axes: true, heading: true });
  const isLow = plain.rows.size < pen.px(150);
  const isNarrow =
    (size.width ?? Infinity) < pen.px(440) && plain.rows.size > plain.columns.size * 0.6;
  const side =
    heatmap.legend?.position ?? (isNarrow || (isLow && !size.height) ? "bottom" : "right");
  const fits = ({ columns, rows, margins, width, height }: Arrangement): boolean =>
    (!size.width ||
      width - margins.left - margins.right >= Math.min(pen.px(SMALLEST_PLOT), columns.size + 1)) &&
    (!size.height ||
      height - margins.top - margins.bottom >= Math.min(pen.px(SMALLEST_PLOT), rows.size + 1));
  const full = heatmap.legend ? attempt({ legend: side, axes: true, heading: true }) : plain;
  return [full, plain].find(fits) ?? [attempt({ heading: true })].find(fits) ?? attempt({});
}

/** The title and subtitle, with their top left corner at (0, 0). */
export function heading({ options }: Heatmap, pen: Pen, room: number): Size & { marks: Mark[] } {
  const block = { marks: [] as Mark[], width: 0, height: 0 };
  for (const [text = "", style] of [
    [options.title, TITLE],
    [options.subtitle, SUBTITLE],
  ] as const) {
    for (const line of wrap(pen, text, room, style, 2)) {
      block.marks.push(pen.text(line, 0, block.height + pen.px(style.size * 0.6), { style }));
      block.width = Math.max(block.width, pen.width(line, style));
      block.height += pen.px(style.size * 1.4);
    }
  }
  if (block.height > 0) block.height += pen.px(12);
  return block;
}

/** Labels depend on the plot's size, and that on the labels: repeat until the margins hold. */
function settle(
  heatmap: Heatmap,
  pen: Pen,
  size: Partial<Size>,
  view: Viewport,
  parts: Parts,
  least?: Margins,
): Arrangement {
  const { px } = pen;
  const pad = parts.heading ? px(PADDING) : 0;
  let margins = (parts.axes && least) || { top: pad, right: pad, bottom: pad, left: pad };
  for (let round = 1; ; round++) {
    const plot = plotSize(
      heatmap,
      pen,
      {
        width: size.width && Math.max(1, size.width - margins.left - margins.right),
        height: size.height && Math.max(1, size.height - margins.top - margins.bottom),
      },
      view,
    );
    checkArea("image", plot.width, plot.height);
    const columns = makeBands(view.columns, plot.width, plot.gap);
    const rows = makeBands(view.rows, plot.height, plot.gap, heatmap.options.origin === "bottom");
    const [below, beside] = parts.axes
      ? axes(heatmap, pen, size, columns, rows)
      : [NO_AXIS, NO_AXIS];
    const spread = margins.left + plot.width + margins.right;
    const head = heading(
      parts.heading ? heatmap : { ...heatmap, options: {} },
      pen,
      (size.width ?? Math.max(spread, px(560))) - 2 * pad,
    );
    const legend = legendFor(heatmap, pen, parts, size, plot, margins);
    const isSide = parts.legend === "right";
    const foot = Math.max(below.depth, beside.overhang[1]);
    const needed: Margins = {
      top: pad + head.height,
      left: pad + Math.max(beside.depth, below.overhang[0]),
      right:
        pad + Math.max(below.overhang[1], legend && isSide ? px(LEGEND_GAP) + legend.width : 0),
      bottom:
        pad +
        (!legend
          ? foot
          : isSide
            ? Math.max(foot, legend.height - plot.height)
            : foot + px(PADDING) + legend.height),
    };
    const sides = Object.keys(needed) as (keyof Margins)[];
    if (round < MOST_ROUNDS && sides.some((side) => needed[side] > margins[side])) {
      margins = Object.fromEntries(
        sides.map((side) => [side, Math.max(needed[side], margins[side])]),
      ) as Margins;
      continue;
    }

    const legendEnd = legend && !isSide ? margins.left + legend.width + pad : 0;
    const content = Math.max(spread, head.width + 2 * pad, legendEnd);
    const width = size.width ?? content;
    const height = size.height ?? margins.top + plot.height + margins.bottom;
    // Square cells may leave room over, which goes evenly around everything.
    const dx = Math.max(0, (width - content) >> 1);
    const dy = Math.max(0, (height - margins.top - plot.height - margins.bottom) >> 1);
    const [x, y] = [dx + margins.left, dy + margins.top];
    const [legendX, legendY] = isSide
      ? [x + plot.width + px(LEGEND_GAP), y]
      : [x, y + plot.height + foot + px(PADDING)];
    const marks = [
      ...head.marks.map((mark) => moved(mark, dx + pad, dy + pad)),
      ...beside.marks.map((mark) => moved(mark, x, y)),
      ...below.marks.map((mark) => moved(mark, x, y + plot.height)),
      ...(legend?.marks ?? []).map((mark) => moved(mark, legendX, legendY)),
    ];
    const placed = legend && { ...legend, bar: moved(legend.bar, legendX, legendY) };
    return { width, height, x, y, columns, rows, margins, marks, legend: placed };
  }
}

function axes(
  heatmap: Heatmap,
  pen: Pen,
  size: Partial<Size>,
  columns: Bands,
  rows: Bands,
): [AxisBlock, AxisBlock] {
  if (columns.count * rows.count === 0) return [NO_AXIS, NO_AXIS];
  const [across, down] = directions(heatmap);
  const room = (side: number | undefined, most: number): number =>
    Math.min(pen.px(most), (side ?? Infinity) * 0.28);
  return [
    heatmap.xAxis ? bottomAxis(across, columns, pen, room(size.height, 150)) : NO_AXIS,
    heatmap.yAxis ? leftAxis(down, rows, pen, room(size.width, 200)) : NO_AXIS,
  ];
}

function legendFor(
  heatmap: Heatmap,
  pen: Pen,
  parts: Parts,
  size: Partial<Size>,
  plot: Size,
  margins: Margins,
): Legend | undefined {
  const { legend } = heatmap;
  if (!legend || !parts.legend) return undefined;
  const source = { ...heatmap, legend };
  if (parts.legend === "right") return sideLegend(source, pen, pen.px(104), plot.height);
  const room = size.width
    ? size.width - margins.left - pen.px(PADDING)
    : Math.max(plot.width, pen.px(280));
  return bottomLegend(source, pen, room);
}
