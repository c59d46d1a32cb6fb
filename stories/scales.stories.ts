import type { Meta } from "@storybook/html-vite";
import type { MountOptions } from "fairheat/dom";
import { picture, program } from "./kit/story.ts";

/**
 * A scale turns each value into one of up to 256 levels. What its options leave open is fitted to
 * the data. The bars beside each legend show how the cells fill the levels.
 */
export default { title: "Scales" } satisfies Meta;

const scaled = (
  scale: MountOptions["scale"],
  palette: MountOptions["palette"] = "viridis",
  data = "rain",
) => picture(data, { scale, palette, legend: { histogram: true } });

/** Equal steps get equal shares of the levels. */
export const Linear = scaled({ type: "linear", levels: 256 });
/** Equal ratios get equal shares. It suits counts that span orders of magnitude. */
export const Log = scaled({ type: "log", offset: 1, levels: 256 });
/** Between linear and log. */
export const Sqrt = scaled({ type: "sqrt", levels: 256 });
/** Every level gets as many cells. */
export const Quantile = scaled({ type: "quantile", levels: 256 });
/** Small counts in detail, and huge ones compressed into the last levels. */
export const Split = scaled({ type: "split", at: 10_000 }, "inferno", "counts");
/** The colours repeat, like contour lines. */
export const Modulo = scaled({ type: "modulo", period: 2000, origin: 0 }, "sinebow");
/** Detail at the top of the range. */
export const ReverseLog = scaled({ type: "reverseLog", offset: 200, domain: [0, 2000] });
/** You choose the value in the middle. */
export const Midpoint = scaled({ type: "midpoint", at: 1000 });
/** A log scale for both signs. */
export const Symlog = scaled(
  { type: "symlog", constant: 100, domain: [-10_000, 10_000] },
  "brbg",
  "rain-anomaly",
);
/** Equally strong on both sides of a centre. */
export const Diverging = scaled(
  { type: "diverging", center: 0, clip: [0.005, 0.995] },
  "brbg",
  "rain-anomaly",
);
/** Edges of your own. */
export const Threshold = scaled(
  { type: "threshold", edges: [250, 500, 1000, 2000, 4000] },
  "ylgnbu",
);
/** Each row is fitted on its own, which shows the wettest places of every latitude. */
export const FitPerRow = picture("rain", { scale: { type: "linear", per: "row" } });
/** Any monotone d3 scale becomes a table of edges. */
export const FromD3 = program("from-d3.ts", { palette: "viridis" });
