import { checkName, refuse } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import { checkOptions } from "../../figure/check-options.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import { VIEW_MESSAGES } from "../../text/view-messages.ts";
import type { MountOptions } from "../view.ts";

export const AXES = ["x", "y", "xy"] as const;

/** The options that change what a view does, and not its picture. */
export const BEHAVIOUR_KEYS = ["tooltip", "zoom", "brush", "interactive"];

const VIEW_RULES: rule.Rules<Omit<MountOptions, keyof HeatmapOptions>> = {
  tooltip: rule.is("true, false or a function", (value) =>
    ["boolean", "function"].includes(typeof value),
  ),
  zoom: (name, value) => typeof value === "boolean" || checkName(name, value, AXES),
  brush: (name, value) => value === false || checkName(name, value, AXES),
  scroll: rule.flag,
  interactive: rule.flag,
};

/** Checks all of a view's options, and returns those that every renderer takes. */
export function sharedOptions(options: MountOptions, isSource: boolean): HeatmapOptions {
  const { tooltip, zoom, brush, scroll, interactive, ...shared } = options;
  rule.shaped(VIEW_RULES, "")("mount", { tooltip, zoom, brush, scroll, interactive });
  if (scroll && isSource) {
    refuse(
      "scroll",
      "a source fits its cells to the view, so there is nothing to scroll. Give a grid, or leave out scroll.",
    );
  }
  if (scroll && interactive === false) {
    refuse("scroll", "an image cannot scroll. Leave out scroll, or interactive: false.");
  }
  if (isSource) {
    // For a source it says how finely to bin, and the picture still fills its room.
    checkOptions({ cellSize: shared.cellSize });
    delete shared.cellSize;
  }
  if (scroll) {
    // They give the size of the box, and so may go together with `cellSize`.
    checkOptions({ width: shared.width, height: shared.height });
    delete shared.width;
    delete shared.height;
  }
  checkOptions(shared);
  return shared;
}

/** The options for an empty plot under the heading, while a source's first answer is awaited. */
export function placeholderOptions(options: HeatmapOptions): HeatmapOptions {
  const { xAxis: _x, yAxis: _y, tracks: _tracks, annotations: _annotations, ...rest } = options;
  const loading = options.messages?.loading ?? VIEW_MESSAGES.loading;
  return { description: loading, ...rest, messages: { ...options.messages, noData: "" } };
}
