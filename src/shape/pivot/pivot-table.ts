import { check, refuse } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Grid } from "../../grid/grid.ts";
import { checkLines } from "../../grid/limits.ts";
import type { Panels } from "../../grid/panels.ts";
import { reorder } from "../../grid/reorder.ts";
import { Clock, type TimeOptions } from "../../time/clock.ts";
import { checkCells } from "../records/cell-limit.ts";
import { type FacetOption, Facets } from "../records/facets.ts";
import type { Field, RecordSink } from "../records/field.ts";
import { type CellOptions, CellAggregates, RECORD_RULES } from "../records/measures.ts";
import { unaccumulate } from "./cumulative.ts";
import { carryForward, withoutHoles } from "./fill.ts";
import type { KeyArrangement } from "./keys.ts";
import { shareOrder } from "./shared-order.ts";
import { axisOfSide, orderOfSide, type PivotKey, type PivotSide, readSide } from "./side.ts";
import { Tiles } from "./tiles.ts";

/** Options of {@link pivot}. */
export interface PivotOptions<Row> extends CellOptions<Row>, TimeOptions {
  /** The key that picks a record's column. */
  x: Field<Row> | PivotKey<Row>;
  /** The key that picks a record's row. */
  y: Field<Row> | PivotKey<Row>;
  /** "previous" gives a missing cell the last value before it in its row, as a log of changes needs. */
  fill?: "previous";
}

export type AnyPivotOptions<Row> = PivotOptions<Row> & Partial<FacetOption<Row>>;

const OPTIONS: rule.Rules<AnyPivotOptions<never>> = {
  x: rule.checkedWhereUsed,
  y: rule.checkedWhereUsed,
  fill: rule.oneOf("previous"),
  ...RECORD_RULES,
};

/** A pivot that takes its records one at a time. */
export class PivotTable<Row> implements RecordSink {
  readonly fields;
  readonly #x: PivotSide<Row>;
  readonly #y: PivotSide<Row>;
  readonly #clock: Clock;
  readonly #measures: CellAggregates<Row>;
  readonly #facets: Facets;
  readonly #tiles = new Tiles();
  readonly #hasFacet: boolean;
  readonly #fills: boolean;
  readonly #maxCells: number;
  #lastColumn = -1;
  #lastRow = -1;
  #lastPanel = -1;

  constructor(owner: string, options: AnyPivotOptions<Row>, maxCells: number) {
    rule.shaped(OPTIONS, `${owner}: `)(owner, options);
    const { value, facet, fill } = options;
    this.#clock = new Clock(owner, options);
    this.#x = readSide(`${owner}: x`, options.x, this.#clock);
    this.#y = readSide(`${owner}: y`, options.y, this.#clock);
    const isCumulative = this.#x.cumulative || this.#y.cumulative;
    check(!isCumulative || value !== undefined, `${owner}: value`, "given for cumulative", value);
    check(!(fill && this.#x.cumulative), `${owner}: fill`, "left out when x is cumulative", fill);
    this.#measures = new CellAggregates(owner, options);
    this.#facets = new Facets(facet, this.#clock);
    this.fields = { x: this.#x.field, y: this.#y.field, facet, ...this.#measures.fields };
    this.#hasFacet = facet !== undefined;
    this.#fills = fill !== undefined;
    this.#maxCells = maxCells;
  }

  /** Whether some cell holds the sum of several records. */
  get merged(): boolean {
    return this.#measures.merged;
  }

  add(x: unknown, y: unknown, value: unknown, facet?: unknown, extras?: readonly unknown[]): void {
    this.addAt(
      this.columnOf(x),
      this.rowOf(y),
      value,
      this.#hasFacet ? this.panelOf(facet) : 0,
      extras,
    );
  }

  /** The id of a key, for `addAt`. It never changes, so a reader may look each key up once. */
  columnOf(key: unknown): number {
    return this.#x.keys.idOf(key);
  }

  rowOf(key: unknown): number {
    return this.#y.keys.idOf(key);
  }

  panelOf(key: unknown): number {
    return this.#facets.idOf(key);
  }

  addAt(column: number, row: number, value: unknown, panel = 0, extras?: readonly unknown[]): void {
    if (column > this.#lastColumn || row > this.#lastRow || panel > this.#lastPanel)
      this.#grow(column, row, panel);
    this.#measures.add(this.#tiles.cellAt(panel, column, row), value, extras);
  }

  /** The grid of a pivot that has no facet. */
  finish(): Grid {
    return this.finishPanels().panels[0];
  }

  finishPanels(): Panels {
    const [x, y] = [this.#x, this.#y];
    this.#checkSize(x.keys.size, y.keys.size);
    const isOrdered = x.order !== undefined || y.order !== undefined;
    const own = [y.keys.arrange(), x.keys.arrange()] as const;
    const [rows, columns] = isOrdered ? own : shareOrder(...own);
    // "Previous" goes by the keys' own order, even if they are shown in another. Names have none,
    // and a list may add columns, so then it goes by the order that is shown.
    const fillsLast = isOrdered && (columns.isArbitrary || Array.isArray(x.order));
    if (this.#fills) columns.axis = withoutHoles(columns.axis);
    const axes = { xAxis: axisOfSide(x, columns, y), yAxis: axisOfSide(y, rows, x) };
    const { panels } = this.#facets.panels((panel) => ({
      ...this.#gridOf(panel, columns, rows, this.#fills && !fillsLast),
      ...axes,
    }));
    this.#measures.release();
    if (!isOrdered || panels.length === 0) return { panels };

    const order = {
      rows: orderOfSide(y, rows, panels, "row", this.#clock),
      columns: orderOfSide(x, columns, panels, "column", this.#clock),
    };
    this.#checkSize(
      order.columns?.length ?? columns.ids.length,
      order.rows?.length ?? rows.ids.length,
    );
    const ordered = panels.map((panel) => reorder(panel, order));
    if (this.#fills && fillsLast) {
      for (const { values, width } of ordered) carryForward(values as Float64Array, width);
    }
    return { panels: ordered };
  }

  #grow(column: number, row: number, panel: number): void {
    this.#lastColumn = Math.max(this.#lastColumn, column);
    this.#lastRow = Math.max(this.#lastRow, row);
    this.#lastPanel = Math.max(this.#lastPanel, panel);
    this.#checkSize(this.#x.keys.size, this.#y.keys.size);
  }

  #gridOf(panel: number, columns: KeyArrangement, rows: KeyArrangement, fills: boolean): DenseGrid {
    const [width, height] = [columns.ids.length, rows.ids.length];
    const cells = this.#measures.collect((get) =>
      this.#tiles.read(panel, columns.ids, rows.ids, get),
    );
    if (cells.categories && (this.#x.cumulative || this.#y.cumulative)) {
      refuse("cumulative", "the values must be numbers, not words.", "data");
    }
    if (fills) carryForward(cells.values, width);
    if (this.#x.cumulative) unaccumulate(cells.values, width, "column");
    if (this.#y.cumulative) unaccumulate(cells.values, width, "row");
    return { width, height, rowLabels: rows.labels, columnLabels: columns.labels, ...cells };
  }

  #checkSize(width: number, height: number): void {
    const advice = "Each distinct key or step makes a row or a column, so use wider steps or bins.";
    checkCells(width, height, this.#maxCells, advice, this.#facets.count);
    checkLines("column", width, "a label", advice);
    checkLines("row", height, "a label", advice);
  }
}
