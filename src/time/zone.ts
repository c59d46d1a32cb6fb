import { check } from "../error/check.ts";
import { DAY } from "./names.ts";

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type ZoneOffset = (instant: number) => number;

export function zoneOffset(owner: string, timeZone = "UTC"): ZoneOffset {
  if (timeZone === "UTC") return () => 0;
  const zone = zoneFormat(owner, timeZone);
  const known = new Map<number, number>();
  const lookUp: ZoneOffset = (instant) =>
    known.get(instant) ?? known.set(instant, readOffset(zone.format(instant))).get(instant)!;
  // Asking Intl is slow. An offset that is the same at both ends of a day holds all day, so only
  // the days of a clock change need a closer look.
  const steady = { start: 0, end: 0, offset: 0 };
  return (instant) => {
    if (instant >= steady.start && instant < steady.end) return steady.offset;
    if (Number.isNaN(instant)) return NaN;
    for (const span of [DAY, 60_000]) {
      const start = Math.floor(instant / span) * span;
      const offset = lookUp(start);
      if (offset !== lookUp(start + span - 1)) continue;
      steady.start = start;
      steady.end = start + span;
      return (steady.offset = offset);
    }
    return lookUp(instant);
  };
}

/** Whether an instant's wall-clock time occurs twice, because the clocks go back. */
export function isRepeated(instant: number, offset: ZoneOffset): boolean {
  const own = offset(instant);
  return [offset(instant - DAY), offset(instant + DAY)].some(
    (other) => other !== own && offset(instant + own - other) === other,
  );
}

function zoneFormat(owner: string, timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    check(false, `${owner}: timeZone`, 'an IANA time zone such as "Europe/Paris"', timeZone);
  }
}

function readOffset(text: string): number {
  const [, sign, h = 0, m = 0, s = 0] = /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  return ((Number(h) * 60 + Number(m)) * 60 + Number(s)) * (sign === "+" ? 1000 : -1000);
}
