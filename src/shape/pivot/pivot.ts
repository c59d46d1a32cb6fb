import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import type { Panels } from "../../grid/panels.ts";
import type { FacetOption } from "../records/facets.ts";
import { feed, type Field, type RecordColumns } from "../records/field.ts";
import { type AnyPivotOptions, type PivotOptions, PivotTable } from "./pivot-table.ts";

export { KEY_ORDERS, type KeyOrder, type PivotKey } from "./side.ts";
export { type PivotOptions, PivotTable };

/**
 * With a `facet`, a table for each of its keys. All the panels have the same rows, columns and
 * categories.
 *
 * @example
 * import { pivot } from "fairheat";
 *
 * const sales = [{ year: 2023, month: "Jan", city: "Oslo" }, { year: 2024, month: "Feb", city: "Rome" }];
 * const { panels } = pivot(sales, { x: "month", y: "city", facet: "year" });
 * panels.map((panel) => panel.title); // ["2023", "2024"]
 */
export function pivot<Row>(
  records: Iterable<Row> | RecordColumns,
  options: PivotOptions<Row> & FacetOption<Row>,
): Panels;
/** Panels if `facet` is a field, and a grid if it is undefined. */
export function pivot<Row>(
  records: Iterable<Row> | RecordColumns,
  options: PivotOptions<Row> & { facet: Field<Row> | undefined },
): Grid | Panels;
/**
 * A grid with a column for each `x` key and a row for each `y` key. Pairs that no record has are
 * missing. Keys with an order of their own, such as numbers and dates, are put in it, and others
 * stay as they first appear.
 *
 * @example
 * import { pivot } from "fairheat";
 *
 * const visits = [{ month: "Feb", city: "Oslo", count: 5 }, { month: "Jan", city: "Oslo", count: 3 }];
 * pivot(visits, { x: "month", y: "city", value: "count" }).columnLabels; // ["Jan", "Feb"]
 */
export function pivot<Row>(
  records: Iterable<Row> | RecordColumns,
  options: PivotOptions<Row>,
): Grid;
export function pivot<Row>(
  records: Iterable<Row> | RecordColumns,
  options: AnyPivotOptions<Row>,
): Grid | Panels {
  const table = new PivotTable("pivot", options, MAX_CELLS);
  feed("pivot", records, table.fields, table);
  return options.facet === undefined ? table.finish() : table.finishPanels();
}
