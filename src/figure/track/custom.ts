import type { CustomTrack } from "../layer/layer.ts";
import { layerPlot } from "../layer/layer-plot.ts";
import { ownMarks } from "../layer/own-marks.ts";
import { outwards } from "../layout/edge.ts";
import { moved } from "../marks.ts";
import type { LocalizedCells } from "../localize-cells.ts";
import type { Strip, TrackData } from "./strip.ts";

/** How thick the strip is by default, in CSS pixels. */
const USUAL_DEPTH = 32;

/** A track that the caller's function paints, as a layer paints the plot. */
export function custom(track: TrackData, paint: CustomTrack["type"], panel: LocalizedCells): Strip {
  return {
    block({ plot, context, side, isUpright, length, depth = context.cssPx(USUAL_DEPTH) }) {
      const size = isUpright ? { width: depth, height: length } : { width: length, height: depth };
      const whole = layerPlot(panel, plot, size, track.name);
      // Across the strip, every cell's box is the whole strip.
      const across = isUpright ? { x: 0, width: whole.width } : { y: 0, height: whole.height };
      const cell = (row: number, column: number) => ({
        ...(isUpright ? whole.cell(row, 0) : whole.cell(0, column)),
        ...across,
      });
      const values = track.values.map((value) => value ?? null);
      const marks = ownMarks(
        `${track.name}.type`,
        paint({ ...whole, cell, values }),
        context,
        size,
        track.resolve,
      );
      // A block's marks are measured from the edge next to the plot, but the caller's from the top
      // left corner.
      const shift = outwards(side) > 0 ? 0 : -depth;
      return {
        depth,
        marks: marks.map((mark) => (isUpright ? moved(mark, shift, 0) : moved(mark, 0, shift))),
      };
    },
  };
}
