export type {
  ColumnList,
  ReadAxis,
  ReadExtra,
  ReadOptions,
  ReadPanelsOptions,
  RecordFilter,
} from "../read/options.ts";
export { readGrid } from "./read-grid.ts";
export type { ReadInput, Source } from "./read-source.ts";
export type { DateOrder } from "../time/parse-date.ts";
export { toPDF } from "./to-pdf.ts";
export { toPNG } from "./to-png.ts";
