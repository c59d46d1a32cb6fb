import type { ColorResolver } from "../color/rgba.ts";
import { asFigure, prepare, type PreparedFigure, type PreparedHeatmap } from "../figure/heatmap.ts";
import { memoizeWeakly } from "../memo/memoize.ts";
import type { Remote } from "./data/remote.ts";
import { stretched } from "./data/stretch.ts";
import type { ViewPicture } from "./surface/layout-cache.ts";

/** One figure for each of a source's answers, since layouts are cached by their figure. */
const figureOf = /* @__PURE__ */ memoizeWeakly((panel: PreparedHeatmap) => asFigure(panel));

/**
 * What to paint while a source's answer is awaited: an earlier answer, stretched over the window
 * that was asked for, with its own colours and legend. Undefined if `latest` is the one to paint.
 */
export function standIn(
  remote: Remote,
  latest: PreparedFigure,
  resolve: ColorResolver,
): Pick<ViewPicture, "base" | "prepared"> | undefined {
  const earlier = remote.standIn(latest.panels[0]);
  if (!earlier) return undefined;
  const { base: answer, window } = earlier;
  const base = answer === latest.panels[0] ? latest : figureOf(answer);
  if (!window) return { base, prepared: base };
  const fitted = { resolve, coloring: answer.colored.coloring, channels: answer.channels };
  const panel = prepare(stretched(answer, window), answer.options, fitted);
  return { base, prepared: asFigure({ ...panel, legend: answer.legend }) };
}
