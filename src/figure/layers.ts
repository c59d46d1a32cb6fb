import { annotationLayer } from "./annotation/layer.ts";
import { monthOutlines } from "./calendar/month-outlines.ts";
import type { PreparedHeatmap } from "./heatmap.ts";
import type { Plot } from "./layout/block.ts";
import { type Mark, rect } from "./marks.ts";
import { SUBTITLE } from "./layout-context.ts";
import { cellLabels } from "./plot/cell-labels.ts";
import type { Cells } from "./plot/cells.ts";

/** All that lies over the plot, from the bottom up, counted from the plot's corner. */
export function overlay(heatmap: PreparedHeatmap, plot: Plot, cells: Cells | undefined): Mark[] {
  const { context } = plot;
  const [width, height] = [plot.x.bands.size, plot.y.bands.size];
  const notice = context.fit(heatmap.hasData ? "" : heatmap.locale.say("noData"), width, SUBTITLE);
  const said = context.text(notice, width / 2, height / 2, { style: SUBTITLE, anchor: "middle" });
  if (!cells) return [rect(0, 0, width, height, context.theme.missing), said];

  const texts = [said, ...cellLabels(heatmap, cells, context)].filter(({ text }) => text !== "");
  return [
    ...monthOutlines(heatmap.grid, plot),
    ...texts,
    ...annotationLayer(heatmap.annotations, plot, texts),
  ];
}
