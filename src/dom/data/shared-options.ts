import { check, checkName } from "../../error/check.ts";
import { checkOptions } from "../../figure/check-options.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { VIEW_MESSAGES } from "../../text/view-messages.ts";
import type { MountOptions } from "../view.ts";

/** The options that change what a view does, and not its picture. */
export const VIEW_KEYS = ["tooltip", "zoom", "brush"];
export const AXES = ["x", "y", "xy"] as const;

/** Checks all the options, and gives those that every renderer takes. */
export function sharedOptions(options: MountOptions, isSource: boolean): HeatmapOptions {
  const { tooltip = true, zoom = true, brush = "xy", ...shared } = options;
  const isTooltip = ["boolean", "function"].includes(typeof tooltip);
  check(isTooltip, "tooltip", "true, false or a function", tooltip);
  if (typeof zoom !== "boolean") checkName("zoom", zoom, AXES);
  if (brush !== false) checkName("brush", brush, AXES);
  if (isSource) {
    // It says how finely to bin, and the picture still fills its room.
    checkOptions({ cellSize: shared.cellSize });
    delete shared.cellSize;
  }
  checkOptions(shared);
  return shared;
}

/** For an empty plot under the heading, without what only makes sense with cells. */
export function placeholder(options: HeatmapOptions): HeatmapOptions {
  const { xAxis: _x, yAxis: _y, tracks: _tracks, annotations: _annotations, ...rest } = options;
  const loading = options.messages?.loading ?? VIEW_MESSAGES.loading;
  return { description: loading, ...rest, messages: { ...options.messages, noData: "" } };
}
