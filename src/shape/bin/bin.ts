import { checkKeys } from "../../error/check.ts";
import type { Grid } from "../../grid/grid.ts";
import { MAX_CELLS } from "../../grid/limits.ts";
import type { TimeOptions } from "../../time/clock.ts";
import { checkCells } from "../records/cell-limit.ts";
import { axisOption, feed, type Columns, type Field, type Sink } from "../records/field.ts";
import { PackedList } from "./packed-list.ts";
import { chooseAggregate, type AggregateOption } from "../records/tally.ts";
import { toNumber } from "../records/to-number.ts";
import {
  BATCH_SIZE,
  batchesOf,
  doublesOf,
  emptyBatch,
  firstOf,
  typedColumns,
  within,
  type Batch,
  type Points,
} from "./batch.ts";
import { Ruler, type BinAxis, type Bins } from "./bin-axis.ts";
import { binnedGrid, emptyGrid, type Subject } from "./binned-grid.ts";
import { checkBins, Histogram } from "./histogram.ts";
import { spreadsOf } from "./spread.ts";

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
  const fields = { ...table.fields, value: options.value };
  const columns = typedColumns("bin", points, fields);
  if (columns && table.takesAsIs(columns)) return table.finishWith(columns);
  feed("bin", points, fields, table);
  return table.finish();
}

/** A binning that takes its points one at a time. */
export class BinTable<Row> implements Sink {
  readonly fields: { x: Field<Row>; y: Field<Row> };
  readonly #subject: Subject;
  readonly #x: Ruler;
  readonly #y: Ruler;
  readonly #maxCells: number;
  /** The latest points, which are passed on when they fill a batch. */
  readonly #pending = emptyBatch();
  #pendingCount = 0;
  /** The points before them: counted if the options settle the bins, and otherwise held. */
  #histogram?: Histogram;
  readonly #held: Points<PackedList>;

  constructor(owner: string, options: BinOptions<Row>, maxCells: number) {
    const x = axisOption<Row, BinAxis<Row>>(`${owner}: x`, options.x);
    const y = axisOption<Row, BinAxis<Row>>(`${owner}: y`, options.y);
    const { value } = options;
    this.fields = { x: x.field, y: y.field };
    this.#x = new Ruler(owner, "x", x, options);
    this.#y = new Ruler(owner, "y", y, options);
    this.#subject = { ...this.fields, value, aggregate: chooseAggregate(owner, options) };
    this.#maxCells = maxCells;
    checkCells(x.bins ?? 1, y.bins ?? 1, maxCells, "Ask for fewer bins.");
    if (this.#isSettled) checkBins(this.#x.layOut(), this.#y.layOut(), maxCells);
    this.#held = { x: new PackedList(), y: new PackedList() };
    if (value !== undefined) this.#held.value = new PackedList();
  }

  add(x: unknown, y: unknown, value: unknown): void {
    const at = this.#pendingCount;
    this.#pending.x[at] = this.#x.read(x);
    this.#pending.y[at] = this.#y.read(y);
    this.#pending.value[at] = toNumber(value);
    if (++this.#pendingCount === BATCH_SIZE) this.#flush();
  }

  /** Adds a run of points. The arrays are not kept. */
  addColumns(x: Float64Array, y: Float64Array, value?: Float64Array): void {
    if (!this.takesAsIs({ x, y })) {
      for (let i = 0; i < x.length; i++) this.add(x[i], y[i], value ? value[i] : 1);
      return;
    }
    this.#flush();
    for (const batch of batchesOf({ x, y, value }, doublesOf)) this.#take(batch);
  }

  /** Whether the numbers in these columns are positions already. */
  takesAsIs({ x, y }: Points): boolean {
    return this.#x.takesAsIs(x) && this.#y.takesAsIs(y);
  }

  finish(): Grid {
    this.#flush();
    return this.#finish(() => batchesOf(this.#held, (list, start, room) => list.copy(start, room)));
  }

  /** The grid of these columns alone, which are read where they lie. See `takesAsIs`. */
  finishWith(columns: Points): Grid {
    return this.#finish(() => batchesOf(columns, doublesOf));
  }

  get #isSettled(): boolean {
    return this.#x.isSettled && this.#y.isSettled;
  }

  #flush(): void {
    if (this.#pendingCount > 0) this.#take(firstOf(this.#pending, this.#pendingCount));
    this.#pendingCount = 0;
  }

  #take(batch: Batch): void {
    if (this.#isSettled) {
      this.#histogram ??= this.#newHistogram(this.#x.layOut(), this.#y.layOut());
      this.#histogram.add(batch);
      return;
    }
    const { x, y, value } = within(batch, this.#x.bounds, this.#y.bounds);
    this.#held.x.pushAll(x);
    this.#held.y.pushAll(y);
    this.#held.value?.pushAll(value!);
  }

  #finish(batches: () => Iterable<Batch>): Grid {
    const [across, up] = this.#isSettled ? [] : spreadsOf(batches, this.#x.bounds, this.#y.bounds);
    if (across?.count === 0 && !(this.#x.hasDomain && this.#y.hasDomain)) return emptyGrid();
    const [x, y] = [this.#x.layOut(across), this.#y.layOut(up)];
    const histogram = this.#histogram ?? this.#newHistogram(x, y);
    for (const batch of batches()) histogram.add(batch);
    return binnedGrid(this.#subject, x, y, histogram.finish());
  }

  #newHistogram(x: Bins, y: Bins): Histogram {
    const { value, aggregate } = this.#subject;
    return new Histogram(x, y, value === undefined ? undefined : aggregate, this.#maxCells);
  }
}
