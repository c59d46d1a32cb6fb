import { annotationLayer } from "./annotation/layer.ts";
import { monthOutlines } from "./calendar/month-outlines.ts";
import type { Heatmap } from "./heatmap.ts";
import type { Plot } from "./layout/block.ts";
import { type Mark, overlaps, rect } from "./marks.ts";
import { SUBTITLE } from "./pen.ts";
import { cellLabels } from "./plot/cell-labels.ts";
import type { Cells } from "./plot/cells.ts";

/** All that lies over the plot, from the bottom up, counted from the plot's corner. */
export function overlay(heatmap: Heatmap, plot: Plot, cells: Cells | undefined): Mark[] {
  const { pen } = plot;
  const [width, height] = [plot.x.bands.size, plot.y.bands.size];
  const notice = pen.fit(heatmap.hasData ? "" : heatmap.locale.say("noData"), width, SUBTITLE);
  const said = pen.text(notice, width / 2, height / 2, { style: SUBTITLE, anchor: "middle" });
  if (!cells) return [rect(0, 0, width, height, pen.tones.missing), said];

  const { marks, covered } = annotationLayer(heatmap.annotations, plot);
  const texts = [said, ...cellLabels(heatmap, cells, pen)].filter(
    (text) => !covered.some((box) => overlaps(box, pen.boxOf(text))),
  );
  return [...monthOutlines(heatmap.grid, plot), ...texts, ...marks];
}
