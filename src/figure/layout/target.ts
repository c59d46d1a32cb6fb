import type { Bands, Viewport } from "../axis/bands.ts";
import type { Box } from "../marks.ts";

/** A place that answers the pointer in a live view. */
export type Target = LegendTarget | BranchTarget | LabelsTarget;

interface TargetPlace {
  box: Box;
  /** The panel that it belongs to, in a figure of several. What they share has none. */
  panel?: number;
}

/** A colour bar, or one category's key. */
export interface LegendTarget extends TargetPlace {
  kind: "legend";
  /** The pixels of its segments. */
  bands: Bands;
}

/** Something that stands for some cells, such as a tree's branch. */
export interface BranchTarget extends TargetPlace {
  kind: "region";
  region: Partial<Viewport>;
}

/** The labels of an axis. The box is as long as the plot. */
export interface LabelsTarget extends TargetPlace {
  kind: "labels";
  axis: "x" | "y";
  /** Worked out on demand, since only a live view needs them. */
  labels(): AxisLabel[];
  /** 1 if the labels slant to the right as they leave the plot, -1 if to the left, and else 0. */
  lean: number;
}

/** A label that an axis shows. */
export interface AxisLabel {
  /** Its middle, in pixels from the plot's left or top. */
  at: number;
  /** Its length along the axis. */
  extent: number;
  /** The text that is shown. */
  label: string;
  /** The whole text, if what is shown has been cut short. */
  uncut?: string;
  /** The row or column that it names, if it names one. */
  cell?: number;
}
