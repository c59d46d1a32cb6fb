import type { Axis } from "../../grid/axis.ts";

/** The rows or the columns of a pivot, in order. */
export interface KeyArrangement {
  /** The key of each. One that no record has is undefined. */
  ids: (number | undefined)[];
  labels: string[];
  axis: Axis;
  /** Whether the order is merely that of the records, as for names. */
  isArbitrary: boolean;
}

/** The distinct keys along one direction of a pivot, numbered as they first appear. */
export interface KeySet {
  /** How many rows or columns the keys so far would make. */
  readonly size: number;
  idOf(key: unknown): number;
  arrange(): KeyArrangement;
}
