import { bandAtPixel, cellsOfBand, pixelsOfCells, type Span } from "../../figure/axis/bands.ts";
import type { ResolvedAxis } from "../../figure/axis/resolved-axis.ts";
import type { AxisLabel, LabelsTarget } from "../../figure/layout/target.ts";
import type { Box, Point } from "../../figure/marks.ts";
import type { ViewLayout } from "../surface/canvas-layout.ts";
import { contains } from "../surface/geometry.ts";
import type { LabelEvent } from "../view.ts";

export type AxisName = LabelEvent["axis"];

/** The label of a row or column, in its place beside the plot. */
export interface PlacedLabel {
  axis: AxisName;
  index: number;
  box: Box;
  /** How much of its text the axis has room for. */
  shown: "all" | "cut" | "none";
}

/** The label at a point of the canvas, or else that of the row or column beside the point. */
export function labelAt(layout: ViewLayout, point: Point): PlacedLabel | undefined {
  const target = labelTargets(layout).find(({ box }) => contains(box, point));
  if (!target || !layout.cells) return undefined;
  const { axis, box, labels, lean } = target;
  const { x, y, columns, rows } = layout.cells;
  const away = box.y < y ? box.y + box.height - point[1] : point[1] - box.y;
  const along = axis === "x" ? point[0] - x - lean * away : point[1] - y;
  const written = labels().find(
    ({ at, extent, cell }) => cell !== undefined && Math.abs(at - along) <= extent / 2,
  );
  const bands = axis === "x" ? columns : rows;
  const [start, end] = cellsOfBand(bands, bandAtPixel(bands, along));
  const index = written?.cell ?? (end - start === 1 ? start : undefined);
  return index === undefined ? undefined : placeLabel(layout, axis, index);
}

/** Where a row's or a column's label is. Undefined if it has none, or if it is out of view. */
export function placeLabel(
  layout: ViewLayout,
  axis: AxisName,
  index: number,
): PlacedLabel | undefined {
  const target = labelTargets(layout).find((each) => each.axis === axis);
  const map = layout.plot?.[axis];
  const ofCell = map && pixelsOfCells(map.bands, [index, index + 1]);
  if (!target || !ofCell || !labelOf(map, index)) return undefined;
  const written = target.labels().find(({ cell }) => cell === index);
  const [start, end] = written ? spanOfLabel(written, ofCell) : ofCell;
  const { box } = target;
  return {
    axis,
    index,
    box:
      axis === "x"
        ? { ...box, x: box.x + start, width: end - start }
        : { ...box, y: box.y + start, height: end - start },
    shown: written ? (written.uncut ? "cut" : "all") : "none",
  };
}

/** The label of a row or column as the caller gave it: that of a tick in it, if the axis has ticks. */
export function labelOf({ axis, keys, count }: ResolvedAxis, index: number): string | undefined {
  if (!axis.ticks) return keys?.[index];
  return axis.ticks.find(({ at }) => Math.min(Math.floor(at), count - 1) === index)?.label;
}

/** The same in the picture's language. */
export function labelText(resolved: ResolvedAxis, index: number): string {
  return (resolved.axis.ticks ? labelOf(resolved, index) : resolved.labels?.[index]) ?? "";
}

export function labelEvent(
  resolved: ResolvedAxis,
  index: number,
  event: Event,
  panelKey: Pick<LabelEvent, "panel">,
): LabelEvent {
  const axis = resolved.name === "xAxis" ? "x" : "y";
  const detail = { axis, index, label: labelOf(resolved, index)!, ...panelKey } as LabelEvent;
  return Object.defineProperty(detail, "event", { value: event });
}

function labelTargets({ targets }: ViewLayout): LabelsTarget[] {
  return targets.filter((target) => target.kind === "labels");
}

/** The pixels of a label's cell, unless the label is longer than that or lies elsewhere. */
function spanOfLabel({ at, extent }: AxisLabel, ofCell: Span): Span {
  const isWithin = at - extent / 2 >= ofCell[0] - 1 && at + extent / 2 <= ofCell[1] + 1;
  return isWithin ? ofCell : [at - extent / 2, at + extent / 2];
}
