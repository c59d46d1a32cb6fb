import type { BinTable } from "../../shape/bin/bin.ts";
import type { CalendarTable } from "../../shape/calendar.ts";
import type { PivotTable } from "../../shape/pivot/pivot.ts";

/** How a column's cells are read. A "position" is a number or a date, as its first cell shows. */
export type FieldRole = "label" | "number" | "date" | "position" | "word";

/** A column that feeds a builder. */
export interface RecordField {
  name: string;
  role: FieldRole;
  at: number;
  /** Whether its dates are grouped by one of their parts. */
  isPart?: boolean;
  /** Rewrites its labels, if they are dates that an option says how to read. */
  writeLabel?(label: string): string;
}

export interface RecordFields {
  x: RecordField;
  y?: RecordField;
  value?: RecordField;
  facet?: RecordField;
  /** One for each extra, or undefined if that only counts. */
  extras?: (RecordField | undefined)[];
}

export type GridBuilder = PivotTable<never> | BinTable<never> | CalendarTable<never>;
