import type { Meta } from "@storybook/html-vite";
import { program } from "./kit/story.ts";

/** `<Heatmap>` takes the options as props. `<fair-heatmap>` suits any other framework, or none. */
export default { title: "React and the element" } satisfies Meta;

/** The selection is the app's own state. `viewport`, `cursor` and `colorRange` work alike. */
export const ControlledSelection = program("react-selection.tsx", {
  palette: "viridis",
  loading: false,
});
/** A tooltip can be any component. Point at a cell. */
export const ComponentAsTooltip = program("react-tooltip.tsx", { palette: "ylorrd" });
/** No grid yet, a bad grid and a good one. A bad grid never takes the app down. */
export const LoadingAndErrors = program("react-states.tsx", { loading: false });
/** Attributes hold JSON, and events bubble. */
export const Element = program("element.ts", { palette: "viridis" });
