import type { Meta } from "@storybook/html-vite";
import { picture } from "./kit/story.ts";

/**
 * Annotations lie over the plot, at data values. Tracks lie beside it, with an entry for each row or
 * column. Both follow a zoom or a stream.
 */
export default { title: "Annotations and tracks" } satisfies Meta;

const at = (time: string): string => `2024-07-19T${time}Z`;
const LATENCY = { palette: "blues", zero: "transparent", height: 360 } as const;

/** One position is a rule, and a pair is a band. */
export const RulesAndBands = picture("latency", {
  annotations: [
    { y: 500, label: "SLO", color: "#e03145" },
    { x: at("12:52"), label: "Deploy" },
    { x: [at("12:58"), at("13:15")], label: "Incident" },
  ],
  ...LATENCY,
});
/** Both positions make a point, and `points` make a line. */
export const PointsAndLines = picture("latency", {
  annotations: [
    { x: at("13:06"), y: 4000, label: "trace 7f3" },
    {
      points: [
        [at("12:00"), 330],
        [at("12:54"), 340],
        [at("13:06"), 2600],
        [at("13:19"), 340],
        [at("13:30"), 330],
      ],
      label: "p99",
      color: "#e8590c",
    },
  ],
  ...LATENCY,
});
/** On a labelled axis, positions are labels. Two pairs make a box. */
export const Box = picture("orders", {
  annotations: [
    { x: ["May", "Jul"], y: ["Berlin", "Hamburg"], label: "Campaign", color: "#e03145" },
  ],
  palette: "blues",
});
/** Sums, means or values of your own: as text, as bars, or as colours with their own legend. */
export const Tracks = picture("orders", {
  tracks: [
    { side: "right", type: "text", values: "sum", title: "Total" },
    { side: "top", type: "bars", values: "mean", title: "Mean" },
    {
      side: "left",
      type: "colors",
      values: ["own", "own", "partner", "own", "partner"],
      title: "Shop",
    },
  ],
  palette: "blues",
});
