import type { Meta } from "@storybook/html-vite";
import { picture } from "./kit/story.ts";

/** A grid goes in, and a grid comes out. Labels, groups and tracks are carried along. */
export default { title: "Clustering" } satisfies Meta;

/** Puts like rows and like columns together, and draws their trees. */
export const Cluster = picture("genes", { scale: "diverging", height: 560, cellLabels: false }, [
  "cluster",
  { distance: "euclidean", linkage: "average", groups: 3, rows: true, columns: true },
]);
/** Makes columns in different units comparable. */
export const Normalize = picture("cars", { scale: "auto", height: 560, cellLabels: false }, [
  "normalize",
  { per: "column", to: "zscore" },
]);
/** Every column against every other. The mask leaves out the half that repeats. */
export const Correlate = picture("cars", { scale: "auto", mask: "upper" }, [
  "correlate",
  { method: "pearson" },
]);
