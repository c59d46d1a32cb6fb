import { checkKeys, checkName } from "../../error/check.ts";
import { checkCells } from "../records/cell-limit.ts";
import { Clock, type TimeOptions } from "../../time/clock.ts";
import { axisOption, feed, type Columns, type Field, type Sink } from "../records/field.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import { LabelKeys, PartKeys, type Keys } from "./keys.ts";
import { chooseAggregate, Tally, type AggregateOption } from "../records/tally.ts";
import { partRule, TIME_PARTS, type TimePart } from "../../time/part.ts";
import { toNumber } from "../records/to-number.ts";

export const KEY_ORDERS = ["seen", "-seen", "label", "-label", "total", "-total"] as const;

/** The order of a pivot's keys. Keys that a list leaves out follow it. */
export type KeyOrder = (typeof KEY_ORDERS)[number] | readonly (string | number | Date)[];

/** A field to group by, with the part of it that counts. */
export interface PivotKey<Row> {
  /** The field that holds the key. */
  field: Field<Row>;
  /** Groups dates by this part of them, such as "hour" or "weekday". */
  part?: TimePart;
  /** "seen", "label" or "total" (a leading minus descends), or a list of keys, absent ones too. */
  order?: KeyOrder;
  /** Bins numbers in steps of this width, or dates in steps of this many milliseconds. */
  step?: number;
  /** The keys are upper bounds, and each value includes those below, as with Prometheus' `le`. */
  cumulative?: boolean;
}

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
 * missing. Numbers, dates, months and weekdays are put in order, other keys as they first appear.
 */
export function pivot<Row>(records: Iterable<Row> | Columns, options: PivotOptions<Row>): Grid {
  checkKeys("pivot", options, ["x", "y", "value", "aggregate", "timeZone", "weekStart"]);
  const table = new PivotTable("pivot", options, MAX_CELLS);
  feed("pivot", records, { ...table.fields, value: options.value }, table);
  return table.finish();
}

/** Cells are kept in square tiles, so that a table can grow both ways without being moved. */
const TILE = 8;

/** A pivot that takes its records one at a time. */
export class PivotTable<Row> implements Sink {
  readonly fields: { x: Field<Row>; y: Field<Row> };
  readonly #columns: Keys;
  readonly #rows: Keys;
  readonly #tally: Tally;
  readonly #maxCells: number;
  /** The first cell of each tile that is in use, by tile row and tile column. */
  readonly #tiles: (number[] | undefined)[] = [];
  #cellCount = 0;
  #lastColumn = -1;
  #lastRow = -1;

  constructor(owner: string, options: PivotOptions<Row>, maxCells: number) {
    const clock = new Clock(owner, options);
    const [x, y] = (["x", "y"] as const).map((axis) => {
      const name = `${owner}: ${axis}`;
      const key = axisOption<Row, PivotKey<Row>>(name, options[axis]);
      checkKeys(name, key, ["field", "part"]);
      if (key.part === undefined) return { ...key, keys: new LabelKeys(clock) };
      const rule = partRule(checkName(`${name}.part`, key.part, TIME_PARTS), clock);
      return { ...key, keys: new PartKeys(clock, rule) };
    });
    this.fields = { x: x.field, y: y.field };
    this.#columns = x.keys;
    this.#rows = y.keys;
    this.#tally = new Tally(chooseAggregate(owner, options));
    this.#maxCells = maxCells;
  }

  add(x: unknown, y: unknown, value: unknown): void {
    const column = this.#columns.idOf(x);
    const row = this.#rows.idOf(y);
    if (column > this.#lastColumn || row > this.#lastRow) {
      this.#lastColumn = Math.max(this.#lastColumn, column);
      this.#lastRow = Math.max(this.#lastRow, row);
      this.#checkSize();
    }
    const tiles = (this.#tiles[Math.floor(row / TILE)] ??= []);
    const tile = (tiles[Math.floor(column / TILE)] ??= this.#newTile());
    this.#tally.add(tile + (row % TILE) * TILE + (column % TILE), toNumber(value));
  }

  finish(): Grid {
    this.#checkSize();
    const columns = this.#columns.arrange();
    const rows = this.#rows.arrange();
    const [width, height] = [columns.ids.length, rows.ids.length];
    const values = new Float64Array(width * height);
    let at = 0;
    for (const row of rows.ids)
      for (const column of columns.ids) values[at++] = this.#get(column, row);
    this.#tally.release();
    return { width, height, values, rowLabels: rows.labels, columnLabels: columns.labels };
  }

  #get(column: number | undefined, row: number | undefined): number {
    if (column === undefined || row === undefined) return NaN;
    const tile = this.#tiles[Math.floor(row / TILE)]?.[Math.floor(column / TILE)];
    return tile === undefined ? NaN : this.#tally.get(tile + (row % TILE) * TILE + (column % TILE));
  }

  #newTile(): number {
    this.#cellCount += TILE * TILE;
    return this.#cellCount - TILE * TILE;
  }

  #checkSize(): void {
    const advice = "Each distinct key makes a row or a column; bin numbers and dates instead.";
    checkCells(this.#columns.size, this.#rows.size, this.#maxCells, advice);
  }
}
