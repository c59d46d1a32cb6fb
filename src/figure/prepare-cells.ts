import type { ColorResolver } from "../color/rgba.ts";
import { type ColoredGrid, colorGrid } from "../colormap/colored-grid.ts";
import type { Coloring, ColorSetting } from "../colormap/coloring.ts";
import { pictureColoring } from "../colormap/picture-coloring.ts";
import { isRecord } from "../error/check.ts";
import { withBlanks } from "../grid/blank.ts";
import { type DenseGrid, denseGrid } from "../grid/dense-grid.ts";
import type { GridInput } from "../grid/grid.ts";
import { checkPanels, eachPanel, isPanels, type Panels } from "../grid/panels.ts";
import type { Domain } from "../scale/scale.ts";
import { resolveAxis, type ResolvedAxis } from "./axis/resolved-axis.ts";
import { checkOptions } from "./check-options.ts";
import type { HeatmapOptions } from "./options.ts";
import { type Channels, fitChannels } from "./plot/channels.ts";
import { type ResolvedTheme, resolveTheme } from "./theme.ts";

/** All that is needed to paint one grid's cells, with nothing around them. */
export interface PreparedCells {
  /** The grid as it was given, checked. Prepare this one again, or store it. */
  given: DenseGrid;
  /** The grid as it is painted: masked, and with its categories in order. */
  grid: DenseGrid;
  options: HeatmapOptions;
  colored: ColoredGrid;
  /** What the cells' size and opacity follow. */
  channels: Channels;
  theme: ResolvedTheme;
  x: ResolvedAxis;
  y: ResolvedAxis;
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
  /** The same for size and opacity. */
  channels?: Channels;
}

/** The cells of each panel of a picture. A plain grid is one panel. */
export interface PreparedGrids {
  panels: PreparedCells[];
  /** How many panels the caller wants side by side. */
  columns?: number;
  /** Whether each panel has a colour map of its own. */
  isPerPanel: boolean;
  setting: ColorSetting;
  /** Calls a function for each panel's index. An error then names its panel, unless the data is a plain grid. */
  each<Result>(change: (index: number) => Result): Result[];
}

/** Checks the data and the options, and fits the colours to all the panels together. */
export function prepareCells(
  data: GridInput | Panels,
  options: HeatmapOptions,
  surroundings: Surroundings = {},
): PreparedGrids {
  checkOptions(options);
  const { resolve, colorRange } = surroundings;
  const checked = checkPanels(data);
  // With no panels there is no data, and the picture says so.
  const given = checked.panels.length > 0 ? checked.panels : [denseGrid([])];
  const each: PreparedGrids["each"] = (change) =>
    isPanels(data) ? eachPanel(given, (_, index) => change(index)) : [change(0)];
  const masked = given.map((grid) => withBlanks(grid, options.mask, options.diagonal));
  const theme = resolveTheme(options.theme, resolve);
  const setting = { theme, isBare: Boolean(options.bare), resolve };

  const isPerPanel = isRecord(options.scale) && options.scale.per === "panel";
  const fit = (grids: DenseGrid[]): Coloring =>
    pictureColoring(grids, options, setting, colorRange);
  const shared = surroundings.coloring ?? (isPerPanel ? undefined : fit(masked));
  const channels = surroundings.channels ?? fitChannels(masked, options);
  const panels = each((index): PreparedCells => {
    const colored = colorGrid(shared ?? fit([masked[index]]), masked[index]);
    const { grid } = colored;
    return {
      given: given[index],
      grid,
      options,
      colored,
      channels,
      theme,
      x: resolveAxis("xAxis", grid, options.xAxis),
      y: resolveAxis("yAxis", grid, options.yAxis),
      hasData: colored.has("values"),
    };
  });
  return { panels, columns: checked.columns, isPerPanel, setting, each };
}
