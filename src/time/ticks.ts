import { utcTicks } from "d3-time";
import { DAY } from "./names.ts";
import { clockForm, type TimeForm, writeOffset, writeTime } from "./write.ts";
import { zoneOffset, type ZoneOffset } from "./zone.ts";

type TimeSpan = readonly [number, number];

/** An instant, and what the clocks show then. */
interface Moment {
  value: number;
  wall: number;
  startsDay: boolean;
}

interface TimeTick {
  value: number;
  label: string;
  /** Whether the label names its day or year too, since it would otherwise read as another does. */
  isFull: boolean;
}

/** About `count` round times on the clocks of a zone, in order. No two read alike. */
export function timeTicks(
  domain: TimeSpan,
  count: number,
  timeZone?: string,
  tag?: string,
): TimeTick[] {
  const offset = zoneOffset("axis", timeZone);
  const about = (wanted: number): TimeTick[] =>
    labelled(roundMoments(domain, Math.max(wanted, 2), offset), tag);
  const ticks = about(count);
  // A label that must also name its day or year is twice as long.
  const fewer = ticks.some(({ isFull }) => isFull) ? about(count / 2) : [];
  return fewer.length > 2 ? fewer : ticks;
}

/**
 * d3 knows only UTC and the host's zone. So for each offset that the zone has in the domain,
 * we shift UTC's ticks by it, and keep those that fall while that offset is in force.
 */
function roundMoments([lo, hi]: TimeSpan, count: number, offset: ZoneOffset): Moment[] {
  const found = new Map<number, Moment>();
  const shifts = new Set([offset(lo), offset(hi)]);
  let step = Infinity;
  for (const shift of shifts) {
    const walls = roundTimes(lo + shift, hi + shift, count);
    if (walls.length > 1) step = walls[1] - walls[0];
    for (const round of walls) {
      const value = round - shift;
      const [before, now] = [offset(value - 1), offset(value)];
      const startsDay = Math.floor((value - 1 + before) / DAY) < Math.floor((value + now) / DAY);
      shifts.add(now);
      // Where the clocks skip midnight, the day begins at the change.
      const isTrue = now === shift || (before === shift && startsDay);
      if (isTrue) found.set(value, { value, wall: value + now, startsDay });
    }
  }
  return [...found.values()]
    .filter(({ value }) => value >= lo && value <= hi)
    .sort((a, b) => a.value - b.value)
    .filter(({ value }, i, all) => i === 0 || value - all[i - 1].value >= Math.min(step, DAY) / 2);
}

function roundTimes(from: number, to: number, count: number): number[] {
  const ticks = (shift: number): number[] =>
    utcTicks(new Date(from - shift), new Date(to - shift), count).map(
      (date) => Number(date) + shift,
    );
  const times = ticks(0);
  // d3's weeks start on Sunday, and ours on Monday.
  return times[1] - times[0] === 7 * DAY ? ticks(DAY) : times;
}

/** For each moment, a short name ("2024", "Mar", "Mar 5", "09:30") and then a fuller one, if it has one. */
function names(moments: readonly Moment[], tag?: string): string[][] {
  const clock = clockForm(moments.flatMap(({ wall, startsDay }) => (startsDay ? [] : wall)));
  const isMonthly = moments.every(
    ({ wall, startsDay }) => startsDay && new Date(wall).getUTCDate() === 1,
  );
  const forms = ({ wall, startsDay }: Moment): TimeForm[][] => {
    if (isMonthly) return new Date(wall).getUTCMonth() ? [["month"], ["monthYear"]] : [["year"]];
    if (startsDay) return [["monthDay"], ["date"]];
    const time: TimeForm[] = clock.length > 0 ? clock : ["minutes"];
    return [time, ["monthDay", ...time]];
  };
  return moments.map((moment) => forms(moment).map((form) => writeTime(moment.wall, form, tag)));
}

function labelled(moments: readonly Moment[], tag?: string): TimeTick[] {
  const walls = moments.map(({ wall }) => wall);
  const choices = names(moments, tag).map((forms, i) => {
    const { value, wall, startsDay } = moments[i];
    const isTwice = !startsDay && timesIn(walls, wall) > 1;
    return isTwice ? forms.map((name) => `${name} ${writeOffset(wall - value)}`) : forms;
  });
  const shorts = choices.map(([short]) => short);
  // Where the ticks begin within a day or year, only those before the next one need to name it.
  const startsWithin = timesIn(shorts, shorts[0]) > 1;
  const arePairs = startsWithin && shorts.every((short) => timesIn(shorts, short) <= 2);
  return choices.map(([short, full], i) => {
    const isFull = arePairs ? shorts.includes(short, i + 1) : timesIn(shorts, short) > 1;
    return { value: moments[i].value, label: isFull ? full : short, isFull };
  });
}

function timesIn<Item>(items: readonly Item[], item: Item): number {
  return items.filter((other) => other === item).length;
}
