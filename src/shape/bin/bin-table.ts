import * as rule from "../../error/rules.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Panels } from "../../grid/panels.ts";
import { Clock, type TimeOptions } from "../../time/clock.ts";
import { emptyGrid } from "../records/cell-limit.ts";
import { type FacetOption, Facets } from "../records/facets.ts";
import { axisOption, type Field, type RecordSink } from "../records/field.ts";
import { type CellOptions, RECORD_RULES } from "../records/measures.ts";
import { chooseAggregate } from "../records/tally.ts";
import { toNumber } from "../records/to-number.ts";
import {
  type Batch,
  BATCH_SIZE,
  batchesOf,
  doublesOf,
  mapColumns,
  type Points,
  within,
} from "./batch.ts";
import { AxisBinner, type BinAxis, type Bins } from "./bin-axis.ts";
import { type BinMeasure, BinnedCells, checkBins } from "./binned-cells.ts";
import { type BinnedFields, binnedGrid } from "./binned-grid.ts";
import { PackedList } from "./packed-list.ts";
import { spreadsOf } from "./spread.ts";

/** Options of {@link bin}. */
export interface BinOptions<Row> extends CellOptions<Row>, TimeOptions {
  /** The position across. */
  x: Field<Row> | BinAxis<Row>;
  /** The position upwards. */
  y: Field<Row> | BinAxis<Row>;
}

const OPTIONS: rule.Rules<BinOptions<never> & FacetOption<never>> = {
  x: rule.checkedWhereUsed,
  y: rule.checkedWhereUsed,
  ...RECORD_RULES,
};

/** A binning that takes its points one at a time, or in runs. */
export class BinTable<Row> implements RecordSink {
  readonly fields;
  readonly #named: BinnedFields;
  readonly #x: AxisBinner;
  readonly #y: AxisBinner;
  readonly #facets: Facets;
  readonly #maxCells: number;
  /** What the values hold, and then what each extra holds. */
  readonly #measures: BinMeasure[];
  readonly #extraNames: string[];
  readonly #hasValue: boolean;
  /** Whether a point has extras or a panel, besides its position and its value. */
  readonly #hasMore: boolean;
  /** The latest points, which are passed on when they fill a batch. */
  readonly #pending: Batch;
  #pendingCount = 0;
  /** Earlier points are in their cells if the options alone decide the bins, and otherwise held. */
  #cells?: BinnedCells;
  readonly #held: Points<PackedList>;

  constructor(
    owner: string,
    options: BinOptions<Row> & Partial<FacetOption<Row>>,
    maxCells: number,
  ) {
    rule.shaped(OPTIONS, `${owner}: `)(owner, options);
    const x = axisOption<Row, BinAxis<Row>>(`${owner}: x`, options.x);
    const y = axisOption<Row, BinAxis<Row>>(`${owner}: y`, options.y);
    const { value, facet } = options;
    const extras = Object.entries(options.extras ?? {});
    this.fields = {
      x: x.field,
      y: y.field,
      value,
      facet,
      extras: extras.map(([, extra]) => extra.value),
    };
    this.#x = new AxisBinner(owner, "x", x, options);
    this.#y = new AxisBinner(owner, "y", y, options);
    this.#facets = new Facets(facet, new Clock(owner, options));
    this.#named = {
      x: x.field,
      y: y.field,
      value,
      aggregate: chooseAggregate(`${owner}: `, options),
    };
    this.#extraNames = extras.map(([name]) => name);
    this.#hasValue = value !== undefined;
    this.#hasMore = extras.length > 0 || facet !== undefined;
    let columns = 0;
    this.#measures = [options, ...extras.map(([, extra]) => extra)].map((each, i) => {
      const prefix = i === 0 ? `${owner}: ` : `${owner}: extras.${extras[i - 1][0]}.`;
      const aggregate = chooseAggregate(prefix, each);
      return each.value === undefined ? "points" : { aggregate, column: columns++ };
    });
    this.#maxCells = maxCells;
    checkBins({ count: x.bins ?? 1 }, { count: y.bins ?? 1 }, maxCells);
    if (this.#isSettled) checkBins(this.#x.layOut(), this.#y.layOut(), maxCells);
    const shape = { x: 0, y: 0, carried: Array(columns + (facet === undefined ? 0 : 1)).fill(0) };
    this.#pending = mapColumns(shape, () => new Float64Array(BATCH_SIZE));
    this.#held = mapColumns(shape, () => new PackedList());
  }

  add(x: unknown, y: unknown, value: unknown, facet?: unknown, extras?: readonly unknown[]): void {
    if (this.#hasMore) this.#setMore(this.panelOf(facet), extras);
    this.#addPoint(x, y, value);
  }

  /** The number of a key's panel, for `addColumns`. */
  panelOf(key: unknown): number {
    return this.#facets.idOf(key);
  }

  /**
   * Adds a run of points. With a facet, `panels` has each point's panel. `extras` has a column for each
   * extra that has a `value`, at that extra's index. The arrays are not kept.
   */
  addColumns(
    x: Float64Array,
    y: Float64Array,
    value?: Float64Array,
    panels?: Float64Array | Int32Array,
    extras: readonly (Float64Array | undefined)[] = [],
  ): void {
    if (!this.takesAsIs({ x, y })) {
      for (let i = 0; i < x.length; i++) {
        if (this.#hasMore)
          this.#setMore(
            panels?.[i] ?? 0,
            extras.map((column) => column?.[i]),
          );
        this.#addPoint(x[i], y[i], value?.[i]);
      }
      return;
    }
    this.#flush();
    const measured = [value, ...extras].filter((_, i) => this.#measures[i] !== "points");
    const carried = (panels ? [...measured, panels] : measured) as Float64Array[];
    for (const batch of batchesOf({ x, y, carried }, doublesOf)) this.#take(batch);
  }

  /** Whether the numbers in these columns are positions already. */
  takesAsIs({ x, y }: Pick<Points, "x" | "y">): boolean {
    return this.#x.takesAsIs(x) && this.#y.takesAsIs(y);
  }

  /** The grid of a binning that has no facet. */
  finish(): Grid {
    return this.finishPanels().panels[0];
  }

  finishPanels(): Panels {
    this.#flush();
    return this.#finish(() => batchesOf(this.#held, (list, start, into) => list.copy(start, into)));
  }

  /** The grid of these columns alone, which are read without being copied. See `takesAsIs`. */
  finishWith(columns: Points): Grid {
    return this.#finish(() => batchesOf(columns, doublesOf)).panels[0];
  }

  get #isSettled(): boolean {
    return this.#x.isSettled && this.#y.isSettled;
  }

  #addPoint(x: unknown, y: unknown, value: unknown): void {
    const at = this.#pendingCount;
    const pending = this.#pending;
    pending.x[at] = this.#x.read(x);
    pending.y[at] = this.#y.read(y);
    if (this.#hasValue)
      pending.carried[0][at] = typeof value === "number" ? value : toNumber(value);
    if (++this.#pendingCount === BATCH_SIZE) this.#flush();
  }

  /** Sets the panel and the extras of the point that is added next. */
  #setMore(panel: number, extras?: readonly unknown[]): void {
    const at = this.#pendingCount;
    const { carried } = this.#pending;
    for (let i = 1; i < this.#measures.length; i++) {
      const measure = this.#measures[i];
      if (measure !== "points") carried[measure.column][at] = toNumber(extras?.[i - 1]);
    }
    if (this.fields.facet !== undefined) carried[carried.length - 1][at] = panel;
  }

  #flush(): void {
    const count = this.#pendingCount;
    if (count > 0) this.#take(mapColumns(this.#pending, (column) => column.subarray(0, count)));
    this.#pendingCount = 0;
  }

  #take(batch: Batch): void {
    if (this.#isSettled) {
      // The bins stay the same, but each new panel adds cells.
      const isKnown = this.#cells && this.fields.facet === undefined;
      (isKnown ? this.#cells! : this.#cellsFor(this.#x.layOut(), this.#y.layOut())).add(batch);
      return;
    }
    const { x, y, carried } = within(batch, this.#x.bounds, this.#y.bounds);
    this.#held.x.pushAll(x);
    this.#held.y.pushAll(y);
    for (const [i, column] of carried.entries()) this.#held.carried[i].pushAll(column);
  }

  #finish(batches: () => Iterable<Batch>): Panels {
    const [across, up] = this.#isSettled ? [] : spreadsOf(batches, this.#x.bounds, this.#y.bounds);
    if (across?.count === 0 && !(this.#x.hasDomain && this.#y.hasDomain))
      return this.#facets.panels(emptyGrid);
    const [x, y] = [this.#x.layOut(across), this.#y.layOut(up)];
    const cells = this.#cellsFor(x, y);
    for (const batch of batches()) cells.add(batch);
    const panels = this.#facets.panels((panel) => {
      const [values, ...lists] = cells.finish(panel);
      const extras = Object.fromEntries(lists.map((list, i) => [this.#extraNames[i], list]));
      return { ...binnedGrid(this.#named, x, y, values), ...(lists.length > 0 && { extras }) };
    });
    cells.release();
    return panels;
  }

  /** The cells over these bins, once they are known to be few enough for the panels so far. */
  #cellsFor(x: Bins, y: Bins): BinnedCells {
    checkBins(x, y, this.#maxCells, Math.max(1, this.#facets.count));
    return (this.#cells ??= new BinnedCells(x, y, this.#measures, this.fields.facet !== undefined));
  }
}
