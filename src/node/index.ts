export type {
  ColumnList,
  ReadAxis,
  ReadExtra,
  ReadOptions,
  ReadPanelsOptions,
  RowFilter,
} from "../read/options.ts";
export { readGrid } from "./read-grid.ts";
export type { ReadInput, Source } from "./read-source.ts";
export { toPDF } from "./to-pdf.ts";
export { toPNG } from "./to-png.ts";
