import type { BinAxis } from "../shape/bin/bin-axis.ts";
import type { TimeOptions } from "../time/clock.ts";
import type { CalendarOptions } from "../shape/calendar.ts";
import type { PivotKey, PivotOptions } from "../shape/pivot/pivot.ts";
import type { DateOrder } from "../time/parse-date.ts";
import type { SortOptions } from "../shape/sort-grid.ts";
import type { AggregateOption } from "../shape/records/tally.ts";
import type { TimePart } from "../time/part.ts";

export const INPUT_FORMATS = [
  "csv",
  "json",
  "jsonl",
  "npy",
  "npz",
  "xlsx",
  "parquet",
  "arrow",
  "mtx",
  "asc",
  "gct",
] as const;
export const DECIMAL_MARKS = [".", ","] as const;
export const EPOCHS = ["seconds", "milliseconds", "excel"] as const;

/** Names, numbers counting from 1, or ranges such as "Jan..Dec". Commas may separate them. */
export type ColumnList = string | number | readonly (string | number)[];

/** The values to keep, by column: as an object, or as text such as "year=2024". */
export type RecordFilter =
  | string
  | readonly string[]
  | Readonly<Record<string, string | number | boolean | readonly (string | number | boolean)[]>>;

/** A column of records, with a time part to group it by or the bins to put it in. */
export interface ReadAxis
  extends Omit<BinAxis<never>, "field">, Pick<PivotKey<never>, "order" | "cumulative"> {
  /** The column's name in any letter case, or its number counting from "1". */
  field: string;
  /** Groups dates by this part of them, such as "hour" or "weekday". */
  part?: TimePart;
}

/** A further number for each cell, worked out from the records that fall in it. */
export interface ReadExtra extends AggregateOption {
  /** The column to aggregate. Without it, records are counted. */
  value?: string;
}

/** Options of {@link readGrid}. Without `x` and `y`, or `date`, the file is a wide table. */
export interface ReadOptions extends AggregateOption, TimeOptions {
  /** For records: the column that picks a record's column in the grid. */
  x?: string | ReadAxis;
  /** For records: the column that picks a record's row in the grid. */
  y?: string | ReadAxis;
  /** For records: the column of dates to lay out as a calendar, in place of `x` and `y`. */
  date?: string;
  /** For records: the first and the last day of the calendar. Records outside are left out. */
  dateDomain?: CalendarOptions<never>["domain"];
  /** For records: the column to aggregate. Without it, records are counted. */
  value?: string;
  /** For records: further numbers for each cell, by name, such as `{ n: { aggregate: "count" } }`. */
  extras?: Readonly<Record<string, ReadExtra>>;
  /** For a pivot: "previous" carries the last value along x, for logs of changes. */
  fill?: PivotOptions<never>["fill"];
  /** For a calendar: how its days are arranged. Default "weeks". */
  layout?: CalendarOptions<never>["layout"];
  /**
   * Keeps only the rows that have these values, as `{ year: 2024, sex: ["F", "M"] }` or
   * `["year=2024", "sex=F", "sex=M"]`. A row must have one of the values given for each column.
   */
  where?: RecordFilter;
  /** Bins `x` and `y` instead of making each distinct key a label. Any bin setting implies it. */
  bin?: boolean;
  /** Reorders the rows or columns, as `sortGrid` does. */
  sort?: SortOptions;
  /** The kind of file, where "csv" is any delimited text. Detected by default. */
  inputFormat?: (typeof INPUT_FORMATS)[number];
  /** A WHATWG encoding name such as "shift_jis". UTF-8, UTF-16 and Windows-1252 are detected. */
  encoding?: string;
  /** What separates fields. " " is any run of spaces and tabs. Detected by default. */
  delimiter?: string;
  /** The decimal mark. The other one then separates thousands. Detected by default. */
  decimal?: (typeof DECIMAL_MARKS)[number];
  /** The order of the parts in a date such as 01/02/2024. Detected by default. */
  dateOrder?: DateOrder;
  /** What a date given as a number counts: Unix "seconds" or "milliseconds", or "excel" days. */
  epoch?: (typeof EPOCHS)[number];
  /** Whether the first row names the columns. Detected by default. */
  header?: boolean;
  /** Whether the first column of a wide table names the rows. Detected by default. */
  rowLabels?: boolean;
  /** The columns of a wide table that name its rows. Several are joined with a space. */
  labelColumns?: ColumnList;
  /** The columns of a wide table to paint, in this order. */
  columns?: ColumnList;
  /** The columns of a wide table to leave out. */
  drop?: ColumnList;
  /** How many rows make the header. The last names the columns, and the one above gives groups. */
  headerRows?: number;
  /** Columns, or header rows by their first cell or as "header 1", to draw as tracks of colours. */
  tracks?: ColumnList;
  /** Which sheet, JSON key, member of an archive or table of a text file: its name, or its number from 1. */
  table?: string | number;
  /** How many lines of text, or rows of a sheet, to drop from the top. The table starts on the next. */
  skip?: number;
  /**
   * The cells of a sheet or a delimited file that hold the table, such as "B3:F20", or "B3:F" to go
   * on to its end. Nothing outside is looked at, and columns are numbered from its left edge.
   */
  range?: string;
  /** Whether an empty label repeats the one above it, as in a pivot table. Detected by default. */
  repeatLabels?: boolean;
  /** More spellings of a missing value, such as "-9999". */
  na?: readonly string[];
  /** Keeps a row or column of totals, which is otherwise left out with a warning. */
  keepTotals?: boolean;
  /** Refuses a grid with more cells than this. The default, and the most, is 2^28. */
  maxCells?: number;
  /** What messages call the input. Default: its path, or "input". */
  name?: string;
  /** Called as the input is read, with the total if it is known. */
  onProgress?: (bytes: number, totalBytes: number | undefined) => void;
  /** Told what was left out, or read in the likelier of two ways: after the read, the most serious first. */
  onWarning?: (message: string) => void;
}

/** Options of {@link readGrid} that give panels in place of a grid. */
export interface ReadPanelsOptions extends ReadOptions {
  /** For records: the column whose keys each get a panel. All panels have the same rows and columns. */
  facet: string;
}

/** The options of any read. */
export type ReadSettings = Partial<ReadPanelsOptions>;

/** The columns that the options name for records: the keys, the value, the facet, and the extras'. */
export function recordColumns(options: ReadSettings): string[] | undefined {
  const { x, y, date, value, facet, extras, dateDomain, aggregate, bin, fill, layout } = options;
  const named = [
    x,
    y,
    date,
    value,
    facet,
    ...Object.values(extras ?? {}).map((each) => each.value),
  ];
  const names = named.flatMap((each) => Object(each).field ?? each ?? []);
  const isAsked = bin || (dateDomain ?? aggregate ?? extras ?? fill ?? layout) !== undefined;
  return names.length > 0 || isAsked ? names : undefined;
}

/** The values that `where` allows in each column that it names, as text. */
export function allowedValues({ where = [] }: ReadOptions): Map<string, string[]> {
  const split = (text: string) => [text.split("=", 1)[0].trim(), text.slice(text.indexOf("=") + 1)];
  const isText = typeof where === "string" || Array.isArray(where);
  const allowed = new Map<string, string[]>();
  for (const [name, values] of isText ? [where].flat().map(split) : Object.entries(where)) {
    if (!allowed.has(name)) allowed.set(name, []);
    for (const value of [values].flat()) allowed.get(name)!.push(String(value));
  }
  return allowed;
}
