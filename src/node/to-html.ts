import { hex } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { layOut } from "../figure/figure.ts";
import { describe, type Heatmap, prepare } from "../figure/heatmap.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import { plainText } from "../figure/pen.ts";
import { resolveTheme } from "../figure/theme.ts";
import type { GridInput } from "../grid/grid.ts";
import { escapeMarkup } from "../render/svg.ts";
import { PAGE_SCRIPT } from "./page-script.generated.ts";

/** More would make a page that browsers struggle to open. */
const MAX_VALUE_BYTES = 2 ** 28;
/** A page has more room than a picture in a report. */
const ENLARGEMENT = 1.4;

/** One self-contained page with the interactive heatmap. */
export async function toHTML(grid: GridInput, options: HeatmapOptions = {}): Promise<string> {
  const heatmap = prepare(grid, options);
  const text = (words: string): string => escapeMarkup(plainText(words));
  const title = text(options.title ?? "Heatmap");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style(heatmap)}</style>
<main><h1>${title}</h1><noscript>${text(describe(heatmap))} Turn on JavaScript to see it.</noscript></main>
<script id="heatmap-data" type="application/json">${payload(heatmap)}</script>
<script>${PAGE_SCRIPT}</script>
</html>
`;
}

function style(heatmap: Heatmap): string {
  const { options, tones } = heatmap;
  const { width, height, ratio } = layOut(heatmap);
  const growth = options.width || options.height || options.cellSize ? 1 : ENLARGEMENT;
  const side = (length: number, most: string): string => {
    const pixels = `${Math.ceil((length / ratio) * growth)}px`;
    return growth === 1 ? pixels : `min(${pixels}, ${most})`;
  };
  const dark = `@media (prefers-color-scheme: dark) { body { background: ${hex(resolveTheme("dark").ground)} } }`;
  return `
body { margin: 0; min-height: 100vh; display: grid; place-content: center; background: ${hex(tones.ground)} }
${options.theme ? "" : dark}
h1 { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
main { width: ${side(width, "100vw")}; height: ${side(height, "100vh")} }
`;
}

function payload({ grid: { values, wide, ...grid }, options, xAxis, yAxis }: Heatmap): string {
  const array = ArrayBuffer.isView(wide) ? wide : values;
  if (array.byteLength > MAX_VALUE_BYTES) {
    throw new FairheatError(
      "limit",
      `The grid's ${array.byteLength} bytes are over a page's limit of 256 MiB. Write a PNG.`,
    );
  }
  const bytes = Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString("base64");
  const axes = { xAxis: xAxis ?? false, yAxis: yAxis ?? false };
  const data = {
    grid,
    values: { kind: array[Symbol.toStringTag], bytes },
    options: { ...options, ...axes, fonts: undefined },
  };
  // With no "<" in it, the text cannot end its script element.
  return JSON.stringify(data, storable).replaceAll("<", "\\u003c");
}

function storable(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (typeof value === "function")
    throw new FairheatError("option", `${key}: a function cannot be stored in a page.`);
  return this[key] instanceof Date ? +this[key] : value;
}
