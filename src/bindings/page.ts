// The script of a self-contained page, which the build bundles for src/node/to-html.ts.
import { mount } from "../dom/index.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Grid } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { unpack } from "../node/page-data.ts";

const main = document.querySelector("main")!;
const explain = (error: Error): void => {
  main.querySelector("[role=alert]")!.textContent = error.message;
};

try {
  const text = document.querySelector("#heatmap-data")!.textContent;
  const { grid, options } = unpack(text) as { grid: Grid | Panels; options: HeatmapOptions };
  mount(main, grid, options).on("error", explain);
} catch (error) {
  explain(error as Error);
}
