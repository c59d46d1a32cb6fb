import { isCategoryColors } from "../../color/palette.ts";
import type { ColorSetting } from "../../colormap/coloring.ts";
import { checkTracks, trackValues } from "../../grid/check/check-tracks.ts";
import { checkLines } from "../../grid/limits.ts";
import type { Track } from "../../grid/track.ts";
import type { Format } from "../../text/number-format.ts";
import type { CustomTrack } from "../layer/layer.ts";
import type { FigurePart } from "../layout/block.ts";
import { isUpright } from "../layout/edge.ts";
import type { LayoutContext } from "../layout-context.ts";
import type { LocalizedCells } from "../localize-cells.ts";
import { bars } from "./bars.ts";
import { captions } from "./captions.ts";
import { colors } from "./colors.ts";
import { custom } from "./custom.ts";
import type { Strip, TrackData } from "./strip.ts";
import { text } from "./text.ts";

const TYPES: Record<Track["type"], (track: TrackData) => Strip> = { bars, colors, text };

/** A track that is ready to be laid out. */
export interface ReadyTrack extends TrackData, Strip {}

/** The data of all of a panel's tracks: the grid's own first, and then those in the options. */
export function tracksOf(
  panel: LocalizedCells,
  setting: ColorSetting,
  cellFormat?: Format,
): TrackData[] {
  const { tracks: own = [] } = panel.grid;
  const { tracks: given = [] } = panel.options;
  checkTracks("grid.tracks", own);
  return [
    ...own.map((track, i) => trackData(`grid.tracks[${i}]`, track, panel, setting, cellFormat)),
    ...given.map((track, i) => trackData(`tracks[${i}]`, track, panel, setting, cellFormat)),
  ];
}

export function readyTrack(track: TrackData, panel: LocalizedCells): ReadyTrack {
  const { type } = track;
  return {
    ...track,
    ...(typeof type === "function" ? custom(track, type, panel) : TYPES[type](track)),
  };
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

/**
 * Works out a track's values and their text. `cellFormat` is the caller's format for the cells,
 * which is also used for their sums and means.
 */
function trackData(
  name: string,
  given: Track | CustomTrack,
  panel: LocalizedCells,
  setting: ColorSetting,
  cellFormat?: Format,
): TrackData {
  const { grid, locale, x, y } = panel;
  const { count } = isUpright(given.side) ? y : x;
  checkLines(isUpright(given.side) ? "row" : "column", count, "a value in a track");
  const track = { ...given, values: given.values ?? Array<undefined>(count) };
  const own = trackValues(name, track, grid);
  const values = (own ?? totalsOf(track, panel)).map((value) => {
    if (value === null || value === "" || Number.isNaN(value)) return undefined;
    return typeof value === "boolean" ? Number(value) : value;
  });
  const numbers = values.filter((value) => typeof value === "number");
  const format =
    locale.customFormat(`${name}.format`, track.format) ?? (own ? undefined : cellFormat);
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
  { side, values }: Pick<Track, "side" | "values">,
  { x, y }: LocalizedCells,
): number[] {
  const { counts, sums } = (isUpright(side) ? y : x).totals();
  return Array.from(sums, (sum, i) =>
    counts[i] === 0 ? NaN : values === "sum" ? sum : sum / counts[i],
  );
}
