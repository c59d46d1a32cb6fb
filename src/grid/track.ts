export const TRACK_TYPES = ["bars", "text", "colors"] as const;

/** A strip beside the plot, with one entry for each row (left or right) or column (top or bottom). */
export interface Track {
  /** The side of the plot that it is on. */
  side: "top" | "right" | "bottom" | "left";
  /** "bars" are as long as their values, "text" writes them, and "colors" keys each distinct one. */
  type: (typeof TRACK_TYPES)[number];
  /** The "sum" or "mean" of the cells, one value a row or column, or values keyed by label. */
  values: "sum" | "mean" | ArrayLike<TrackValue> | Readonly<Record<string, TrackValue>>;
  /** Names the track. */
  title?: string;
  /** The colour of bars or text. For "colors", a list of colours, or one for each value by name. */
  color?: string | readonly string[] | Readonly<Record<string, string>>;
  /** Formats its numbers: a d3-format specifier or a function. */
  format?: string | ((value: number) => string);
  /** Its depth in CSS pixels. */
  size?: number;
}

export type TrackValue = number | string | null | undefined;
