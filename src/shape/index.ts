export type { BinAxis } from "./bin/bin-axis.ts";
export { bin, type BinOptions } from "./bin/bin.ts";
export { calendar, type CalendarOptions } from "./calendar.ts";
export type { Field } from "./records/field.ts";
export { pivot, type PivotKey, type PivotOptions } from "./pivot/pivot.ts";
export { fromPrometheus } from "./prometheus/from-prometheus.ts";
export { sortGrid, type SortOptions } from "./sort-grid.ts";
export type { Aggregate } from "./records/tally.ts";
export type { TimePart } from "../time/part.ts";
