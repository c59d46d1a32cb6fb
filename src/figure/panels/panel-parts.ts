import { axisPart } from "../axis/axis.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { FigurePart } from "../layout/block.ts";
import type { LayoutContext } from "../layout-context.ts";
import { trackPart } from "../track/tracks.ts";
import { treeParts } from "../tree/tree.ts";
import { panelTitlePart } from "./panel-title.ts";

/** How much a figure shows: tracks and trees ("strips") and all else, axes and heading, or the heading alone. */
export const DETAILS = ["strips", "axes", "heading"] as const;
export type Detail = (typeof DETAILS)[number];

/** The parts around one plot. On each side, those that come first are nearest the plot. */
export function panelParts(
  panel: PreparedHeatmap,
  context: LayoutContext,
  detail: Detail,
): FigurePart[] {
  const { x, y, tracks, locale, grid } = panel;
  const has = (least: Detail): boolean => DETAILS.indexOf(detail) <= DETAILS.indexOf(least);
  const axes = x.count * y.count > 0 ? [x, y] : [];
  const parts: FigurePart[] = [];
  if (has("strips") && axes.length > 0) {
    parts.push(...tracks.map((track) => trackPart(track, context)));
    parts.push(...axes.flatMap((axis) => treeParts(axis, context)));
  }
  const shown = has("axes") ? axes.filter(({ isShown }) => isShown) : [];
  parts.push(...shown.map((axis) => axisPart(axis, context, locale)));
  if (grid.title) parts.push(panelTitlePart(grid.title, context));
  return parts;
}
