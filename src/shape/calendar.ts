import { check } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import { dateOfDay, layOutDays } from "../grid/calendar.ts";
import { CALENDAR_LAYOUTS, type CalendarLayoutName, type Grid } from "../grid/grid.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import type { Panels } from "../grid/panels.ts";
import { Clock, type TimeOptions } from "../time/clock.ts";
import { DAY, WEEKDAYS } from "../time/names.ts";
import { emptyCalendar } from "./calendar/calendar-grid.ts";
import { checkCells, emptyGrid } from "./records/cell-limit.ts";
import { type FacetOption, Facets } from "./records/facets.ts";
import {
  checkField,
  feed,
  type Field,
  type RecordColumns,
  type RecordSink,
} from "./records/field.ts";
import { type CellOptions, CellAggregates, RECORD_RULES } from "./records/measures.ts";

/** Options of {@link calendar}. */
export interface CalendarOptions<Row> extends CellOptions<Row>, TimeOptions {
  /** The field that holds a Date, epoch milliseconds, or text such as "2024-01-31". */
  date: Field<Row>;
  /** The first and the last day to show. Records outside are left out. Default: those of the data. */
  domain?: readonly [number | Date | string, number | Date | string];
  /** "weeks" (the default) as columns, "vertical" for weeks as rows, or "months" in blocks. */
  layout?: CalendarLayoutName;
}

type AnyCalendarOptions<Row> = CalendarOptions<Row> & Partial<FacetOption<Row>>;

const OPTIONS: rule.Rules<AnyCalendarOptions<never>> = {
  date: checkField,
  domain: rule.checkedWhereUsed,
  layout: rule.oneOf(...CALENDAR_LAYOUTS),
  ...RECORD_RULES,
};

/**
 * With a `facet`, a calendar for each of its keys. All the panels have the same days.
 *
 * @example
 * import { calendar } from "fairheat";
 *
 * const commits = [{ on: "2024-01-01", by: "Ada" }, { on: "2024-01-14", by: "Bo" }];
 * calendar(commits, { date: "on", facet: "by" }).panels.length; // 2
 */
export function calendar<Row>(
  records: Iterable<Row> | RecordColumns,
  options: CalendarOptions<Row> & FacetOption<Row>,
): Panels;
/** Panels if `facet` is a field, and a grid if it is undefined. */
export function calendar<Row>(
  records: Iterable<Row> | RecordColumns,
  options: CalendarOptions<Row> & { facet: Field<Row> | undefined },
): Grid | Panels;
/**
 * One cell for each day, with weeks as columns and weekdays as rows. Up to 53 weeks make one
 * strip; a longer span gets a strip for each year. Records without a date are left out.
 *
 * @example
 * import { calendar } from "fairheat";
 *
 * const grid = calendar([{ on: "2024-01-01" }, { on: "2024-01-14" }], { date: "on" });
 * [grid.width, grid.height]; // [2, 7]
 */
export function calendar<Row>(
  records: Iterable<Row> | RecordColumns,
  options: CalendarOptions<Row>,
): Grid;
export function calendar<Row>(
  records: Iterable<Row> | RecordColumns,
  options: AnyCalendarOptions<Row>,
): Grid | Panels {
  const table = new CalendarTable("calendar", options, MAX_CELLS);
  feed("calendar", records, table.fields, table);
  return options.facet === undefined ? table.finish() : table.finishPanels();
}

/** A calendar that takes its records one at a time. */
export class CalendarTable<Row> implements RecordSink {
  readonly fields;
  readonly #clock: Clock;
  readonly #measures: CellAggregates<Row>;
  readonly #facets: Facets;
  readonly #maxCells: number;
  readonly #layout?: CalendarLayoutName;
  readonly #domain?: number[];
  /** For each panel, the number of each day's cell in `#measures`. */
  readonly #cells: Map<number, number>[] = [];
  #cellCount = 0;
  #first = Infinity;
  #last = -Infinity;

  constructor(owner: string, options: AnyCalendarOptions<Row>, maxCells: number) {
    rule.shaped(OPTIONS, `${owner}: `)(owner, options);
    checkField(`${owner}: date`, options.date);
    this.#clock = new Clock(owner, options);
    this.#measures = new CellAggregates(owner, options);
    this.#facets = new Facets(options.facet, this.#clock);
    this.fields = { x: options.date, facet: options.facet, ...this.#measures.fields };
    this.#maxCells = maxCells;
    this.#layout = options.layout;
    if (options.domain !== undefined) this.#domain = this.#readDomain(owner, options.domain);
  }

  /** Whether some day holds the sum of several records. */
  get merged(): boolean {
    return this.#measures.merged;
  }

  add(
    date: unknown,
    _: unknown,
    value: unknown,
    facet?: unknown,
    extras?: readonly unknown[],
  ): void {
    const cells = (this.#cells[this.#facets.idOf(facet)] ??= new Map());
    const day = this.#dayOf(date);
    const domain = this.#domain;
    if (Number.isNaN(day) || (domain && (day < domain[0] || day > domain[1]))) return;
    let cell = cells.get(day);
    if (cell === undefined) {
      cells.set(day, (cell = this.#cellCount++));
      this.#first = Math.min(this.#first, day);
      this.#last = Math.max(this.#last, day);
    }
    this.#measures.add(cell, value, extras);
  }

  /** The grid of a calendar that has no facet. */
  finish(): Grid {
    return this.finishPanels().panels[0];
  }

  finishPanels(): Panels {
    const [first, last] = this.#domain ?? [this.#first, this.#last];
    if (first > last) return this.#facets.panels(emptyGrid);
    const span = {
      first: dateOfDay(first),
      last: dateOfDay(last),
      weekStart: WEEKDAYS[this.#clock.weekStart],
      ...(this.#layout !== undefined && this.#layout !== "weeks" && { layout: this.#layout }),
    };
    const layout = layOutDays(span);
    checkCells(layout.width, layout.height, this.#maxCells, "", this.#facets.count);
    const { grid, days } = emptyCalendar(span, layout);
    return this.#facets.panels((panel) => {
      const cells = this.#cells[panel];
      const read = (get: (cell: number) => number): Float64Array =>
        days.map((day) => (cells?.has(day) ? get(cells.get(day)!) : NaN));
      return { ...grid, ...this.#measures.collect(read) };
    });
  }

  #dayOf(date: unknown): number {
    return Math.floor(this.#clock.read(date) / DAY);
  }

  #readDomain(owner: string, domain: readonly unknown[]): number[] {
    try {
      const days = Array.isArray(domain) ? domain.map((end) => this.#dayOf(end)) : [];
      if (days.length === 2 && days[0] <= days[1]) return days;
    } catch (error) {
      if (!(error instanceof FairheatError)) throw error;
    }
    check(false, `${owner}: domain`, "two dates, the earlier first", domain);
  }
}
