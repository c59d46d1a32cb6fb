/**
 * A place on an axis. On an axis of numbers or times it is a number or a date, and on an axis of
 * labels it is a label. On any other it is the index of a cell.
 */
export type AxisPosition = number | Date | string;

/**
 * A mark over the cells. Its keys decide what kind it is:
 *
 * - `x` or `y` alone is a rule across the plot, or a band if it is a pair.
 * - `x` and `y` together are a point, or a box if they are pairs.
 * - `points` are a line.
 * - `date` is a box round a day of a calendar.
 */
export interface Annotation {
  /** Its place on the horizontal axis, or its two ends there. */
  x?: AxisPosition | readonly [from: AxisPosition, to: AxisPosition];
  /** Its place on the vertical axis, or its two ends there. */
  y?: AxisPosition | readonly [from: AxisPosition, to: AxisPosition];
  /** The points of a line. A point whose `y` is null leaves a gap in it. */
  points?: readonly (readonly [x: AxisPosition, y: AxisPosition | null])[];
  /** A day of a calendar, such as "2024-07-19", to draw a box round. A Date is read in UTC. */
  date?: string | Date;
  /** Words to write beside it. */
  label?: string;
  /** A CSS colour. Default: that of the text. */
  color?: string;
}
