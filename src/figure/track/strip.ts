import type { ColorResolver, Rgba } from "../../color/rgba.ts";
import type { Track } from "../../grid/track.ts";
import type { Locale } from "../../text/locale.ts";
import type { Format } from "../../text/number-format.ts";
import type { CustomTrack } from "../layer/layer.ts";
import type { Block } from "../layout/block.ts";
import type { Edge } from "../layout/edge.ts";

/** A track with its values worked out, one for each row or column. */
export interface TrackData extends Omit<Track, "type" | "values" | "format"> {
  type: Track["type"] | CustomTrack["type"];
  /** What to call it in an error, such as "tracks[1]". */
  name: string;
  /** Numbers and text. What is missing is undefined. */
  values: readonly (number | string | undefined)[];
  /** The value of a row or column in words, or "" if it has none. */
  textOf(cell: number): string;
  /** The caller's format for its numbers. */
  format?: Format;
  /**
   * In a "colors" track, the colour of the rows or columns from `start` up to `end`, which share a
   * pixel.
   */
  colorOf?(start: number, end: number): Rgba | undefined;
  locale: Locale;
  resolve?: ColorResolver;
}

/** What each type of track provides, given its data. */
export interface Strip {
  /** Its marks, without its title. If the caller gave the track a size, that is `edge.depth`. */
  block(edge: Edge): Block;
  /**
   * A note to go under its title, such as the range of bars that have no room for their numbers.
   */
  note?(edge: Edge): string | undefined;
}
