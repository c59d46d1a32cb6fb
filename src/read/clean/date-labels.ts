import { show } from "../../error/show.ts";
import type { Axis } from "../../grid/axis.ts";
import type { Grid } from "../../grid/grid.ts";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import { Clock } from "../../time/clock.ts";
import { DATE_ORDERS, parseDate, type WrittenDate } from "../../time/parse-date.ts";
import { timeLabel } from "../../time/names.ts";
import { countedDate, isDateInRange, likelyEpoch } from "../cell/epoch.ts";
import type { Reading } from "../reading.ts";

/** The least that a date is likely to count, so that hours or ids beside it stay as they are. */
const LEAST_COUNT = { seconds: 1e7, milliseconds: 1e10, excel: 3000 };

/** Applies `epoch`, `dateOrder` and `timeZone` to the labels and the time axes of a wide table. */
export function withDateLabels(given: Grid, reading: Reading): Grid {
  const { timeZone } = reading.options;
  const grid = { ...given };
  for (const key of ["rowLabels", "columnLabels"] as const) {
    const labels = grid[key] ?? [];
    const write = dateWriter(labels, reading);
    if (write) grid[key] = labels.map(write);
    else warnOfEpoch(labels, reading);
  }
  for (const key of ["xAxis", "yAxis"] as const)
    if (timeZone !== undefined && isTimeAxis(grid[key])) grid[key] = { ...grid[key], timeZone };
  return grid;
}

/**
 * A function that writes labels like these as ISO dates, if an option says how to read them: `epoch`
 * for numbers, `dateOrder` for dates that could be read two ways, and `timeZone` for instants.
 */
export function dateWriter(
  labels: readonly string[],
  reading: Reading,
): ((label: string) => string) | undefined {
  const { epoch, dateOrder, timeZone } = reading.options;
  if (labels.length === 0 || (epoch ?? dateOrder ?? timeZone) === undefined) return undefined;
  const clock = new Clock("readGrid", { timeZone });
  const all = (parse: (label: string) => unknown): boolean => labels.every(parse);
  const writer =
    (parse: (label: string) => WrittenDate | undefined, how: string) => (label: string) => {
      const date = parse(label);
      if (date && isDateInRange(date.time)) return timeLabel(date.time + offsetOf(date, clock));
      return /\d/.test(label)
        ? reading.fail({}, `the label ${show(label)} is no date ${how}.`)
        : label;
    };
  if (epoch && areCounts(labels, epoch))
    return writer(
      (label) => (label ? countedDate(Number(label), epoch) : undefined),
      `if it counts ${epoch}`,
    );
  const orders = all((label) => /^\d\d?[-/.]/.test(label))
    ? DATE_ORDERS.filter((order) => all((label) => parseDate(label, order)))
    : [];
  if (
    dateOrder &&
    orders.some((order) => order !== dateOrder && (order !== "ymd" || !orders.includes(dateOrder)))
  )
    return writer((label) => parseDate(label, dateOrder), `in the order ${show(dateOrder)}`);
  const areInstants =
    timeZone !== undefined &&
    !reading.recordColumns &&
    all((label) => parseDate(label)?.offset !== undefined);
  return areInstants ? writer(parseDate, "") : undefined;
}

/** Whether labels are all numbers, and large enough to be dates in these units. */
export function areCounts(labels: readonly string[], epoch: keyof typeof LEAST_COUNT): boolean {
  const isLarge = (label: string): boolean => Math.abs(Number(label)) >= LEAST_COUNT[epoch];
  return labels.every((label) => PLAIN_NUMBER.test(label)) && labels.some(isLarge);
}

/** What turns a written time into the time on the clock. One without an offset stays as written. */
function offsetOf({ time, offset }: WrittenDate, clock: Clock): number {
  return offset === undefined ? 0 : clock.offsetAt(time - offset) - offset;
}

function warnOfEpoch(labels: readonly string[], reading: Reading): void {
  const epoch = likelyEpoch(Number(labels[0]));
  const minute = epoch === "seconds" ? 60 : 60_000;
  if (!epoch || !labels.every((label) => Number(label) % minute === 0)) return;
  reading.warn(
    {},
    `labels such as ${labels[0]} may be dates. ${reading.advice("If so, give their unit", { epoch })}`,
  );
}

function isTimeAxis(axis: Axis | undefined): boolean {
  return (
    axis?.type === "time" || (axis?.extent ?? axis?.edges ?? axis?.starts)?.[0] instanceof Date
  );
}
