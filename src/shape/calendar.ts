import { check, checkKeys } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import {
  type CalendarLayout,
  dayAt,
  firstOfMonth,
  layOutDays,
  monthsOf,
  type Strip,
  weekOf,
  yearOf,
} from "../grid/calendar.ts";
import type { Grid } from "../grid/grid.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { indices } from "../grid/reorder.ts";
import { Clock, type TimeOptions } from "../time/clock.ts";
import { DAY, MONTHS, shortName, timeLabel, WEEKDAYS } from "../time/names.ts";
import { partRule } from "../time/part.ts";
import { checkCells } from "./records/cell-limit.ts";
import { checkField, type Columns, feed, type Field, type Sink } from "./records/field.ts";
import { type AggregateOption, chooseAggregate, Tally } from "./records/tally.ts";

/** Options of {@link calendar}. */
export interface CalendarOptions<Row> extends AggregateOption, TimeOptions {
  /** The field that holds a Date, epoch milliseconds, or text such as "2024-01-31". */
  date: Field<Row>;
  /** The field to aggregate. Without it, records are counted. */
  value?: Field<Row>;
  /** The first and the last day to show. Records outside are left out. Default: those of the data. */
  domain?: readonly [number | Date | string, number | Date | string];
}

/**
 * One cell for each day, with weeks as columns and weekdays as rows. Up to 53 weeks make one
 * strip; a longer span gets a strip for each year. Records without a date are left out.
 */
export function calendar<Row>(
  records: Iterable<Row> | Columns,
  options: CalendarOptions<Row>,
): Grid {
  checkKeys("calendar", options, ["date", "value", "aggregate", "domain", "timeZone", "weekStart"]);
  const table = new CalendarTable("calendar", options, MAX_CELLS);
  feed("calendar", records, { ...table.fields, value: options.value }, table);
  return table.finish();
}

/** A calendar that takes its records one at a time. */
export class CalendarTable<Row> implements Sink {
  readonly fields: { x: Field<Row> };
  readonly #value: unknown;
  readonly #clock: Clock;
  readonly #tally: Tally;
  readonly #maxCells: number;
  readonly #domain?: number[];
  readonly #cells = new Map<number, number>();

  constructor(owner: string, options: CalendarOptions<Row>, maxCells: number) {
    checkField(`${owner}: date`, options.date);
    this.fields = { x: options.date };
    this.#value = options.value;
    this.#clock = new Clock(owner, options);
    this.#tally = new Tally(chooseAggregate(owner, options));
    this.#maxCells = maxCells;
    if (options.domain !== undefined) this.#domain = this.#readDomain(owner, options.domain);
  }

  /** Whether some day holds the sum of several records. */
  get merged(): boolean {
    return this.#tally.merged;
  }

  add(date: unknown, _: unknown, value: unknown): void {
    const day = this.#dayOf(date);
    const domain = this.#domain;
    if (Number.isNaN(day) || (domain && (day < domain[0] || day > domain[1]))) return;
    const cell = this.#cells.get(day) ?? this.#cells.set(day, this.#cells.size).size - 1;
    this.#tally.add(cell, value);
  }

  finish(): Grid {
    const days = this.#domain ?? [...this.#cells.keys()].sort((a, b) => a - b);
    if (days.length === 0) return { width: 0, height: 0, values: new Float64Array(0) };
    const [first, last] = [days[0], days.at(-1)!].map((day) => timeLabel(day * DAY));
    const span = { first, last, weekStart: WEEKDAYS[this.#clock.weekStart] };
    const layout = layOutDays(span);
    const { width, height } = layout;
    checkCells(width, height, this.#maxCells);
    const values = new Float64Array(width * height).fill(NaN);
    const padding: number[] = [];
    for (let at = 0; at < values.length; at++) {
      const day = dayAt(layout, at % width, Math.floor(at / width));
      if (day === undefined) padding.push(at);
      else if (this.#cells.has(day)) values[at] = this.#tally.get(this.#cells.get(day)!);
    }
    return {
      width,
      height,
      values,
      ...rowNames(layout, partRule("weekday", this.#clock).label),
      ...columnNames(layout),
      padding,
      calendar: span,
      ...this.#tally.describe(this.#value),
    };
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

/** So few weeks get cells tall enough to name every weekday. */
const FEW_WEEKS = 30;

function rowNames(
  { strips, width }: CalendarLayout,
  weekday: (row: number) => string,
): Partial<Grid> {
  const rowLabels: string[] = [];
  const groups: string[] = [];
  const ticks: { at: number; label: string }[] = [];
  for (const { first, last } of strips) {
    const years = yearsLabel(yearOf(first), yearOf(last));
    if (rowLabels.length > 0) for (const texts of [rowLabels, groups]) texts.push("");
    for (let row = 0; row < 7; row++) {
      if (row % 2 === 0 || width <= FEW_WEEKS)
        ticks.push({ at: rowLabels.length + 0.5, label: weekday(row) });
      rowLabels.push(strips.length === 1 ? weekday(row) : `${weekday(row)} ${years}`);
      groups.push(years);
    }
  }
  return { rowLabels, yAxis: { ticks, groups, dateLabels: true } };
}

/** "2024", "2024–25" or "1999–2000". */
function yearsLabel(first: number, last: number): string {
  return first === last ? String(first) : `${first}–${last % 100 < 10 ? last : last % 100}`;
}

function columnNames({ strips, width }: CalendarLayout): Partial<Grid> {
  const [strip] = strips;
  const isStacked = strips.length > 1;
  const columnLabels = indices(width).map((week) =>
    isStacked ? `Week ${week + 1}` : `Week of ${timeLabel((strip.origin + week * 7) * DAY)}`,
  );
  // Stacked years start on different weekdays, so their months are placed for the middle one.
  const first = firstOfMonth(yearOf(strip.first), 0);
  const ticks = monthTicks(isStacked ? { origin: first - 3, first, last: first + 364 } : strip);
  return { columnLabels, xAxis: { ticks, position: "top", dateLabels: true } };
}

/** Each month's name, at the middle of those of its days that are shown. */
function monthTicks(strip: Strip): { at: number; label: string }[] {
  return monthsOf(strip).map(({ month, from, to }) => {
    let sum = 0;
    for (let day = from; day <= to; day++) sum += weekOf(strip, day);
    return { at: sum / (to - from + 1) + 0.5, label: shortName(MONTHS[month]) };
  });
}
