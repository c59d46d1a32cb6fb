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
  /** Of a "colors" track: the colour of some rows or columns that share a pixel. */
  colorOf?(start: number, end: number): Rgba | undefined;
  locale: Locale;
  resolve?: ColorResolver;
}

/** What a type of track makes of its data. */
export interface Strip {
  /** Its marks. It has `edge.depth` if the caller gave a size. Its title is added for it. */
  block(edge: Edge): Block;
  /** A quieter line for its title, where its marks do not say their size. */
  note?(edge: Edge): string | undefined;
}
