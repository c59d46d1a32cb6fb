import { inkFor } from "../color/contrast.ts";
import { flatten, hex } from "../color/rgba.ts";
import { isCount } from "../colormap/coloring.ts";
import { refuse } from "../error/check.ts";
import { cellsText } from "../figure/axis/range-text.ts";
import type { ResolvedAxis } from "../figure/axis/resolved-axis.ts";
import { describe } from "../figure/describe.ts";
import { type PreparedHeatmap, prepareFigure } from "../figure/heatmap.ts";
import { isUpright } from "../figure/layout/edge.ts";
import { measureTitle } from "../figure/legend/legend-plan.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Point } from "../figure/marks.ts";
import { cellTexts } from "../figure/plot/cell-text.ts";
import { dateAt } from "../grid/calendar.ts";
import type { GridInput } from "../grid/grid.ts";
import { checkPanels, isPanels, type Panels } from "../grid/panels.ts";
import { memoize } from "../memo/memoize.ts";
import { columnHeader, rowHeader, tableRow, tag, text } from "./table-tags.ts";

/** A table of this many cells is about 6 MB of text, and takes a browser seconds to lay out. */
const MAX_TABLE_CELLS = 100_000;

/**
 * The heatmap as an HTML table, for e-mail, print and screen readers. It has the colours and the
 * text of a figure, all in inline styles, and up to 100,000 cells. Options that only lay a picture
 * out, such as `width`, are accepted and have no effect. Panels give a table each.
 *
 * @example
 * import { toTable } from "fairheat";
 *
 * const grid = { width: 2, height: 1, values: [3, 8], rowLabels: ["web"], columnLabels: ["Mon", "Tue"] };
 * const html = toTable(grid, { title: "Errors", palette: "reds" });
 */
export function toTable(data: GridInput | Panels, options: HeatmapOptions = {}): string {
  const checked = checkPanels(data);
  // A grid with no columns still has a header cell for each row.
  const count = checked.panels.reduce(
    (sum, { width, height }) => sum + (width || 1) * (height || 1),
    0,
  );
  if (count > MAX_TABLE_CELLS) {
    const size = `${count} cells are over the limit of ${MAX_TABLE_CELLS}`;
    refuse("toTable", `${size}. Keep fewer with filterGrid, or use toCSV.`, "limit");
  }
  const { panels, legend } = prepareFigure(isPanels(data) ? checked : checked.panels[0], options);
  return panels.map((panel) => tableOf({ ...panel, legend: panel.legend ?? legend })).join("");
}

function tableOf(heatmap: PreparedHeatmap): string {
  const { theme, options } = heatmap;
  const attributes = {
    lang: options.locale,
    // Padding is not inherited, so this attribute saves a style in every cell.
    cellpadding: 4,
    style:
      "border-collapse:separate;border-spacing:1px;text-align:right;white-space:nowrap;" +
      `font-family:${theme.font};font-size:${theme.fontSize + 1}px;` +
      `color:${hex(theme.text)};background-color:${hex(theme.backdrop)};` +
      // Browsers leave out backgrounds when they print, unless they are told not to.
      "-webkit-print-color-adjust:exact;print-color-adjust:exact",
  };
  const parts = [caption(heatmap), ...header(heatmap), ...bodies(heatmap), ...footer(heatmap)];
  return `${tag("table", attributes, `\n${parts.join("\n")}\n`)}\n`;
}

/** The heading and what the values stand for, or else the picture's description. */
function caption(heatmap: PreparedHeatmap): string {
  const { grid, options, theme, legend, colored, locale } = heatmap;
  const { title, subtitle, description } = options;
  const lines = [
    title,
    subtitle,
    grid.title,
    legend?.title ?? measureTitle(colored, locale),
    description,
  ];
  const [first = describe(heatmap), ...rest] = lines.filter((line) => line) as string[];
  const html = [
    title || grid.title ? tag("strong", { style: "font-size:1.3em" }, text(first)) : text(first),
    ...rest.map(text),
  ];
  // A caption lies outside the table's background.
  const style = `text-align:left;white-space:normal;padding:6px 5px;background-color:${hex(theme.backdrop)}`;
  return tag("caption", { style }, html.join("<br>"));
}

/** A row of the columns' groups, if they have any, and a row of their labels. */
function header(heatmap: PreparedHeatmap): string[] {
  const { x, y } = heatmap;
  const trackTitles = tracksOf(heatmap, "rows").map(({ title }) => columnHeader(title ?? ""));
  const labels = indices(x).map((column) => columnHeader(nameOf(heatmap, x, column)));
  const corner = [y.axis.title, x.axis.title].filter(Boolean).join(" \\ ");
  const labelRow = tableRow([
    tag("td", { style: "text-align:left" }, text(corner)),
    ...labels,
    ...trackTitles,
  ]);
  if (x.groups.length === 0) return [tag("thead", {}, labelRow)];

  const runs = runsOf(x);
  const names = runs.map(({ name, cells }) =>
    name
      ? tag(
          "th",
          { scope: "colgroup", colspan: cells.length, style: "text-align:center" },
          text(name),
        )
      : tag("td", { colspan: cells.length }),
  );
  // The scope "colgroup" refers to these elements.
  const spans = [1, ...runs.map(({ cells }) => cells.length)].map((span) =>
    tag("colgroup", { span }),
  );
  const top = tableRow([tag("td", {}), ...names, ...trackTitles.map(() => tag("td", {}))]);
  return [spans.join(""), tag("thead", {}, `${top}\n${labelRow}`)];
}

/** A body for each group of rows, under its name. */
function bodies(heatmap: PreparedHeatmap): string[] {
  const { x, y, options } = heatmap;
  const cellOf = cellWriter(heatmap);
  const tracks = tracksOf(heatmap, "rows");
  const columns = indices(x);
  const inOrder = <Item>(items: Item[]): Item[] =>
    options.origin === "bottom" ? items.reverse() : items;
  return inOrder(runsOf(y)).map(({ name, cells }) => {
    const rows = inOrder(cells).map((row) =>
      tableRow([
        rowHeader(nameOf(heatmap, y, row)),
        ...columns.map((column) => cellOf(column, row)),
        ...tracks.map(({ textOf }) => tag("td", {}, text(textOf(row)))),
      ]),
    );
    const attributes = {
      scope: "rowgroup",
      colspan: 1 + x.count + tracks.length,
      style: "text-align:left",
    };
    if (name) rows.unshift(tableRow([tag("th", attributes, text(name))]));
    return tag("tbody", {}, `\n${rows.join("\n")}\n`);
  });
}

/** A row for each track of the columns. */
function footer(heatmap: PreparedHeatmap): string[] {
  const padding = tracksOf(heatmap, "rows").map(() => tag("td", {}));
  const rows = tracksOf(heatmap, "columns").map(({ title, textOf }) =>
    tableRow([
      rowHeader(title ?? ""),
      ...indices(heatmap.x).map((column) => tag("td", {}, text(textOf(column)))),
      ...padding,
    ]),
  );
  return rows.length > 0 ? [tag("tfoot", {}, rows.join("\n"))] : [];
}

function cellWriter(heatmap: PreparedHeatmap): (column: number, row: number) => string {
  const { grid, colored, theme, options, locale } = heatmap;
  const styleOf = memoize((code: number) => {
    const color = flatten(colored.coloring.colors[code], theme.backdrop);
    return `background-color:${hex(color)};color:${hex(inkFor(color))}`;
  });
  const present = indices(heatmap.y)
    .flatMap((row) => indices(heatmap.x).map((column): Point => [column, row]))
    .filter(([column, row]) => !Number.isNaN(grid.values[row * grid.width + column]));
  const texts = Array<string>(grid.values.length).fill(
    isCount(colored.measure) ? (heatmap.format ?? locale.exact)(0) : "",
  );
  cellTexts(heatmap, present).forEach(
    (words, i) => (texts[present[i][1] * grid.width + present[i][0]] = words),
  );
  return (column, row) => {
    const index = row * grid.width + column;
    if (grid.blank?.[index]) return tag("td", {});
    const style = styleOf(colored.cellAt(index).code);
    const words = texts[index];
    // With no text in the cells, a screen reader and a pointer still get the values.
    if (options.cellLabels === false) return tag("td", { style, title: words || undefined });
    return tag("td", { style, title: grid.calendar && dateAt(grid, column, row) }, text(words));
  };
}

function tracksOf(
  { tracks }: PreparedHeatmap,
  lines: "rows" | "columns",
): PreparedHeatmap["tracks"] {
  return tracks.filter(({ side }) => isUpright(side) === (lines === "rows"));
}

function nameOf({ locale }: PreparedHeatmap, axis: ResolvedAxis, cell: number): string {
  return cellsText(axis, [cell, cell + 1], locale) ?? locale.exact(cell);
}

/** All the cells of an axis, split into its groups and the runs between them, which have no name. */
function runsOf(axis: ResolvedAxis): { name: string; cells: number[] }[] {
  const runs: { name: string; cells: number[] }[] = [];
  for (const cell of indices(axis)) {
    const name = axis.axis.groups?.[cell] ?? "";
    if (runs.at(-1)?.name !== name) runs.push({ name, cells: [] });
    runs.at(-1)!.cells.push(cell);
  }
  return runs;
}

function indices({ count }: ResolvedAxis): number[] {
  return Array.from({ length: count }, (_, i) => i);
}
