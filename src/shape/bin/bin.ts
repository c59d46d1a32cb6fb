import { checkKeys } from "../../error/check.ts";
import { binFinder, BinPositions, type BinAxis, type Bins } from "./bin-axis.ts";
import type { Spacing } from "./bin-edges.ts";
import { checkCells } from "../records/cell-limit.ts";
import { Clock, type TimeOptions } from "../../time/clock.ts";
import { axisOption, feed, type Columns, type Field, type Sink } from "../records/field.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import { PackedList } from "../records/packed-list.ts";
import { chooseAggregate, Tally, type AggregateOption } from "../records/tally.ts";
import { toNumber } from "../records/to-number.ts";

/** Options of {@link bin}. */
export interface BinOptions<Row> extends AggregateOption, TimeOptions {
  /** The position across. */
  x: Field<Row> | BinAxis<Row>;
  /** The position upwards. */
  y: Field<Row> | BinAxis<Row>;
  /** The field to aggregate. Without it, points are counted. */
  value?: Field<Row>;
}

/**
 * A two-dimensional histogram, with its axes set and the highest `y` on top. A point on an edge
 * goes to the upper bin, and one without a finite position is left out. Empty bins are missing.
 */
export function bin<Row>(points: Iterable<Row> | Columns, options: BinOptions<Row>): Grid {
  checkKeys("bin", options, ["x", "y", "value", "aggregate", "timeZone", "weekStart"]);
  const table = new BinTable("bin", options, MAX_CELLS);
  feed("bin", points, { ...table.fields, value: options.value }, table);
  return table.finish();
}

interface Layout {
  x: Bins;
  y: Bins;
  cellOf(across: number, up: number): number;
}

/** A binning that takes its points one at a time. */
export class BinTable<Row> implements Sink {
  readonly fields: { x: Field<Row>; y: Field<Row> };
  readonly #x: BinPositions;
  readonly #y: BinPositions;
  readonly #values = new PackedList();
  readonly #tally: Tally;
  readonly #maxCells: number;
  #layout?: Layout;

  constructor(owner: string, options: BinOptions<Row>, maxCells: number) {
    const clock = new Clock(owner, options);
    const x = axisOption<Row, BinAxis<Row>>(`${owner}: x`, options.x);
    const y = axisOption<Row, BinAxis<Row>>(`${owner}: y`, options.y);
    this.fields = { x: x.field, y: y.field };
    this.#x = new BinPositions(`${owner}: x`, x, clock);
    this.#y = new BinPositions(`${owner}: y`, y, clock);
    this.#tally = new Tally(chooseAggregate(owner, options));
    this.#maxCells = maxCells;
    checkCells(x.bins ?? 1, y.bins ?? 1, maxCells, "Ask for fewer bins.");
  }

  add(x: unknown, y: unknown, value: unknown): void {
    const across = this.#x.read(x);
    const up = this.#y.read(y);
    const amount = toNumber(value);
    if (Number.isNaN(across) || Number.isNaN(up)) return;
    if (this.#x.isSettled && this.#y.isSettled) {
      this.#tally.add((this.#layout ??= this.#layOut()).cellOf(across, up), amount);
      return;
    }
    this.#x.held.push(across);
    this.#y.held.push(up);
    this.#values.push(amount);
  }

  finish(): Grid {
    const count = this.#values.length;
    if (count === 0 && !(this.#x.hasDomain && this.#y.hasDomain)) {
      return { width: 0, height: 0, values: new Float64Array(0) };
    }
    const { x, y, cellOf } = this.#layout ?? this.#layOut();
    for (let i = 0; i < count; i++) {
      this.#tally.add(cellOf(this.#x.held.get(i), this.#y.held.get(i)), this.#values.get(i));
    }
    return {
      width: x.count,
      height: y.count,
      values: new Float64Array(x.count * y.count).map((_, cell) => this.#tally.get(cell)),
      xAxis: axisOf(this.fields.x, x.spacing, [x.at(0), x.at(x.count)]),
      yAxis: axisOf(this.fields.y, y.spacing, [y.at(y.count), y.at(0)]),
    };
  }

  #layOut(): Layout {
    const [x, y] = [this.#x.layOut(), this.#y.layOut()];
    checkCells(x.count, y.count, this.#maxCells, "Ask for wider bins.");
    const [columnOf, rowOf] = [binFinder(x), binFinder(y)];
    return { x, y, cellOf: (across, up) => (y.count - 1 - rowOf(up)) * x.count + columnOf(across) };
  }
}

function axisOf(field: unknown, type: Spacing, extent: [number, number]): Axis {
  return typeof field === "string" ? { title: field, type, extent } : { type, extent };
}
