import { checkArea } from "../grid/limits.ts";
import { type AxisBlock, bottomAxis, leftAxis, NO_AXIS } from "./axis/axes.ts";
import { type Bands, makeBands, type Viewport } from "./axis/bands.ts";
import { directions } from "./axis/direction.ts";
import { type Block, heading, NO_HEADING, PADDING } from "./heading.ts";
import type { Heatmap } from "./heatmap.ts";
import { bottomLegend, type Legend, sideLegend } from "./legend/legend.ts";
import { type Mark, moved, type Size } from "./marks.ts";
import type { Pen } from "./pen.ts";
import { plotSize } from "./plot/plot-size.ts";

/** Top, right, bottom and left. */
export type Margins = readonly number[];

/** What there is to arrange. Either side of the size may be open. */
export interface Job {
  heatmap: Heatmap;
  pen: Pen;
  size: Partial<Size>;
  view: Viewport;
  /** The margins to start from. */
  least?: Margins;
}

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

/** What a figure shows besides its cells. */
interface Parts {
  legend?: "right" | "bottom";
  axes?: boolean;
  heading?: boolean;
}

/** The plot within some margins, the blocks around it, and the margins that those need. */
interface Draft {
  columns: Bands;
  rows: Bands;
  head: Block;
  below: AxisBlock;
  beside: AxisBlock;
  /** With its corner counted from the plot's. */
  legend?: Legend & { x: number; y: number };
  pad: number;
  needed: Margins;
}

/** In CSS pixels. */
const [LEGEND_GAP, LEGEND_TEXT_WIDTH, SMALLEST_PLOT] = [22, 104, 32];

/** Fits the plot and all around it. A small figure gives up the legend, the axes, then the rest. */
export function arrange(job: Job): Arrangement {
  const { heatmap, pen, size } = job;
  const plain = heatmap.options.bare ? undefined : settle(job, { axes: true, heading: true });
  if (!plain) return (!heatmap.options.bare && settle(job, { heading: true })) || settle(job, {})!;
  if (!heatmap.legend) return plain;
  const [across, down] = [plain.columns.size, plain.rows.size];
  const isLow = !size.height && down < pen.px(150);
  const isNarrow = size.width && size.width < pen.px(440) && down > across * 0.6;
  const legend = heatmap.legend.position ?? (isLow || isNarrow ? "bottom" : "right");
  return settle(job, { legend, axes: true, heading: true }) ?? plain;
}

/**
 * Labels depend on the plot's size, and that on the labels. So this repeats until the margins
 * hold, which they must, since they only grow. Undefined if that leaves too little for the plot.
 */
function settle(job: Job, parts: Parts): Arrangement | undefined {
  const { pen, size } = job;
  const pad = parts.heading ? pen.px(PADDING) : 0;
  let margins: Margins = (parts.axes && job.least) || [pad, pad, pad, pad];
  for (;;) {
    const [top, right, bottom, left] = margins;
    const room = {
      width: size.width && size.width - left - right,
      height: size.height && size.height - top - bottom,
    };
    if (
      parts.heading &&
      Object.values(room).some((length = Infinity) => length < pen.px(SMALLEST_PLOT))
    )
      return undefined;
    const drawn = draft(job, parts, room, margins, pad);
    if (drawn.needed.every((need, side) => need <= margins[side]))
      return place(drawn, margins, size);
    margins = margins.map((margin, side) => Math.max(margin, drawn.needed[side]));
  }
}

function draft(
  job: Job,
  parts: Parts,
  room: Partial<Size>,
  [, right, , left]: Margins,
  pad: number,
): Draft {
  const { heatmap, pen, size, view } = job;
  const { px } = pen;
  const plot = plotSize(heatmap, pen, room, view);
  checkArea("image", plot.width, plot.height);
  const columns = makeBands(view.columns, plot.width, plot.gap);
  const rows = makeBands(view.rows, plot.height, plot.gap, heatmap.options.origin === "bottom");

  const width = size.width ?? Math.max(left + plot.width + right, px(560));
  const head = parts.heading ? heading(heatmap, pen, width - 2 * pad) : NO_HEADING;
  const [below, beside] = parts.axes ? axes(job, columns, rows) : [NO_AXIS, NO_AXIS];
  const foot = Math.max(below.depth, beside.overhang[1]);

  let legend: Draft["legend"];
  if (parts.legend === "right") {
    legend = {
      ...sideLegend(heatmap, pen, px(LEGEND_TEXT_WIDTH), plot.height),
      x: plot.width + px(LEGEND_GAP),
      y: 0,
    };
  } else if (parts.legend === "bottom") {
    const widest = size.width ? size.width - left - pad : Math.max(plot.width, px(280));
    legend = { ...bottomLegend(heatmap, pen, widest), x: 0, y: plot.height + foot + pad };
  }
  const reach = legend
    ? [legend.x + legend.width - plot.width, legend.y + legend.height - plot.height]
    : [0, 0];
  const needed: Margins = [
    pad + head.height,
    pad + Math.max(below.overhang[1], parts.legend === "right" ? reach[0] : 0),
    pad + Math.max(foot, reach[1]),
    pad + Math.max(beside.depth, below.overhang[0]),
  ];
  return { columns, rows, head, below, beside, legend, pad, needed };
}

function axes({ heatmap, pen, size }: Job, columns: Bands, rows: Bands): [AxisBlock, AxisBlock] {
  if (columns.count * rows.count === 0) return [NO_AXIS, NO_AXIS];
  const [across, down] = directions(heatmap);
  const labelRoom = (most: number, side = Infinity): number => Math.min(pen.px(most), side * 0.28);
  return [
    heatmap.xAxis ? bottomAxis(across, columns, pen, labelRoom(150, size.height)) : NO_AXIS,
    heatmap.yAxis ? leftAxis(down, rows, pen, labelRoom(200, size.width)) : NO_AXIS,
  ];
}

function place(drawn: Draft, margins: Margins, size: Partial<Size>): Arrangement | undefined {
  const { columns, rows, head, below, beside, legend, pad } = drawn;
  const [top, right, bottom, left] = margins;
  const across = Math.max(
    left + columns.size + right,
    head.width + 2 * pad,
    legend ? left + legend.x + legend.width + pad : 0,
  );
  const down = top + rows.size + bottom;
  const { width = across, height = down } = size;
  if (legend && across > width) return undefined;
  // Square cells may leave room over, which goes evenly around everything.
  const [dx, dy] = [Math.max(0, (width - across) >> 1), (height - down) >> 1];
  const [x, y] = [dx + left, dy + top];
  const marks = [
    head.marks.map((mark) => moved(mark, dx + pad, dy + pad)),
    beside.marks.map((mark) => moved(mark, x, y)),
    below.marks.map((mark) => moved(mark, x, y + rows.size)),
    legend?.marks.map((mark) => moved(mark, x + legend.x, y + legend.y)) ?? [],
  ].flat();
  const placed = legend && { ...legend, bar: moved(legend.bar, x + legend.x, y + legend.y) };
  return { width, height, x, y, columns, rows, margins, marks, legend: placed };
}
