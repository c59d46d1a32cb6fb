import { check, checkKeys } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { Axis } from "../../grid/axis.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import { type Lines, reorder } from "../../grid/reorder.ts";
import { Clock, type TimeOptions } from "../../time/clock.ts";
import { orderBy } from "../order/label-order.ts";
import { lineOrder } from "../order/line-order.ts";
import { checkCells } from "../records/cell-limit.ts";
import { type Columns, feed, type Field, type Sink } from "../records/field.ts";
import { type AggregateOption, chooseAggregate, Tally } from "../records/tally.ts";
import { unaccumulate } from "./cumulative.ts";
import type { Arrangement } from "./keys.ts";
import { shareOrder } from "./shared-order.ts";
import { type PivotKey, readSide, type Side } from "./side.ts";
import { Tiles } from "./tiles.ts";

export { KEY_ORDERS, type KeyOrder, type PivotKey } from "./side.ts";

/** Options of {@link pivot}. */
export interface PivotOptions<Row> extends AggregateOption, TimeOptions {
  /** The key that picks a record's column. */
  x: Field<Row> | PivotKey<Row>;
  /** The key that picks a record's row. */
  y: Field<Row> | PivotKey<Row>;
  /** The field to aggregate. Without it, records are counted. */
  value?: Field<Row>;
}

/**
 * A grid with a column for each `x` key and a row for each `y` key. Pairs that no record has are
 * missing. Keys with an order of their own, such as numbers and dates, are put in it, and others
 * stay as they first appear.
 */
export function pivot<Row>(records: Iterable<Row> | Columns, options: PivotOptions<Row>): Grid {
  checkKeys("pivot", options, ["x", "y", "value", "aggregate", "timeZone", "weekStart"]);
  const table = new PivotTable("pivot", options, MAX_CELLS);
  feed("pivot", records, { ...table.fields, value: options.value }, table);
  return table.finish();
}

/** A pivot that takes its records one at a time. */
export class PivotTable<Row> implements Sink {
  readonly fields: { x: Field<Row>; y: Field<Row> };
  readonly #x: Side<Row>;
  readonly #y: Side<Row>;
  readonly #value: unknown;
  readonly #clock: Clock;
  readonly #tally: Tally;
  readonly #tiles = new Tiles();
  readonly #maxCells: number;
  #lastColumn = -1;
  #lastRow = -1;

  constructor(owner: string, options: PivotOptions<Row>, maxCells: number) {
    this.#clock = new Clock(owner, options);
    this.#x = readSide(`${owner}: x`, options.x, this.#clock);
    this.#y = readSide(`${owner}: y`, options.y, this.#clock);
    this.fields = { x: this.#x.field, y: this.#y.field };
    const isCumulative = this.#x.cumulative || this.#y.cumulative;
    const { value } = options;
    check(!isCumulative || value !== undefined, `${owner}: value`, "given for cumulative", value);
    this.#value = value;
    this.#tally = new Tally(chooseAggregate(owner, options));
    this.#maxCells = maxCells;
  }

  /** Whether some cell holds the sum of several records. */
  get merged(): boolean {
    return this.#tally.merged;
  }

  add(x: unknown, y: unknown, value: unknown): void {
    this.addAt(this.columnOf(x), this.rowOf(y), value);
  }

  /** The id of a key, for `addAt`. It never changes, so a reader may look each key up once. */
  columnOf(key: unknown): number {
    return this.#x.keys.idOf(key);
  }

  rowOf(key: unknown): number {
    return this.#y.keys.idOf(key);
  }

  addAt(column: number, row: number, value: unknown): void {
    if (column > this.#lastColumn || row > this.#lastRow) {
      this.#lastColumn = Math.max(this.#lastColumn, column);
      this.#lastRow = Math.max(this.#lastRow, row);
      this.#checkSize(this.#x.keys.size, this.#y.keys.size);
    }
    this.#tally.add(this.#tiles.cellAt(column, row), value);
  }

  finish(): Grid {
    const [x, y] = [this.#x, this.#y];
    this.#checkSize(x.keys.size, y.keys.size);
    const isOrdered = x.order !== undefined || y.order !== undefined;
    const own = [y.keys.arrange(), x.keys.arrange()] as const;
    const [rows, columns] = isOrdered ? own : shareOrder(...own);
    const grid = this.#fill(columns, rows);
    if (!isOrdered) return grid;
    const order = {
      rows: this.#order(grid, "rows", y, rows),
      columns: this.#order(grid, "columns", x, columns),
    };
    this.#checkSize(order.columns?.length ?? grid.width, order.rows?.length ?? grid.height);
    return reorder(grid, order);
  }

  #fill(columns: Arrangement, rows: Arrangement): DenseGrid {
    const [width, height] = [columns.ids.length, rows.ids.length];
    const values = new Float64Array(width * height);
    let at = 0;
    for (const row of rows.ids) {
      for (const column of columns.ids) {
        const cell = this.#tiles.find(column, row);
        values[at++] = cell === undefined ? NaN : this.#tally.get(cell);
      }
    }
    const meaning = this.#tally.describe(this.#value);
    this.#tally.release();
    if (meaning.categories && (this.#x.cumulative || this.#y.cumulative)) {
      throw new FairheatError("data", "cumulative values must be numbers, not words.");
    }
    if (this.#x.cumulative) unaccumulate(values, width, "columns");
    if (this.#y.cumulative) unaccumulate(values, width, "rows");
    return {
      width,
      height,
      values,
      rowLabels: rows.labels,
      columnLabels: columns.labels,
      xAxis: { ...titleOf(this.#x), ...columns.axis },
      yAxis: { ...titleOf(this.#y), ...rows.axis },
      ...meaning,
    };
  }

  #order(
    grid: DenseGrid,
    side: "rows" | "columns",
    { order }: Side<Row>,
    { ids }: Arrangement,
  ): Lines | undefined {
    if (order !== "seen" && order !== "-seen") {
      return order && lineOrder(grid, side, order, this.#clock);
    }
    const seen = ids.map((id) => id ?? NaN);
    return orderBy(seen, order === "seen" ? 1 : -1);
  }

  #checkSize(width: number, height: number): void {
    const advice = "Each distinct key makes a row or a column; bin numbers and dates instead.";
    checkCells(width, height, this.#maxCells, advice);
  }
}

function titleOf<Row>({ field }: Side<Row>): Axis {
  return typeof field === "string" ? { title: field } : {};
}
