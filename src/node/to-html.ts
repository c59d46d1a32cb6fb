import { hex } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { describe } from "../figure/describe.ts";
import { layOut } from "../figure/figure.ts";
import { type PreparedFigure, prepareFigure } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import { plainText } from "../text/lines.ts";
import { resolveTheme, type ResolvedTheme } from "../figure/theme.ts";
import type { GridInput } from "../grid/grid.ts";
import { isPanels, type Panels } from "../grid/panels.ts";
import { checkCanvasSize } from "../render/canvas.ts";
import { escapeMarkup } from "../render/svg.ts";
import { pack } from "./page-data.ts";
import { PAGE_SCRIPT } from "./page-script.generated.ts";

/** More would make a page that browsers struggle to open. */
const MAX_VALUE_BYTES = 2 ** 28;
/** About what a 64-bit integer takes when it is written as text, not packed in a typed array. */
const BYTES_AS_TEXT = 32;
/** A figure of no given size is shown this much larger, since a page has more room than a report. */
const ENLARGEMENT = 1.4;

/** One self-contained page with the interactive heatmap. */
export async function toHTML(
  data: GridInput | Panels,
  options: HeatmapOptions = {},
): Promise<string> {
  const heatmap = prepareFigure(data, options);
  const text = (words: string): string => escapeMarkup(plainText(words));
  const title = text(options.title || heatmap.locale.say("heatmap"));
  return `<!doctype html>
<html lang="${text(options.locale ?? "en")}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style(heatmap)}</style>
<main><h1>${title}</h1><noscript>${text(describe(heatmap))} <span lang="en">Turn on JavaScript to see it.</span></noscript><p role="alert" lang="en"></p></main>
<script id="heatmap-data" type="application/json">${payload(heatmap, isPanels(data))}</script>
<script>${PAGE_SCRIPT}</script>
</html>
`;
}

function style(heatmap: PreparedFigure): string {
  const { options, theme } = heatmap;
  const { width, height, ratio } = layOut(heatmap);
  // On a dense screen the page lowers its pixel ratio to fit a canvas, but never below this figure's.
  checkCanvasSize({ width, height });
  const growth = options.width || options.height || options.cellSize ? 1 : ENLARGEMENT;
  const side = (length: number, most: string): string => {
    const pixels = `${Math.ceil((length / ratio) * growth)}px`;
    return growth === 1 ? pixels : `min(${pixels}, ${most})`;
  };
  const colors = ({ backdrop, text }: ResolvedTheme): string =>
    `background: ${hex(backdrop)}; color: ${hex(text)}`;
  const dark = `@media (prefers-color-scheme: dark) { body { ${colors(resolveTheme("dark"))} } }`;
  return `
body { margin: 0; min-height: 100vh; display: grid; font-family: sans-serif; ${colors(theme)} }
${options.theme ? "" : dark}
h1 { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
p:empty { margin: 0 }
main { margin: auto; width: ${side(width, "100vw")}; height: ${side(height, "100vh")} }
`;
}

function payload({ panels, columns, options }: PreparedFigure, isFaceted: boolean): string {
  const grids = panels.map(({ given: { values, wide, ...grid } }) => ({
    ...grid,
    values: wide ?? values,
  }));
  const bytes = grids
    .flatMap(({ values, extras = {} }) => [values, ...Object.values(extras)])
    .reduce(
      (sum, list) =>
        sum + (ArrayBuffer.isView(list) ? list.byteLength : list.length * BYTES_AS_TEXT),
      0,
    );
  if (bytes > MAX_VALUE_BYTES) {
    throw new FairheatError(
      "limit",
      `The grid's ${bytes} bytes are over a page's limit of 256 MiB. Write a PNG.`,
    );
  }
  return pack({
    grid: isFaceted ? { panels: grids, columns } : grids[0],
    options: { ...options, fonts: undefined },
  });
}
