export type { ReadInput } from "./input/source.ts";
export type {
  ColumnList,
  ReadAxis,
  ReadExtra,
  ReadOptions,
  ReadPanelsOptions,
  RowFilter,
} from "./options.ts";
export { readGrid } from "./read-grid.ts";
