/**
 * A place on an axis: a number or a date on a number or time axis, a label on a labelled one, and
 * otherwise the index of a cell.
 */
export type Position = number | Date | string;

/**
 * A mark over the cells. One position is a rule, and two are a point. A pair makes it a band, or
 * with both axes a box. `points` make a line.
 */
export interface Annotation {
  /** Its place across, or the two ends of it. */
  x?: Position | readonly [from: Position, to: Position];
  /** Its place down, or the two ends of it. */
  y?: Position | readonly [from: Position, to: Position];
  /** The corners of a line. One with a missing `y` breaks it. */
  points?: readonly (readonly [x: Position, y: Position | null])[];
  /** A day of a calendar, such as "2024-07-19", to draw a box round. A Date is read in UTC. */
  date?: string | Date;
  /** Words to write beside it. */
  label?: string;
  /** A CSS colour. Default: that of the text. */
  color?: string;
}
