import { refuse } from "../error/check.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import type { Source } from "../grid/source.ts";
import { encodePng } from "./encode-png.ts";
import { barePng, figurePng, layOutInInter } from "./raw-png.ts";
import { withHeatmap } from "./with-heatmap.ts";

/**
 * The heatmap as a PNG file. It reads no file and needs nothing native, so it runs in any bundle,
 * worker or edge runtime, and gives the same pixels in each.
 *
 * Text is set in Inter, and a character that Inter lacks is a box: for other fonts, use `toPNG` of
 * `fairheat/node`. A bare picture reads the grid strip by strip, so leave its values alone until the
 * promise settles. A source is asked for the window that `xAxis.extent` and `yAxis.extent` give, or
 * for everything.
 *
 * @example
 * import { toPNG } from "fairheat/png";
 *
 * const png = await toPNG([[1, 20], [300, 4000]], { title: "Requests", scale: "log" });
 * const response = new Response(png, { headers: { "content-type": "image/png" } });
 */
export function toPNG(
  data: GridInput | Panels | Source,
  options: HeatmapOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  return withHeatmap(data, options, async (heatmap) => {
    if (options.bare) return encodePng(barePng(heatmap));
    if (options.fonts?.length) {
      refuse("fonts", '"fairheat/png" reads no files. Use toPNG of "fairheat/node".', "setup");
    }
    return encodePng(await figurePng(layOutInInter(heatmap).figure));
  });
}
