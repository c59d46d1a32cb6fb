import type { ColorResolver } from "../../color/rgba.ts";
import { checkTracks, trackValues } from "../../grid/check/check-tracks.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Track } from "../../grid/track.ts";
import type { Locale } from "../../text/locale.ts";
import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { FigurePart } from "../layout/block.ts";
import { isUpright } from "../layout/edge.ts";
import type { LayoutContext } from "../layout-context.ts";
import { bars } from "./bars.ts";
import { captions } from "./captions.ts";
import { colors } from "./colors.ts";
import type { Strip, TrackData } from "./strip.ts";
import { text } from "./text.ts";

const TYPES: Record<Track["type"], (track: TrackData) => Strip> = { bars, colors, text };

/** A track that is ready to be laid out. */
export interface ReadyTrack extends TrackData, Strip {}

interface Setting {
  grid: DenseGrid;
  x: ResolvedAxis;
  y: ResolvedAxis;
  locale: Locale;
  resolve?: ColorResolver;
  /** The caller's format for the cells, which suits their sums and means too. */
  format?: (value: number) => string;
}

/** The grid's own tracks, then the caller's. */
export function prepareTracks(given: readonly Track[] = [], setting: Setting): ReadyTrack[] {
  const { tracks: own = [] } = setting.grid;
  checkTracks("grid.tracks", own);
  let colorsTaken = setting.grid.categories?.length ?? 0;
  return [...own, ...given].map((track, i) => {
    const name = i < own.length ? `grid.tracks[${i}]` : `tracks[${i - own.length}]`;
    const ready = prepareTrack(name, track, setting, colorsTaken);
    colorsTaken += ready.entries?.length ?? 0;
    return ready;
  });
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

function prepareTrack(
  name: string,
  track: Track,
  setting: Setting,
  colorsTaken: number,
): ReadyTrack {
  const { grid, locale, resolve } = setting;
  const own = trackValues(name, track, grid);
  const values = (own ?? totalsOf(track, isUpright(track.side) ? setting.y : setting.x)).map(
    (value) => (value === null || value === "" || Number.isNaN(value) ? undefined : value),
  );
  const numbers = values.filter((value) => typeof value === "number");
  const format =
    locale.customFormat(`${name}.format`, track.format) ??
    (own ? undefined : setting.format) ??
    (track.type === "colors" ? String : locale.tableFormat(numbers));
  const textOf = (cell: number): string => {
    const value = values[cell];
    return typeof value === "number" ? format(value) : (value ?? "");
  };
  const title =
    track.title ?? (own ? undefined : locale.say(track.values === "sum" ? "total" : "mean"));
  const data: TrackData = { ...track, name, title, values, textOf, colorsTaken, locale, resolve };
  return { ...data, ...TYPES[track.type](data) };
}

function totalsOf({ values }: Track, resolved: ResolvedAxis): number[] {
  const { counts, sums } = resolved.totals();
  return Array.from(sums, (sum, i) =>
    counts[i] === 0 ? NaN : values === "sum" ? sum : sum / counts[i],
  );
}
