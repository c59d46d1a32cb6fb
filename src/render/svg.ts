import { TRANSPARENT } from "../color/rgba.ts";
import type { Cells } from "../figure/plot/cells.ts";
import type { Figure } from "../figure/figure.ts";
import { describe } from "../figure/describe.ts";
import type { PreparedFigure, PreparedHeatmap } from "../figure/heatmap.ts";
import type { Mark, PathMark, RectMark, TextMark } from "../figure/marks.ts";
import { plainText } from "../text/lines.ts";
import { cellBlocks } from "./cell-blocks.ts";
import { cellShapes } from "./cell-runs.ts";
import { cellPaths, paint, Paths } from "./svg-cells.ts";

const XLINK = "http://www.w3.org/1999/xlink";

/** A figure as an SVG document. It has no ids, so any number of them can share a page. */
export function svgOf(
  heatmap: PreparedFigure | PreparedHeatmap,
  figure: Figure,
  imageUrl: (cells: Cells) => string,
): string {
  const { width, height, ratio, background, marks } = figure;
  const { title = heatmap.locale.say("heatmap"), svgCells } = heatmap.options;
  const css = (length: number): number => Number((length / ratio).toFixed(3));
  const texts = marks.filter((mark) => mark.kind === "text");
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${css(width)}" height="${css(height)}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeMarkup(plainText(title))}</title>`,
    `<desc>${escapeMarkup(plainText(describe(heatmap)))}</desc>`,
    background !== TRANSPARENT && `<rect width="${width}" height="${height}"${paint(background)}/>`,
    ...cellBlocks(figure).map((cells) => cellsMarkup(cells, svgCells, imageUrl)),
    shapesMarkup(marks),
    // A right-to-left page would otherwise swap the anchors, and put a minus sign after its number.
    texts.length > 0 &&
      `<g font-family="${escapeMarkup(plainText(heatmap.theme.font))}" direction="ltr">${textsMarkup(texts)}</g>`,
    "</svg>\n",
  ];
  return lines.filter(Boolean).join("\n");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text that stays text in XML or HTML, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
}

function cellsMarkup(
  cells: Cells,
  mode: "shapes" | "image" | undefined,
  imageUrl: (cells: Cells) => string,
): string {
  const shapes = cellShapes(cells, mode);
  if (shapes) return cellPaths(shapes);
  // The image has one pixel for each device pixel, so its edges stay hard in any viewer.
  // SVG 1.1 readers, such as Inkscape, know only `xlink:href`, and newer ones accept it too.
  const box = `x="${cells.x}" y="${cells.y}" width="${cells.columns.size}" height="${cells.rows.size}"`;
  return `<image ${box} image-rendering="optimizeSpeed" style="image-rendering:pixelated" xmlns:xlink="${XLINK}" xlink:href="${imageUrl(cells)}"/>`;
}

function shapesMarkup(marks: readonly Mark[]): string {
  return runsOf(marks, (a, b) => a.kind === b.kind)
    .flatMap((run) => [
      rectsMarkup(run.filter((mark) => mark.kind === "rect")),
      ...run.filter((mark) => mark.kind === "path").map(pathMarkup),
    ])
    .join("");
}

function pathMarkup({ x, y, lines, stroke, color }: PathMark): string {
  const short = (pixel: number): number => Number(pixel.toFixed(2));
  const data = lines.map(
    (line) => `M${line.map(([dx, dy]) => `${short(x + dx)} ${short(y + dy)}`).join("L")}`,
  );
  if (stroke === 0) return `<path${paint(color)} d="${data.join("z")}z"/>`;
  const style = `fill="none"${paint(color, "stroke")} stroke-width="${stroke}" stroke-linecap="round" stroke-linejoin="round"`;
  return `<path ${style} d="${data.join("")}"/>`;
}

function rectsMarkup(rects: readonly RectMark[]): string {
  // Rectangles share a path only if they are next to each other in the list, so that the order of
  // painting is kept.
  const groups = runsOf(rects, (a, b) => a.color === b.color).map((group) => {
    const paths = new Paths();
    for (const mark of group) paths.add(mark.color, mark);
    return paths.toString();
  });
  return groups.length > 0 ? `<g shape-rendering="crispEdges">${groups.join("")}</g>` : "";
}

function textsMarkup(texts: readonly TextMark[]): string {
  const style = ({ size, weight, color, anchor }: TextMark): string =>
    ` font-size="${Number(size.toFixed(2))}"${weight === 400 ? "" : ` font-weight="${weight}"`}${paint(color)}` +
    (anchor === "start" ? "" : ` text-anchor="${anchor}"`);
  const element = ({ text, x, y, angle }: TextMark): string => {
    const place =
      angle === 0 ? `x="${x}" y="${y}"` : `transform="translate(${x} ${y}) rotate(${angle})"`;
    return `<text ${place}>${escapeMarkup(text)}</text>`;
  };
  const isAlike = (a: TextMark, b: TextMark): boolean =>
    a.size === b.size && a.weight === b.weight && a.color === b.color && a.anchor === b.anchor;
  return runsOf(texts, isAlike)
    .map((group) => `\n<g${style(group[0])}>${group.map(element).join("")}</g>`)
    .join("");
}

/** Splits a list into runs of neighbours that are like the first of their run. */
function runsOf<Item>(items: readonly Item[], isAlike: (a: Item, b: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && isAlike(last[0], item)) last.push(item);
    else runs.push([item]);
  }
  return runs;
}
