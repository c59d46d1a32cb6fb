import type { Meta } from "@storybook/html-vite";
import { picture, program } from "./kit/story.ts";

/**
 * Every heatmap here is live. Drag to select, pinch or use Ctrl and the wheel to zoom, and drag on
 * the legend to narrow the colours; or press Tab, then the arrows. Open a story on its own to see its
 * events in the Actions panel.
 */
export default { title: "Live view" } satisfies Meta;

/** Each way of interacting can be turned off. */
export const Interaction = picture("latency", {
  brush: "x",
  zoom: true,
  tooltip: true,
  palette: "ylgnbu",
  height: 340,
});
/** `append` adds ten columns a second. A selection stays on its data as that moves. */
export const Stream = program("stream.ts", { palette: "ylgnbu", brush: "x" });
/** Four panels share a scale, a legend, and by `link` their crosshair, selection and zoom. */
export const Linked = program("linked.ts", { palette: "ylgnbu" });
/** A source bins what is in view, so each zoom brings new detail. */
export const Source = program("source.ts", {
  scale: "log",
  palette: "ylgnbu",
  zero: "transparent",
});
/** 4096 by 4096 cells. Zoom down to single ones, and drag to pan. */
export const SixteenMillionCells = program("sixteen-million.ts", { palette: "inferno" });
/** With `scroll`, cells keep their size and move under fixed axes. These are 100,000 rows. */
export const Scrolling = program("scrolling.ts", { scroll: true, height: 420, palette: "ylgnbu" });
/** Labels can be chosen while `labelClick` has a listener. Choose a year to sort by it, or a country to see it alone. */
export const LabelClicks = program("label-clicks.ts", {
  scroll: true,
  height: 420,
  palette: "ylgnbu",
});
/** `toTable` gives a real table with the same colours, for e-mail, print and screen readers. */
export const PlainTable = program("plain-table.ts", {
  title: "Life expectancy",
  palette: "ylgnbu",
});
/** Panels share one legend, and their crosshair, selection and zoom. They wrap to the width. */
export const Panels = program("live-panels.ts", { palette: "ylgnbu" });
