import { annotationLayer } from "./annotation/layer.ts";
import { monthNames } from "./calendar/month-names.ts";
import { monthOutlines } from "./calendar/month-outlines.ts";
import type { PreparedHeatmap } from "./heatmap.ts";
import { layerPlot } from "./layer/layer-plot.ts";
import { ownMarks } from "./layer/own-marks.ts";
import type { Plot } from "./layout/block.ts";
import { SUBTITLE } from "./layout-context.ts";
import { type Mark, rect } from "./marks.ts";
import { cellLabels } from "./plot/cell-labels.ts";
import type { Cells } from "./plot/cells.ts";
import { gridLines } from "./plot/grid-lines.ts";

/** All that lies over the plot, from the bottom up, counted from the plot's corner. */
export function overlay(heatmap: PreparedHeatmap, plot: Plot, cells: Cells | undefined): Mark[] {
  const { grid, options, locale } = heatmap;
  const { context } = plot;
  const [width, height] = [plot.x.bands.size, plot.y.bands.size];
  const notice = context.fit(heatmap.hasData ? "" : locale.say("noData"), width, SUBTITLE);
  const said = context.text(notice, width / 2, height / 2, { style: SUBTITLE, anchor: "middle" });
  if (!cells) return [rect(0, 0, width, height, context.theme.missing), said];

  const texts = [
    said,
    ...monthNames(grid, plot, locale),
    ...cellLabels(heatmap, cells, context),
  ].filter(({ text }) => text !== "");
  const layers = (options.layers ?? []).flatMap((layer, index) => {
    const [name, size] = [`layers[${index}]`, { width, height }];
    return ownMarks(
      name,
      layer(layerPlot(heatmap, plot, size, name)),
      context,
      size,
      heatmap.resolve,
    );
  });
  return [
    ...gridLines(heatmap, plot),
    ...monthOutlines(grid, plot),
    ...layers,
    ...texts,
    ...annotationLayer(heatmap.annotations, plot, texts),
  ];
}
