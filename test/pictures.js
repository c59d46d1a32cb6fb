import { join } from "node:path";
import { Resvg } from "@resvg/resvg-js";
import { PNG } from "pngjs";

const FONTS = join(import.meta.dirname, "../fonts");

/** The programs that paint docs/pictures. Each takes a folder, and prints the files that it writes. */
export const PAINTERS = [
  ..."latency cohorts status clustered punch-card calendar correlations flights precipitation scales facets circles dot-plot faded elevation months within-groups wind"
    .split(" ")
    .map((name) => `examples/${name}.js`),
  "scripts/recipes.js",
];

export const decodePng = (bytes) => PNG.sync.read(Buffer.from(bytes));

/** An SVG as resvg sees it. It throws on XML that is not well-formed. */
export function rasterizeSvg(svg, zoom = 1) {
  const font = { loadSystemFonts: false, fontDirs: [FONTS], defaultFontFamily: "Inter" };
  return decodePng(new Resvg(svg, { font, fitTo: { mode: "zoom", value: zoom } }).render().asPng());
}

/** The contents of an SVG's text elements, still escaped. */
export const textsOf = (svg) => [...svg.matchAll(/<text [^>]*>([^<]*)</g)].map((match) => match[1]);

/** How many pixels differ by more than `slack` in some channel. */
export function differingPixels(a, b, slack = 0) {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ([0, 1, 2, 3].some((i) => Math.abs(a.data[at + i] - b.data[at + i]) > slack)) count++;
  }
  return count;
}

/** The box around the dark pixels in the rows above `bottom`, and the share of it that they fill. */
export function inkOf({ width, data }, bottom) {
  const dark = [];
  for (let i = 0; i < width * bottom; i++) if (data[i * 4 + 1] < 128) dark.push(i);
  const span = (places) => Math.max(...places) - Math.min(...places) + 1;
  const box = [span(dark.map((i) => i % width)), span(dark.map((i) => Math.floor(i / width)))];
  return { width: box[0], height: box[1], filled: dark.length / (box[0] * box[1]) };
}
