import type { Meta } from "@storybook/html-vite";
import { picture, program } from "./kit/story.ts";

/** Several grids in one figure, a second number for each cell, and marks of your own. */
export default { title: "Panels and layers" } satisfies Meta;

/** A panel for each key of `facet`, with one colour map and one legend. They zoom together. */
export const Facets = picture("months", { scale: "log", title: "Flights by distance and delay" });
/** A mark's area follows an extra, or the cell's own value. */
export const SizedCircles = picture("delays", {
  sizeBy: "Flights",
  shape: "circle",
  scale: { domain: [-10, 15] },
  palette: "plasma",
});
/** Means that few records back are faded. */
export const FadedByCount = picture("delays", {
  opacityBy: "Flights",
  scale: { domain: [-10, 15] },
  palette: "plasma",
  cellLabels: false,
});
/** A built-in layer, which follows zoom as your own would. */
export const Contours = program("contours.ts", { palette: "batlow" });
/** A function that gives marks over the cells, and another for a strip beside them. */
export const OwnLayer = program("own-layer.ts", { palette: "blues" });
