import { isCount } from "../../colormap/coloring.ts";
import type { Span, Viewport } from "../../figure/axis/bands.ts";
import { cellsText, fromTo, valuesText } from "../../figure/axis/range-text.ts";
import type { ResolvedAxis } from "../../figure/axis/resolved-axis.ts";
import type { PreparedHeatmap } from "../../figure/heatmap.ts";
import { isUpright } from "../../figure/layout/edge.ts";
import { measureTitle } from "../../figure/legend/legend-plan.ts";
import { rewordDates } from "../../grid/date-labels.ts";
import type { Locale } from "../../text/locale.ts";
import { oneCell } from "../surface/geometry.ts";
import type { Cell, ColorRange } from "../view.ts";
import { annotationsOn } from "./touching.ts";

/** A cell in words: its value, its extras, its panel, its place, and the tracks and annotations that it touches. */
export function cellWords(heatmap: PreparedHeatmap, cell: Cell): string[] {
  const { locale, tracks } = heatmap;
  const { column, row, date } = cell;
  const inTracks = tracks.map(({ side, title, textOf }) =>
    titled(locale, title, textOf(isUpright(side) ? row : column)),
  );
  const extras = Object.entries(cell.extras ?? {}).flatMap(([name, value]) =>
    value === null
      ? []
      : titled(locale, name, exactWords(locale, value, heatmap.grid.extras![name])),
  );
  return [
    valueWords(heatmap, cell),
    ...extras,
    ...(heatmap.grid.title ? [heatmap.grid.title] : []),
    ...(date ? rewordDates([date], locale) : placeWords(heatmap, oneCell([column, row]))),
    ...inTracks.filter(Boolean),
    ...annotationsOn(heatmap, column, row),
  ];
}

/** The rows and the columns of a region. */
export function placeWords(
  { x, y, locale }: PreparedHeatmap,
  { columns, rows }: Viewport,
): string[] {
  return [spanWords(y, rows, locale), spanWords(x, columns, locale)].filter(Boolean);
}

/** The hole between a cell and the one before it, if there is one. */
export function holeWords(resolved: ResolvedAxis, cell: number, locale: Locale): string[] {
  const { positionScale, count } = resolved;
  if (!positionScale || cell <= 0 || cell >= count) return [];
  const ends: Span = [positionScale.edgesOf(cell - 1)[1], positionScale.edgesOf(cell)[0]];
  if (ends[0] === ends[1]) return [];
  // Between labels such as years, the ends of a hole would read as cells that are in it.
  return [
    locale.say("noData"),
    ...(resolved.isLabelled
      ? []
      : [titled(locale, resolved.axis.title, valuesText(resolved, ends, locale))]),
  ];
}

export function colorRangeWords({ locale, format }: PreparedHeatmap, range: ColorRange): string {
  const [from, to] = locale.tickLabels(range, format);
  return locale.say("colorRange", { from, to });
}

function valueWords(
  { format, legend, grid, colored, locale }: PreparedHeatmap,
  cell: Cell,
): string {
  const value = cell.value ?? (isCount(colored.measure) ? 0 : null);
  if (value === null) return locale.say("noData");
  return titled(
    locale,
    legend?.title ?? measureTitle(colored, locale),
    cell.category ?? format?.(Number(value)) ?? exactWords(locale, value, grid.values),
  );
}

/** Some rows or columns, with their axis's title and their group. */
function spanWords(resolved: ResolvedAxis, span: Span, locale: Locale): string {
  const { axis, name, groups } = resolved;
  if (span[0] >= span[1]) return "";
  const own = cellsText(resolved, span, locale);
  const indices = fromTo(locale, [...new Set([span[0], span[1] - 1])].map(locale.exact));
  const text =
    own !== undefined || axis.title
      ? titled(locale, axis.title, own ?? indices)
      : locale.say(name === "xAxis" ? "column" : "row", { name: indices });
  const group = groups.find(({ cells }) => cells[0] <= span[0] && span[1] <= cells[1]);
  if (!group) return text;
  return text ? locale.say("inGroup", { text, group: group.name }) : group.name;
}

function titled({ say }: Locale, title: string | undefined, text: string): string {
  return title && text ? say("titled", { title, text }) : text;
}

/** Every digit that a value from `source` really has. */
function exactWords(locale: Locale, value: number | bigint, source: ArrayLike<number>): string {
  return locale.exact(source instanceof Float32Array ? shortest(Number(value)) : value);
}

/** The decimal that a 32-bit float was made from: 0.1, and not 0.10000000149011612. */
function shortest(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}
