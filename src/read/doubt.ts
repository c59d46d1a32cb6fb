import { isRecord } from "../error/check.ts";
import { show } from "../error/show.ts";
import type { Grid } from "../grid/grid.ts";
import type { ReadSettings } from "./options.ts";

/** A place in a file. */
export interface FilePlace {
  line?: number;
  /** The column's name, or its number if it has none. */
  column?: string | number;
  /** The column's index in a row. */
  at?: number;
}

/** Something about a file that options could settle. */
export interface Doubt {
  /**
   * - "layout": where the table, its header or its labels are.
   * - "records": whether each row is a record, to be pivoted or binned.
   * - "columns": whether a painted column describes the rows.
   * - "cell": a cell that is no number.
   * - "omission": something was left out. It is reported even if no remedy works.
   * - "choice": text with several meanings. Each remedy picks one, so none needs trying.
   */
  topic: "layout" | "records" | "columns" | "cell" | "omission" | "choice";
  place: FilePlace;
  cause: string;
  /** Remedies to try before the usual ones for the topic. */
  remedies?: Remedy[];
}

/** Options that may settle a doubt. */
export interface Remedy {
  /** What the options do, as a sentence without its full stop. */
  hint: string;
  settings: ReadSettings;
  /** A further test of the grid that the options give. */
  accepts?(grid: Grid): boolean;
}

/**
 * Writes options as the user would give them: a program as `skip: 2`, and the command as `--skip 2`.
 * An option whose value is undefined is only named.
 */
export type Wording = (settings: ReadSettings) => string;

export const asOptions: Wording = (settings) =>
  Object.entries(settings)
    .map(([key, value]) => (value === undefined ? key : `${key}: ${literal(value)}`))
    .join(", ");

function literal(value: unknown): string {
  return isRecord(value) ? `{ ${asOptions(value)} }` : show(value);
}

export function sentenceOf({ hint, settings }: Remedy, wording: Wording): string {
  return `${hint} (${wording(settings)}).`;
}
