import type { Rgba } from "../../color/rgba.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Locale } from "../../text/locale.ts";
import type { Special } from "../color/coloring.ts";
import { scaleName } from "../color/describe.ts";
import type { Fitted } from "../color/fit-grid.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { LegendOptions } from "../options.ts";
import { type LegendKey, legendKey } from "./legend-key.ts";

/** All that a legend says, whatever its size. */
export interface LegendPlan extends LegendOptions {
  /** Names a scale that the reader could not take for granted. */
  note?: string;
  key: LegendKey;
  /** The grid's categories, and the cells that are painted apart from the levels. */
  entries: KeyEntry[];
  /** The keys of other things than the cells, such as tracks. */
  lists: readonly KeyList[];
}

/** Swatches under a title. */
export interface KeyList {
  title?: string;
  entries: readonly KeyEntry[];
}

export interface KeyEntry {
  label: string;
  color: Rgba;
  /** Its place among the key's levels, if it is a category of the grid. */
  segment?: number;
}

/** A heatmap that has a legend. */
export type Keyed = PreparedHeatmap & { legend: LegendPlan };

/** Undefined if the picture has no legend. */
export function planLegend(heatmap: PreparedHeatmap): LegendPlan | undefined {
  const { grid, options, fitted, coloring, locale, x, y, tracks } = heatmap;
  const { bare, legend = true } = options;
  const wanted = legend === true ? {} : legend;
  if (bare || !wanted || !(heatmap.hasData || wanted.alone)) return undefined;

  const key = legendKey(fitted, coloring, wanted);
  const categories = (fitted.categories ?? []).map((name, segment) => ({
    label: name || locale.say("blank"),
    color: coloring.colors[segment],
    segment,
  }));
  const hasHoles = x.positionScale?.hasHoles || y.positionScale?.hasHoles;
  const isMissingShown = hasHoles || (fitted.range.hasMissing && hasGaps(grid));
  const specials = coloring.specials.filter((special) => special !== "missing");
  return {
    ...wanted,
    title: wanted.title ?? measureTitle(grid, locale),
    note: note(fitted, locale),
    key,
    entries: [...categories, ...swatches(heatmap, specials, isMissingShown)],
    lists: tracks.flatMap(({ title, entries }) => (entries?.length ? { title, entries } : [])),
  };
}

/** What a grid's values are, such as "Sum of price". */
export function measureTitle(
  { measure = {}, categories }: DenseGrid,
  { say }: Locale,
): string | undefined {
  const { field, statistic } = measure;
  if (!statistic || categories) return field;
  return field ? say("statisticOf", { statistic: say(statistic), field }) : say(statistic);
}

function swatches(
  heatmap: PreparedHeatmap,
  specials: Special[],
  isMissingShown: boolean,
): KeyEntry[] {
  const { fitted, coloring, locale, format } = heatmap;
  const write = format ?? ((value: number): string => locale.brief(value, 6));
  const [lo, hi] = fitted.scale.domain;
  const labels = {
    zero: write(0),
    under: fitted.per ? locale.say("under") : `< ${write(lo)}`,
    over: fitted.per ? locale.say("over") : `> ${write(hi)}`,
    missing: locale.say("noData"),
    blank: "",
  };
  const colorOf = (special: Special): Rgba => coloring.colors[coloring.codeOf(special)];
  const entries = specials.map((special) => ({ label: labels[special], color: colorOf(special) }));
  if (!isMissingShown) return entries;
  const color = colorOf("missing");
  if (!fitted.isEmptyZero) return [...entries, { label: labels.missing, color }];
  if (!specials.includes("zero")) return [{ label: labels.zero, color }, ...entries];
  return color === colorOf("zero") ? entries : [...entries, { label: labels.missing, color }];
}

/** Whether any cell is missing, beyond those that are never painted. */
function hasGaps({ values, blank }: DenseGrid): boolean {
  if (!blank) return true;
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i]) && !blank[i]) return true;
  return false;
}

function note({ type, per, isAuto, categories }: Fitted, locale: Locale): string | undefined {
  const isPlain = categories || (!isAuto && ["linear", "diverging", "threshold"].includes(type));
  if (isPlain) return per && locale.say(per === "row" ? "perRow" : "perColumn");
  const phrase = per === "row" ? "scalePerRow" : per === "column" ? "scalePerColumn" : "scale";
  return locale.say(phrase, { scale: scaleName(locale, type) });
}
