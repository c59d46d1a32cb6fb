import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import type { Panels } from "../../grid/panels.ts";
import type { FacetOption } from "../records/facets.ts";
import { feed, type Field, type RecordColumns } from "../records/field.ts";
import { typedColumns } from "./batch.ts";
import { type BinOptions, BinTable } from "./bin-table.ts";

export { type BinOptions, BinTable };

/**
 * With a `facet`, a histogram for each of its keys. All the panels have the same bins.
 *
 * @example
 * import { bin } from "fairheat";
 *
 * const flights = [{ km: 300, delay: 5, from: "OSL" }, { km: 900, delay: 40, from: "FCO" }];
 * bin(flights, { x: "km", y: "delay", facet: "from" }).panels.length; // 2
 */
export function bin<Row>(
  points: Iterable<Row> | RecordColumns,
  options: BinOptions<Row> & FacetOption<Row>,
): Panels;
/** Panels if `facet` is a field, and a grid if it is undefined. */
export function bin<Row>(
  points: Iterable<Row> | RecordColumns,
  options: BinOptions<Row> & { facet: Field<Row> | undefined },
): Grid | Panels;
/**
 * A two-dimensional histogram, with its axes set and the highest `y` on top. A point on an edge
 * goes to the upper bin, and one without a finite position is left out. Empty bins are missing.
 *
 * @example
 * import { bin } from "fairheat";
 *
 * const points = { size: [1, 2, 9, 10], time: [0, 1, 9, 10] };
 * bin(points, { x: { field: "size", bins: 2 }, y: { field: "time", bins: 2 } }).values;
 * // Float64Array [NaN, 2, 2, NaN]
 */
export function bin<Row>(points: Iterable<Row> | RecordColumns, options: BinOptions<Row>): Grid;
export function bin<Row>(
  points: Iterable<Row> | RecordColumns,
  options: BinOptions<Row> & Partial<FacetOption<Row>>,
): Grid | Panels {
  const table = new BinTable("bin", options, MAX_CELLS);
  const { x, y, value, extras, facet } = table.fields;
  const carried = [value, ...extras].filter((field) => field !== undefined);
  const columns = facet === undefined && typedColumns("bin", points, { x, y, carried });
  if (columns && table.takesAsIs(columns)) return table.finishWith(columns);
  feed("bin", points, table.fields, table);
  return facet === undefined ? table.finish() : table.finishPanels();
}
