import { checkKeys } from "../error/check.ts";
import { checkCells } from "./records/cell-limit.ts";
import { Clock, type TimeOptions } from "../time/clock.ts";
import { checkField, feed, type Columns, type Field, type Sink } from "./records/field.ts";
import type { Axis } from "../grid/axis.ts";
import type { Grid } from "../grid/grid.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { chooseAggregate, Tally, type AggregateOption } from "./records/tally.ts";
import { DAY, MONTHS, shortName, timeLabel } from "../time/names.ts";
import { partRule } from "../time/part.ts";
import { toNumber } from "./records/to-number.ts";

/** Options of {@link calendar}. */
export interface CalendarOptions<Row> extends AggregateOption, TimeOptions {
  /** The field that holds a Date, epoch milliseconds, or text such as "2024-01-31". */
  date: Field<Row>;
  /** The field to aggregate. Without it, records are counted. */
  value?: Field<Row>;
}

/**
 * One cell for each day, with weeks as columns and weekdays as rows. Up to 53 weeks make one
 * strip; a longer span gets a strip for each year. Records without a date are left out.
 */
export function calendar<Row>(
  records: Iterable<Row> | Columns,
  options: CalendarOptions<Row>,
): Grid {
  checkKeys("calendar", options, ["date", "value", "aggregate", "timeZone", "weekStart"]);
  const table = new CalendarTable("calendar", options, MAX_CELLS);
  feed("calendar", records, { ...table.fields, value: options.value }, table);
  return table.finish();
}

const LONGEST_STRIP = 53 * 7;
/** Seven days and a row of padding. */
const STRIP_ROWS = 8;

/** A run of days, counted from 1970-01-01. Column 0 starts on the day `origin`. */
interface Strip {
  origin: number;
  first: number;
  last: number;
  year?: number;
}

/** A calendar that takes its records one at a time. */
export class CalendarTable<Row> implements Sink {
  readonly fields: { x: Field<Row> };
  readonly #clock: Clock;
  readonly #tally: Tally;
  readonly #maxCells: number;
  readonly #cells = new Map<number, number>();
  #first = Infinity;
  #last = -Infinity;

  constructor(owner: string, options: CalendarOptions<Row>, maxCells: number) {
    checkField(`${owner}: date`, options.date);
    this.fields = { x: options.date };
    this.#clock = new Clock(owner, options);
    this.#tally = new Tally(chooseAggregate(owner, options));
    this.#maxCells = maxCells;
  }

  add(date: unknown, _: unknown, value: unknown): void {
    const day = Math.floor(this.#clock.read(date) / DAY);
    if (Number.isNaN(day)) return;
    const cell = this.#cells.get(day) ?? this.#cells.size;
    this.#cells.set(day, cell);
    this.#first = Math.min(this.#first, day);
    this.#last = Math.max(this.#last, day);
    this.#tally.add(cell, toNumber(value));
  }

  finish(): Grid {
    if (this.#cells.size === 0) return { width: 0, height: 0, values: new Float64Array(0) };
    const strips = this.#strips();
    const weeks = ({ origin, last }: Strip): number => Math.floor((last - origin) / 7) + 1;
    const width = strips.reduce((most, strip) => Math.max(most, weeks(strip)), 0);
    const height = strips.length * STRIP_ROWS - 1;
    checkCells(width, height, this.#maxCells);
    const values = new Float64Array(width * height).fill(NaN);
    const padding: number[] = [];
    for (let at = 0; at < values.length; at++) {
      const row = Math.floor(at / width);
      const { origin, first, last } = strips[Math.floor(row / STRIP_ROWS)];
      const day = origin + (at % width) * 7 + (row % STRIP_ROWS);
      const cell = this.#cells.get(day);
      if (row % STRIP_ROWS === 7 || day < first || day > last) padding.push(at);
      else if (cell !== undefined) values[at] = this.#tally.get(cell);
    }
    return {
      width,
      height,
      values,
      ...rowNames(strips, partRule("weekday", this.#clock).label),
      ...columnNames(strips, width),
      padding,
    };
  }

  #strips(): Strip[] {
    const [first, last] = [this.#first, this.#last];
    const weekOf = (day: number): number => day - this.#clock.dayOfWeek(day);
    if (last - first < LONGEST_STRIP) return [{ origin: weekOf(first), first, last }];
    const strips: Strip[] = [];
    for (let year = yearOf(first); year <= yearOf(last); year++) {
      strips.push({
        year,
        origin: weekOf(firstOfMonth(year, 0)),
        first: Math.max(first, firstOfMonth(year, 0)),
        last: Math.min(last, firstOfMonth(year, 12) - 1),
      });
    }
    return strips;
  }
}

function rowNames(strips: Strip[], weekday: (row: number) => string): Partial<Grid> {
  const rowLabels: string[] = [];
  const ticks: { at: number; label: string }[] = [];
  for (const { year } of strips) {
    if (rowLabels.length > 0) rowLabels.push("");
    for (let row = 0; row < 7; row++) {
      const label = row === 0 && year !== undefined ? String(year) : weekday(row);
      if (row % 2 === 0) ticks.push({ at: rowLabels.length + 0.5, label });
      rowLabels.push(year === undefined ? weekday(row) : `${weekday(row)} ${year}`);
    }
  }
  return { rowLabels, yAxis: { ticks } };
}

function columnNames([strip]: Strip[], width: number): Partial<Grid> {
  const { origin, year } = strip;
  const columnLabels = Array.from({ length: width }, (_, week) =>
    year === undefined ? `Week of ${timeLabel((origin + week * 7) * DAY)}` : `Week ${week + 1}`,
  );
  if (year === undefined) return { columnLabels, xAxis: monthTicks(strip) };
  // Stacked years start on different weekdays, so their months are placed for the middle one.
  const first = firstOfMonth(year, 0);
  const last = Math.min(firstOfMonth(year, 12), first + width * 7) - 1;
  return { columnLabels, xAxis: monthTicks({ origin: first - 3, first, last }) };
}

/** Each month's name, at the middle of those of its days that are shown. */
function monthTicks({ origin, first, last }: Strip): Axis {
  const ticks: { at: number; label: string }[] = [];
  const year = yearOf(first);
  const week = (day: number): number => Math.floor((day - origin) / 7);
  for (let month = 0; firstOfMonth(year, month) <= last; month++) {
    const from = Math.max(first, firstOfMonth(year, month));
    const to = Math.min(last, firstOfMonth(year, month + 1) - 1);
    // A sliver of a month would crowd out its neighbour's name.
    if (to - from < Math.min(10, (last - first) / 4)) continue;
    let sum = 0;
    for (let day = from; day <= to; day++) sum += week(day);
    ticks.push({ at: sum / (to - from + 1) + 0.5, label: shortName(MONTHS[month % 12]) });
  }
  return { ticks };
}

function yearOf(day: number): number {
  return new Date(day * DAY).getUTCFullYear();
}

function firstOfMonth(year: number, month: number): number {
  return new Date(0).setUTCFullYear(year, month, 1) / DAY;
}
