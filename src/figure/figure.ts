import { type Rgba, TRANSPARENT } from "../color/rgba.ts";
import { checkArea } from "../grid/limits.ts";
import { arrange, type Margins } from "./arrange.ts";
import type { Viewport } from "./axis/bands.ts";
import { cellLabels } from "./plot/cell-labels.ts";
import { blockCodes, type Cells } from "./plot/cells.ts";
import { SPECIALS } from "./color/coloring.ts";
import { heading, PADDING } from "./heading.ts";
import type { Heatmap } from "./heatmap.ts";
import { bottomLegend, type Legend, sideLegend } from "./legend/legend.ts";
import { type Mark, moved, rect, type Size } from "./marks.ts";
import { makePen, type Pen, SUBTITLE } from "./pen.ts";
import { estimateWidth, type MeasureText } from "../text/text-width.ts";

/** A picture, laid out in device pixels and ready for any renderer: background, cells, marks. */
export interface Figure extends Size {
  ratio: number;
  background: Rgba;
  cells?: Cells;
  marks: Mark[];
  legend?: Pick<Legend, "bar" | "bands">;
  margins?: Margins;
}

/** What a renderer or a live view adds to the options. */
export interface Frame {
  measure?: MeasureText;
  /** The cells to show. Default: all. */
  view?: Viewport;
  /** The least margins, which keep the plot still while its labels change. */
  margins?: Margins;
}

export function layOut(heatmap: Heatmap, frame: Frame = {}): Figure {
  const { options, tones } = heatmap;
  const ratio = options.pixelRatio ?? 1;
  const pen = makePen(tones, ratio, frame.measure ?? estimateWidth);
  const size = {
    width: options.width && pen.px(options.width),
    height: options.height && pen.px(options.height),
  };
  checkArea("image", size.width ?? 1, size.height ?? 1);
  const parts = heatmap.legend?.alone
    ? legendAlone(heatmap, pen, size)
    : whole(heatmap, pen, size, frame);
  checkArea("image", parts.width, parts.height);
  const marks = parts.marks.filter((mark) => mark.kind === "rect" || mark.text !== "");
  return { ...parts, marks, ratio, background: options.bare ? TRANSPARENT : tones.background };
}

type Parts = Omit<Figure, "ratio" | "background">;

function whole(heatmap: Heatmap, pen: Pen, size: Partial<Size>, frame: Frame): Parts {
  const { grid, options, coloring, tones } = heatmap;
  const view = frame.view ?? { columns: [0, grid.width], rows: [0, grid.height] };
  const { x, y, columns, rows, ...parts } = arrange({
    heatmap,
    pen,
    size,
    view,
    least: frame.margins,
  });
  const cells: Cells = {
    x,
    y,
    columns,
    rows,
    radius: options.radius ? pen.px(options.radius) : 0,
    colors: coloring.colors,
    mayOccur: [
      ...Array<boolean>(heatmap.fitted.scale.levels).fill(true),
      ...SPECIALS.map((special) =>
        special === "blank" ? grid.padding !== undefined : coloring.specials.includes(special),
      ),
    ],
    codes: (start, end) => blockCodes(heatmap, columns, rows, start, end),
  };
  const isEmpty = grid.width * grid.height === 0;
  const marks = [...parts.marks];
  if (!options.bare) {
    if (isEmpty) marks.push(rect(x, y, columns.size, rows.size, tones.missing));
    const notice = pen.fit(heatmap.hasData ? "" : "No data", columns.size, SUBTITLE);
    marks.push(
      pen.text(notice, x + columns.size / 2, y + rows.size / 2, {
        style: SUBTITLE,
        anchor: "middle",
      }),
    );
  }
  if (isEmpty) return { ...parts, marks };
  return {
    ...parts,
    cells,
    marks: options.bare ? marks : marks.concat(cellLabels(heatmap, cells, pen)),
  };
}

function legendAlone(heatmap: Heatmap, pen: Pen, size: Partial<Size>): Parts {
  const pad = pen.px(PADDING);
  const room = (size.width ?? pen.px(560)) - 2 * pad;
  const head = heading(heatmap, pen, room);
  const top = pad + head.height;
  const legend =
    heatmap.legend?.position === "right"
      ? sideLegend(
          heatmap,
          pen,
          Math.min(room, pen.px(140)),
          (size.height ?? pen.px(320)) - top - pad,
        )
      : bottomLegend(heatmap, pen, room);
  return {
    width: size.width ?? Math.max(head.width, legend.width) + 2 * pad,
    height: size.height ?? top + legend.height + pad,
    marks: [
      ...head.marks.map((mark) => moved(mark, pad, pad)),
      ...legend.marks.map((mark) => moved(mark, pad, top)),
    ],
    legend: { bar: moved(legend.bar, pad, top), bands: legend.bands },
  };
}
