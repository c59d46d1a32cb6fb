import type { Meta } from "@storybook/html-vite";
import { picture } from "./kit/story.ts";

/** An axis maps data values to cells. Its keys go on the grid, or in the options, which win. */
export default { title: "Axes" } satisfies Meta;

/** An `extent` makes a number or time axis. This one crosses a change of the clocks. */
export const TimeAndLog = picture("waves", {
  xAxis: {
    title: "Time in New York",
    type: "time",
    extent: [1_678_510_800_000, 1_678_766_400_000],
    timeZone: "America/New_York",
  },
  yAxis: { title: "Size, bytes", type: "log", extent: [1e6, 10], format: "~s" },
});
/** With `edges`, a cell is as wide as its bucket. With `starts`, what no cell covers is a hole. */
export const UnevenCellsAndHoles = picture("latency", {
  yAxis: { type: "log" },
  palette: "ylgnbu",
  height: 340,
});
/** An infinite edge, as in this reply from Prometheus, gives equal cells with ticks on their edges. */
export const Ordinal = picture("prometheus", {
  yAxis: { title: "Seconds" },
  palette: "ylgnbu",
  height: 340,
});
/** Each run of a group gets a gap and a label. An axis can go on the far side. */
export const GroupsAndPosition = picture("orders", {
  xAxis: { position: "top", groups: ["Q1", "Q1", "Q1", "Q2", "Q2", "Q2", "Q3", "Q3"] },
  yAxis: { groups: ["Germany", "Germany", "France", "France", "Portugal"] },
});
/** Your own ticks are all named. Those that crowd are spread out, with leader lines. */
export const OwnTicks = picture("waves", {
  yAxis: { ticks: [3, 4, 5, 20, 21].map((row) => ({ at: row + 0.5, label: `Sensor ${row}` })) },
});
