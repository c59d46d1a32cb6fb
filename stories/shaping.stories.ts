import type { Meta } from "@storybook/html-vite";
import { picture } from "./kit/story.ts";

/** Records go in, and a grid with its axes comes out. */
export default { title: "Shaping" } satisfies Meta;

/** A column for each key of `x`, and a row for each key of `y`. */
export const Pivot = picture(
  "flights",
  { scale: "auto", title: "Delay in minutes", xAxis: { title: "Hour" }, yAxis: { title: "Day" } },
  [
    "pivot",
    {
      x: { field: "date", part: "hour" },
      y: { field: "date", part: "weekday" },
      value: "delay",
      aggregate: "median",
    },
  ],
);
/** A histogram in two dimensions. */
export const Bin = picture(
  "flights",
  { scale: "auto", title: "Most flights are short and on time", height: 440 },
  [
    "bin",
    {
      x: { field: "distance", step: 50, domain: [0, 3000] },
      y: { field: "delay", step: 5, domain: [-60, 180] },
    },
  ],
);
/** A cell for each day. A click's event holds its `date`. */
export const Calendar = picture(
  "football",
  {
    scale: "auto",
    palette: ["#1a9c4640", "#1a9c46"],
    title: "Football matches in five leagues",
    gap: 2,
    radius: 2,
  },
  ["calendar", { date: "date", weekStart: "monday" }],
);
