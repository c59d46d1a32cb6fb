import type { Axis } from "../../grid/axis.ts";
import {
  type CalendarLayout,
  cellOfDay,
  dateOfDay,
  type DayStrip,
  firstOfMonth,
  layOutDays,
  MONTH_PITCH,
  monthsOf,
  STRIP_PITCH,
  weekOf,
  yearOf,
} from "../../grid/calendar.ts";
import type { CalendarSpan, Grid } from "../../grid/grid.ts";
import { indices } from "../../grid/lines.ts";
import { MONTHS, shortName, WEEKDAYS } from "../../time/names.ts";

/** Up to this many weeks, the cells are large enough to name every weekday. */
const FEW_WEEKS = 30;

/** A calendar without its values. */
export interface EmptyCalendar {
  grid: Omit<Grid, "values">;
  /** The day of each cell, counted from 1970-01-01. It is NaN for padding. */
  days: Float64Array;
}

/** The labels and the axis of a calendar's rows, or of its columns. */
interface CalendarSide {
  labels: string[];
  axis: Axis;
}

/** Lays out the days of a span, and labels the rows and columns. */
export function emptyCalendar(span: CalendarSpan, layout = layOutDays(span)): EmptyCalendar {
  const { width, height, strips } = layout;
  const days = new Float64Array(width * height).fill(NaN);
  for (let day = strips[0].first; day <= strips.at(-1)!.last; day++) {
    const [column, row] = cellOfDay(layout, day)!;
    days[row * width + column] = day;
  }
  const padding: number[] = [];
  for (const [cell, day] of days.entries()) if (Number.isNaN(day)) padding.push(cell);
  const [rows, columns] = sidesOf(layout, WEEKDAYS.indexOf(span.weekStart));
  const grid: EmptyCalendar["grid"] = {
    width,
    height,
    rowLabels: rows.labels,
    yAxis: { ...rows.axis, dateLabels: true },
    columnLabels: columns.labels,
    xAxis: { ...columns.axis, position: "top", dateLabels: true },
    padding,
    calendar: span,
  };
  return { grid, days };
}

function sidesOf(
  layout: CalendarLayout,
  weekStart: number,
): [rows: CalendarSide, columns: CalendarSide] {
  const { name, strips, width, height } = layout;
  const weekdays = indices(7).map((i) => shortName(WEEKDAYS[(i + weekStart) % 7]));
  if (name === "months") return [monthRows(layout), monthColumns(width, weekdays)];
  const weeks = name === "weeks" ? width : height;
  const sides = [weekdaySide(strips, weekdays, weeks), weekSide(strips, weeks)] as const;
  return name === "weeks" ? [sides[0], sides[1]] : [sides[1], sides[0]];
}

/** The weekdays of each strip, grouped by its year. */
function weekdaySide(
  strips: readonly DayStrip[],
  weekdays: readonly string[],
  weeks: number,
): CalendarSide {
  const labels: string[] = [];
  const groups: string[] = [];
  const ticks: { at: number; label: string }[] = [];
  for (const { first, last } of strips) {
    const years = yearsLabel(first, last);
    if (labels.length > 0) for (const texts of [labels, groups]) texts.push("");
    for (const [i, weekday] of weekdays.entries()) {
      if (i % 2 === 0 || weeks <= FEW_WEEKS)
        ticks.push({ at: labels.length + 0.5, label: weekday });
      labels.push(strips.length === 1 ? weekday : `${weekday} ${years}`);
      groups.push(years);
    }
  }
  return { labels, axis: { ticks, groups } };
}

/** The weeks, with a tick for each month. */
function weekSide(strips: readonly DayStrip[], weeks: number): CalendarSide {
  const [strip] = strips;
  const isStacked = strips.length > 1;
  const labels = indices(weeks).map((week) =>
    isStacked ? `Week ${week + 1}` : `Week of ${dateOfDay(strip.origin + week * 7)}`,
  );
  // Stacked years start on different weekdays, so the months are placed as if for the middle weekday.
  const first = firstOfMonth(yearOf(strip.first), 0);
  const typical = isStacked ? { origin: first - 3, first, last: first + 364 } : strip;
  const ticks = monthsOf(typical).map(({ month, from, to }) => {
    let sum = 0;
    for (let day = from; day <= to; day++) sum += weekOf(typical, day);
    return { at: sum / (to - from + 1) + 0.5, label: shortName(MONTHS[month]) };
  });
  return { labels, axis: { ticks } };
}

/** The weeks of each row of month blocks, grouped by year. The figure writes each month's name. */
function monthRows({ strips, height }: CalendarLayout): CalendarSide {
  const labels = indices(height).map((row) =>
    row % MONTH_PITCH ? `Week ${row % MONTH_PITCH}` : "",
  );
  const groups = Array<string>(height);
  let rowStart = strips[0];
  for (const strip of strips) {
    if (strip.top !== rowStart.top) rowStart = strip;
    groups.fill(yearsLabel(rowStart.first, strip.last), strip.top - 1, strip.top - 1 + MONTH_PITCH);
  }
  return { labels, axis: { ticks: [], groups } };
}

function monthColumns(width: number, weekdays: readonly string[]): CalendarSide {
  const labels = indices(width).map((column) => weekdays[column % STRIP_PITCH] ?? "");
  const step = width < STRIP_PITCH * 2 ? 1 : 2;
  const ticks = labels.flatMap((label, column) =>
    label && column % step === 0 ? { at: column + 0.5, label } : [],
  );
  return { labels, axis: { ticks } };
}

/** The years of a run of days: "2024", "2024–25" or "1999–2000". */
function yearsLabel(firstDay: number, lastDay: number): string {
  const [first, last] = [yearOf(firstDay), yearOf(lastDay)];
  return first === last ? String(first) : `${first}–${last % 100 < 10 ? last : last % 100}`;
}
