import { checkKeys } from "../error/check.ts";
import { binFinder, BinPositions, type BinAxis } from "./bin-axis.ts";
import type { Spacing } from "./bin-edges.ts";
import { checkCells } from "./cell-limit.ts";
import { Clock, type TimeOptions } from "./clock.ts";
import { axisOption, feed, type Columns, type Field, type Sink } from "./field.ts";
import type { Axis, Grid } from "./grid.ts";
import { MAX_CELLS } from "./limits.ts";
import { PagedArray } from "./paged-array.ts";
import { chooseAggregate, Tally, type AggregateOption } from "./tally.ts";
import { toNumber } from "./to-number.ts";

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

/** A binning that takes its points one at a time. */
export class BinTable<Row> implements Sink {
  readonly fields: { x: Field<Row>; y: Field<Row> };
  readonly #x: BinPositions;
  readonly #y: BinPositions;
  readonly #values = new PagedArray(1);
  readonly #tally: Tally;
  readonly #maxCells: number;
  #count = 0;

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
    const [across, up, amount] = [this.#x.read(x), this.#y.read(y), toNumber(value)];
    if (Number.isNaN(across) || Number.isNaN(up)) return;
    this.#x.held.set(this.#count, across);
    this.#y.held.set(this.#count, up);
    // Unset values are 1, so plain counting allocates nothing here.
    if (amount !== 1) this.#values.set(this.#count, amount);
    this.#count++;
  }

  finish(): Grid {
    if (this.#count === 0 && !(this.#x.hasDomain && this.#y.hasDomain)) {
      return { width: 0, height: 0, values: new Float64Array(0) };
    }
    const [x, y] = [this.#x.layOut(this.#count), this.#y.layOut(this.#count)];
    const [width, height] = [x.count, y.count];
    checkCells(width, height, this.#maxCells, "Ask for wider bins.");
    const [columnOf, rowOf] = [binFinder(x), binFinder(y)];
    for (let i = 0; i < this.#count; i++) {
      const row = height - 1 - rowOf(this.#y.held.get(i));
      this.#tally.add(row * width + columnOf(this.#x.held.get(i)), this.#values.get(i));
    }
    return {
      width,
      height,
      values: new Float64Array(width * height).map((_, cell) => this.#tally.get(cell)),
      xAxis: axisOf(this.fields.x, x.spacing, [x.at(0), x.at(width)]),
      yAxis: axisOf(this.fields.y, y.spacing, [y.at(height), y.at(0)]),
    };
  }
}

function axisOf(field: unknown, type: Spacing, extent: [number, number]): Axis {
  return typeof field === "string" ? { title: field, type, extent } : { type, extent };
}
