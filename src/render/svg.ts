import { TRANSPARENT } from "../color/rgba.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { Figure } from "../figure/figure.ts";
import { describe, type Heatmap } from "../figure/heatmap.ts";
import type { RectMark, TextMark } from "../figure/marks.ts";
import { plainText } from "../figure/pen.ts";
import { cellPaths, fill, Paths } from "./svg-cells.ts";

/** Past this many runs, an image is far smaller than shapes and far quicker to show. */
const MOST_RUNS = 10_000;
/** Past this many, the text would outgrow a JavaScript string. */
const MOST_FORCED_RUNS = 4_000_000;

/** A figure as an SVG document with no ids, so that any number can share a page. */
export function svgOf(
  heatmap: Heatmap,
  figure: Figure,
  imageUrl: (cells: Cells) => string,
): string {
  const { width, height, ratio, background, cells, marks } = figure;
  const { title = "Heatmap", svgCells } = heatmap.options;
  const css = (length: number): number => Number((length / ratio).toFixed(3));
  const texts = marks.filter((mark) => mark.kind === "text");
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${css(width)}" height="${css(height)}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeMarkup(plainText(title))}</title>`,
    `<desc>${escapeMarkup(plainText(describe(heatmap)))}</desc>`,
    background !== TRANSPARENT && `<rect width="${width}" height="${height}"${fill(background)}/>`,
    cells && cellsMarkup(cells, svgCells, imageUrl),
    rectsMarkup(marks.filter((mark) => mark.kind === "rect")),
    texts.length > 0 &&
      `<g font-family="${escapeMarkup(plainText(heatmap.tones.font))}">${textsMarkup(texts)}</g>`,
    "</svg>\n",
  ];
  return lines.filter(Boolean).join("\n");
}

/** Text that stays text in XML or HTML, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}

function cellsMarkup(
  cells: Cells,
  mode: "shapes" | "image" | undefined,
  imageUrl: (cells: Cells) => string,
): string {
  const paths =
    mode === "image" ? undefined : cellPaths(cells, mode ? MOST_FORCED_RUNS : MOST_RUNS);
  if (paths !== undefined) return paths;
  if (mode === "shapes") {
    throw new FairheatError(
      "limit",
      `svgCells: over ${MOST_FORCED_RUNS} shapes. Use "image", or a smaller picture.`,
    );
  }
  // The image has one pixel for each device pixel, so its edges stay hard in any viewer.
  const box = `x="${cells.x}" y="${cells.y}" width="${cells.columns.size}" height="${cells.rows.size}"`;
  return `<image ${box} image-rendering="optimizeSpeed" style="image-rendering:pixelated" href="${imageUrl(cells)}"/>`;
}

function rectsMarkup(rects: readonly RectMark[]): string {
  // Only neighbours in the list share a path, which keeps the order of painting.
  const groups = runsOf(rects, ({ color }) => String(color)).map(([, group]) => {
    const paths = new Paths();
    for (const mark of group) paths.add(mark.color, mark);
    return paths;
  });
  return groups.length > 0 ? `<g shape-rendering="crispEdges">${groups.join("")}</g>` : "";
}

function textsMarkup(texts: readonly TextMark[]): string {
  const style = ({ size, weight, color, anchor }: TextMark): string =>
    ` font-size="${Number(size.toFixed(2))}"${weight === 400 ? "" : ` font-weight="${weight}"`}${fill(color)}` +
    (anchor === "start" ? "" : ` text-anchor="${anchor}"`);
  const element = ({ text, x, y, angle }: TextMark): string => {
    const place =
      angle === 0 ? `x="${x}" y="${y}"` : `transform="translate(${x} ${y}) rotate(${angle})"`;
    return `<text ${place}>${escapeMarkup(text)}</text>`;
  };
  return runsOf(texts, style)
    .map(([attributes, group]) => `\n<g${attributes}>${group.map(element).join("")}</g>`)
    .join("");
}

function runsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const runs: [string, Item[]][] = [];
  for (const item of items) {
    const [key, last] = [keyOf(item), runs.at(-1)];
    if (last?.[0] === key) last[1].push(item);
    else runs.push([key, [item]]);
  }
  return runs;
}
