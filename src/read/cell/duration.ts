import { HOUR } from "../../time/names.ts";

/** A time of day or an elapsed time as "09:30", "36:00" or "-00:00:01.5", given in milliseconds. */
export function durationText(milliseconds: number): string {
  const nanoseconds = Math.round((Math.abs(milliseconds) % 1000) * 1e6);
  const seconds = Math.floor(Math.abs(milliseconds) / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const clock = parts.map((part) => String(part).padStart(2, "0")).join(":");
  const fraction = `.${String(nanoseconds).padStart(9, "0")}`.replace(/\.?0*$/, "");
  return (milliseconds < 0 ? "-" : "") + (clock + fraction).replace(/:00$/, "");
}

/** The hours in text that `durationText` wrote. */
export function hoursOf(text: string): number | undefined {
  const [, sign, hours, minutes, seconds = 0] =
    /^(-?)(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?$/.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const milliseconds = (Number(hours) * 60 + Number(minutes)) * 60_000 + Number(seconds) * 1000;
  return (sign ? -milliseconds : milliseconds) / HOUR;
}
