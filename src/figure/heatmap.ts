import type { ColorResolver } from "../color/rgba.ts";
import { withBlanks } from "../grid/blank.ts";
import { type DenseGrid, denseGrid } from "../grid/dense-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Reduction } from "../kernel/reduce/reduce.ts";
import { type Locale, resolveLocale } from "../text/locale.ts";
import type { Format } from "../text/number-format.ts";
import { locate, type Located } from "./annotation/locate.ts";
import { type ResolvedAxis, resolveAxis } from "./axis/resolved-axis.ts";
import { checkOptions } from "./check-options.ts";
import { orderCategories } from "./color/categories.ts";
import { type Coloring, makeColoring } from "./color/coloring.ts";
import { fitGrid, type Fitted } from "./color/fit-grid.ts";
import { type LegendPlan, planLegend } from "./legend/legend-plan.ts";
import type { HeatmapOptions } from "./options.ts";
import { resolveTheme, type ResolvedTheme } from "./theme.ts";
import { prepareTracks, type ReadyTrack } from "./track/tracks.ts";

/** All that can be known of a picture before its size: a live view keeps it while zooming. */
export interface PreparedHeatmap {
  /** The grid as it was given, checked. Prepare this one again, or store it. */
  given: DenseGrid;
  /** The grid as it is painted: masked, and with its categories in order. */
  grid: DenseGrid;
  options: HeatmapOptions;
  fitted: Fitted;
  coloring: Coloring;
  reduce: Reduction;
  theme: ResolvedTheme;
  locale: Locale;
  x: ResolvedAxis;
  y: ResolvedAxis;
  tracks: ReadyTrack[];
  annotations: Located[];
  format?: Format;
  legend?: LegendPlan;
  hasData: boolean;
}

/** Checks a grid and its options, fits the scale and settles the colours. */
export function prepare(
  input: GridInput,
  options: HeatmapOptions,
  resolve?: ColorResolver,
  /** Whether columns have left the grid since the options were given, and their labels with them. */
  isStreamed = false,
): PreparedHeatmap {
  checkOptions(options);
  const given = denseGrid(input);
  const grid = withBlanks(orderCategories(given, options.palette), options.mask);
  const locale = resolveLocale(options);
  const theme = resolveTheme(options.theme, resolve);
  const x = resolveAxis("xAxis", grid, options.xAxis, locale);
  const y = resolveAxis("yAxis", grid, options.yAxis, locale);
  const format = locale.customFormat("format", options.format);
  const fitted = fitGrid(grid, options);
  const coloring = makeColoring(fitted, options, theme, resolve);
  const { min, max, hasInfinite } = fitted.range;
  const heatmap: PreparedHeatmap = {
    given,
    grid,
    options,
    fitted,
    coloring,
    reduce: fitted.reduce,
    theme,
    locale,
    x,
    y,
    tracks: prepareTracks(options.tracks, { grid, x, y, locale, resolve, format }),
    annotations: locate(options.annotations, { x, y, resolve, isStreamed }),
    format,
    hasData: min <= max || hasInfinite,
  };
  return { ...heatmap, legend: planLegend(heatmap) };
}
