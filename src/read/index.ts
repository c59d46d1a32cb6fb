export type { DateOrder } from "../time/parse-date.ts";
export type { ReadInput } from "./input/source.ts";
export type {
  ColumnList,
  ReadAxis,
  ReadExtra,
  ReadOptions,
  ReadPanelsOptions,
  RecordFilter,
} from "./options.ts";
export { readGrid } from "./read-grid.ts";
