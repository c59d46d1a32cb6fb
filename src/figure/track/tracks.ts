import { isCategoryColors } from "../../color/palette.ts";
import type { ColoredGrid } from "../../colormap/colored-grid.ts";
import { type ColorSetting, isCount } from "../../colormap/coloring.ts";
import { checkTracks, trackValues } from "../../grid/check/check-tracks.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Track } from "../../grid/track.ts";
import type { Locale } from "../../text/locale.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { FigurePart } from "../layout/block.ts";
import { isUpright } from "../layout/edge.ts";
import type { LayoutContext } from "../layout-context.ts";
import type { LegendSection } from "../legend/legend-plan.ts";
import { bars } from "./bars.ts";
import { captions } from "./captions.ts";
import { colors } from "./colors.ts";
import type { Strip, TrackData } from "./strip.ts";
import { text } from "./text.ts";
import { colorTracks } from "./track-colors.ts";

const TYPES: Record<Track["type"], (track: TrackData) => Strip> = { bars, colors, text };

/** A track that is ready to be laid out. */
export interface ReadyTrack extends TrackData, Strip {}

/** The plot that tracks go beside. */
interface TrackHost {
  colored: ColoredGrid;
  x: ResolvedAxis;
  y: ResolvedAxis;
  locale: Locale;
  setting: ColorSetting;
  /** The caller's format for the cells, which suits their sums and means too. */
  format?: (value: number) => string;
}

/** The grid's own tracks, then the caller's, and their keys for the legend. */
export function prepareTracks(
  given: readonly Track[] = [],
  host: TrackHost,
): { tracks: ReadyTrack[]; keys: LegendSection[] } {
  const { tracks: own = [] } = host.colored.grid;
  checkTracks("grid.tracks", own);
  const data = [
    ...own.map((track, i) => trackData(`grid.tracks[${i}]`, track, host)),
    ...given.map((track, i) => trackData(`tracks[${i}]`, track, host)),
  ];
  const keys = colorTracks(
    data.filter(({ type }) => type === "colors"),
    host.colored.coloring,
    host.setting,
  );
  return { tracks: data.map((track) => ({ ...track, ...TYPES[track.type](track) })), keys };
}

export function trackPart(track: ReadyTrack, context: LayoutContext): FigurePart {
  return {
    side: track.side,
    gap: context.scaledPx(track.type === "colors" ? 3 : 6),
    depth: track.size && context.cssPx(track.size),
    block(edge) {
      const block = track.block(edge);
      const depth = edge.depth ?? block.depth;
      return { ...block, captions: captions(edge, depth, track.title, track.note?.(edge)) };
    },
  };
}

function trackData(name: string, track: Track, host: TrackHost): TrackData {
  const { colored, locale, setting } = host;
  const own = trackValues(name, track, colored.grid);
  const values = (own ?? totalsOf(track, host)).map((value) => {
    if (value === null || value === "" || Number.isNaN(value)) return undefined;
    return typeof value === "boolean" ? Number(value) : value;
  });
  const numbers = values.filter((value) => typeof value === "number");
  const format =
    locale.customFormat(`${name}.format`, track.format) ?? (own ? undefined : host.format);
  // Whole numbers in a "colors" track may be codes or years, which take no separator.
  const areCodes =
    track.type === "colors" && (numbers.every(Number.isInteger) || isCategoryColors(track.color));
  const write = format ?? (areCodes ? String : locale.tableFormat(numbers));
  const textOf = (cell: number): string => {
    const value = values[cell];
    return typeof value === "number" ? write(value) : (value ?? "");
  };
  const title =
    track.title ?? (own ? undefined : locale.say(track.values === "sum" ? "total" : "mean"));
  return { ...track, name, title, values, textOf, format, locale, resolve: setting.resolve };
}

function totalsOf(
  { side, values }: Track,
  { colored: { grid, measure }, x, y }: TrackHost,
): number[] {
  const { counts, sums } = (isUpright(side) ? y : x).totals();
  // In a grid of counts an empty cell is a 0, and so counts towards the mean.
  const sizes = isCount(measure) ? paintedCounts(grid, isUpright(side)) : counts;
  return Array.from(sums, (sum, i) =>
    sizes[i] === 0 ? NaN : values === "sum" ? sum : sum / sizes[i],
  );
}

/** How many cells of each row, or each column, are neither padding nor masked. */
function paintedCounts({ width, height, blank }: DenseGrid, isPerRow: boolean): Float64Array {
  const counts = isPerRow
    ? new Float64Array(height).fill(width)
    : new Float64Array(width).fill(height);
  blank?.forEach((isBlank, i) => (counts[isPerRow ? Math.floor(i / width) : i % width] -= isBlank));
  return counts;
}
