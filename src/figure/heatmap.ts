import type { ColorResolver } from "../color/rgba.ts";
import { type ColoredGrid, colorGrid } from "../colormap/colored-grid.ts";
import type { Coloring } from "../colormap/coloring.ts";
import { pictureColoring } from "../colormap/picture-coloring.ts";
import { withBlanks } from "../grid/blank.ts";
import { type DenseGrid, denseGrid } from "../grid/dense-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Domain } from "../scale/scale.ts";
import { type Locale, resolveLocale } from "../text/locale.ts";
import type { Format } from "../text/number-format.ts";
import { locate, type Located } from "./annotation/locate.ts";
import { resolveAxis, type ResolvedAxis } from "./axis/resolved-axis.ts";
import { checkOptions } from "./check-options.ts";
import { type LegendPlan, planLegend } from "./legend/legend-plan.ts";
import type { HeatmapOptions } from "./options.ts";
import { type ResolvedTheme, resolveTheme } from "./theme.ts";
import { prepareTracks, type ReadyTrack } from "./track/tracks.ts";

/** All that can be known of a picture before its size. A live view keeps it while zooming. */
export interface PreparedHeatmap {
  /** The grid as it was given, checked. Prepare this one again, or store it. */
  given: DenseGrid;
  /** The grid as it is painted: masked, and with its categories in order. */
  grid: DenseGrid;
  options: HeatmapOptions;
  colored: ColoredGrid;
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

/** What a page or a live view adds to the options. */
export interface Surroundings {
  resolve?: ColorResolver;
  /** Whether columns have left the grid since the options were given, and their labels with them. */
  isStreamed?: boolean;
  /** Narrows the colours to these values. */
  colorRange?: Domain;
  /** Colours that are already fitted, to use in place of those that the options ask for. */
  coloring?: Coloring;
}

/** Checks a grid and its options, and fits the colours. */
export function prepare(
  input: GridInput,
  options: HeatmapOptions,
  { resolve, isStreamed, colorRange, coloring }: Surroundings = {},
): PreparedHeatmap {
  checkOptions(options);
  const given = denseGrid(input);
  const masked = withBlanks(given, options.mask);
  const locale = resolveLocale(options);
  const theme = resolveTheme(options.theme, resolve);
  const setting = { theme, isBare: Boolean(options.bare), resolve };
  const colored = colorGrid(
    coloring ?? pictureColoring([masked], options, setting, colorRange),
    masked,
  );
  const { grid } = colored;
  const x = resolveAxis("xAxis", grid, options.xAxis, locale);
  const y = resolveAxis("yAxis", grid, options.yAxis, locale);
  const format = locale.customFormat("format", options.format);
  const { tracks, keys } = prepareTracks(options.tracks, {
    colored,
    x,
    y,
    locale,
    setting,
    format,
  });
  const hasHoles = Boolean(x.positionScale?.hasHoles || y.positionScale?.hasHoles);
  return {
    given,
    grid,
    options,
    colored,
    theme,
    locale,
    x,
    y,
    tracks,
    annotations: locate(options.annotations, { x, y, resolve, isStreamed }),
    format,
    legend: options.bare
      ? undefined
      : planLegend({ colored, locale, format, hasHoles }, options.legend, keys),
    hasData: colored.has("values"),
  };
}
