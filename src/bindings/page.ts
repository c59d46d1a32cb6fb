// The script of a self-contained page, which the build bundles for src/node/to-html.ts.
import { mount } from "../dom/index.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Grid } from "../grid/grid.ts";
import { unpack } from "../node/page-data.ts";
import { isSavedScale, restoreScale } from "../scale/restore-scale.ts";

const main = document.querySelector("main")!;
const explain = (error: Error): void => {
  main.querySelector("[role=alert]")!.textContent = error.message;
};

try {
  const text = document.querySelector("#heatmap-data")!.textContent;
  const { grid, options } = unpack(text) as { grid: Grid; options: HeatmapOptions };
  const scale = isSavedScale(options.scale) ? restoreScale(options.scale) : options.scale;
  mount(main, grid, { ...options, scale }).on("error", explain);
} catch (error) {
  explain(error as Error);
}
