import type { ColorResolver } from "../color/rgba.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { resolveLocale } from "../text/locale.ts";
import type { Format } from "../text/number-format.ts";
import { locate, type Located } from "./annotation/locate.ts";
import { channelKeys } from "./legend/channel-keys.ts";
import { type LegendPlan, planLegend } from "./legend/legend-plan.ts";
import { localizeCells, type LocalizedCells } from "./localize-cells.ts";
import type { HeatmapOptions } from "./options.ts";
import { prepareCells, type PreparedCells, type Surroundings } from "./prepare-cells.ts";
import { colorTracks } from "./track/track-colors.ts";
import { readyTrack, type ReadyTrack, tracksOf } from "./track/tracks.ts";

/** All that can be known of one panel before its size. A live view keeps it while zooming. */
export interface PreparedHeatmap extends LocalizedCells {
  tracks: ReadyTrack[];
  annotations: Located[];
  format?: Format;
  /** Its own legend. Panels that share one have none. */
  legend?: LegendPlan;
  resolve?: ColorResolver;
}

/** All that can be known of a picture before its size: its panels, and what they share. */
export interface PreparedFigure extends Pick<PreparedHeatmap, "options" | "theme" | "locale"> {
  /** One for a plain grid. */
  panels: PreparedHeatmap[];
  /** How many panels the caller wants side by side. */
  columns?: number;
  /** The legend that the panels share. */
  legend?: LegendPlan;
}

/** Checks a grid or panels, and the options, and fits the colours. */
export function prepareFigure(
  data: GridInput | Panels,
  options: HeatmapOptions,
  surroundings: Surroundings = {},
): PreparedFigure {
  const prepared = prepareCells(data, options, surroundings);
  const { columns, isPerPanel, setting, each } = prepared;
  const locale = resolveLocale(options);
  const cells = each((index) => localizeCells(prepared.panels[index], locale));
  const [{ theme, colored, channels }] = cells;
  const { resolve } = surroundings;
  const format = locale.customFormat("format", options.format);
  const tracks = each((index) => tracksOf(cells[index], setting, format));
  const trackKeys = colorTracks(tracks.flat(), colored.coloring, setting);

  const legendOf = (some: readonly PreparedCells[]): LegendPlan | undefined => {
    if (options.bare) return undefined;
    const hasHoles = some.some(
      ({ x, y }) => x.positionScale?.hasHoles || y.positionScale?.hasHoles,
    );
    const subject = { grids: some.map((panel) => panel.colored), locale, format, hasHoles };
    return planLegend(subject, options.legend, (title) => [
      ...channelKeys(channels, {
        title,
        theme,
        locale,
        format,
        coloring: some[0].colored.coloring,
      }),
      ...trackKeys,
    ]);
  };
  const isOnePanel = cells.length === 1;
  const legend = isPerPanel && !isOnePanel ? undefined : legendOf(cells);
  // An annotation may name a row or a column that only some of the panels have.
  const labelsOf = ({ x, y }: PreparedCells): string => JSON.stringify([x.keys, y.keys]);
  const differ =
    options.annotations && cells.some((panel) => labelsOf(panel) !== labelsOf(cells[0]));
  const mayLackLabels = surroundings.isStreamed || differ;

  const panels = each((index): PreparedHeatmap => {
    const panel = cells[index];
    return {
      ...panel,
      tracks: tracks[index].map((track) => readyTrack(track, panel)),
      annotations: locate(options.annotations, { ...panel, resolve, mayLackLabels }),
      format,
      legend: isOnePanel ? legend : isPerPanel ? legendOf([panel]) : undefined,
      resolve,
    };
  });
  return { options, theme, locale, panels, columns, legend };
}

/** As `prepareFigure`, for a plain grid. */
export function prepare(
  grid: GridInput,
  options: HeatmapOptions,
  surroundings?: Surroundings,
): PreparedHeatmap {
  return prepareFigure(grid, options, surroundings).panels[0];
}

/** A plain grid as a figure of one panel. */
export function asFigure(prepared: PreparedFigure | PreparedHeatmap): PreparedFigure {
  if ("panels" in prepared) return prepared;
  const { options, theme, locale, legend } = prepared;
  return { options, theme, locale, legend, panels: [prepared] };
}
