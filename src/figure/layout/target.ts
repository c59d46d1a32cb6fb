import type { Bands, Viewport } from "../axis/bands.ts";
import type { Box } from "../marks.ts";

/** A place that answers the pointer in a live view. */
export type Target =
  /** The colour bar, and its segments. */
  | { kind: "legend"; box: Box; bands: Bands }
  /** Something that stands for some cells, such as a tree's branch. */
  | { kind: "region"; box: Box; region: Partial<Viewport> };
