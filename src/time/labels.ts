import { clockForm, writeOffset, writeTime } from "./write.ts";
import { isRepeated, zoneOffset } from "./zone.ts";

/** Writes instants with their dates, all to one precision. A time that the clocks show twice gets its offset. */
export function timeLabels(instants: readonly number[], timeZone?: string, tag?: string): string[] {
  const offset = zoneOffset("axis", timeZone);
  const whole = instants.map(Math.round);
  const walls = whole.map((instant) => instant + offset(instant));
  const clock = clockForm(walls);
  return whole.map((instant, i) => {
    const label = writeTime(walls[i], ["date", ...clock], tag);
    return isRepeated(instant, offset) ? `${label} ${writeOffset(offset(instant))}` : label;
  });
}
