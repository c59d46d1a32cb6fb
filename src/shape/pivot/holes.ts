import type { Axis } from "../../grid/axis.ts";
import { type Clock, looksLikeEpoch } from "../../time/clock.ts";
import { DAY } from "../../time/names.ts";
import { isAxisTime } from "../../time/range.ts";
import type { LabelMeaning } from "../order/label-order.ts";

/** More dates than this read better as a time axis than as labels. */
const FEW_DATES = 31;
/**
 * Keys that would fill less of their axis than this are evenly spaced instead. They are codes such as
 * 1, 2, 3, 9999, or dates with a stand-in such as 1900-01-01, which would squeeze the rest into a pixel.
 */
const LEAST_COVER = 1 / 50;

/** Where ascending keys lie along their axis, if labels alone would hide a hole or read badly. */
export function placeKeys({ kind, ranks }: LabelMeaning, clock: Clock): Axis {
  const starts = ranks.filter((rank) => !Number.isNaN(rank));
  const gaps = starts.slice(1).map((start, i) => start - starts[i]);
  const isPlaced = gaps.length > 0 && gaps.every((gap) => gap > 0 && gap < Infinity);
  if (kind === "rank" || !isPlaced) return {};
  const isInstants = kind === "date" || (kind === "number" && starts.every(looksLikeEpoch));
  const isTimes = isInstants || kind !== "number" || starts.every(isYear);
  const step = isTimes ? usualStep(gaps) : commonStep(gaps);
  if (step === undefined) return {};
  const end = starts.at(-1)! + step;
  const isSparse = (starts.length * step) / (end - starts[0]) < LEAST_COVER;
  if (isSparse || (isInstants && !isAxisTime(end))) return {};
  const hasHoles = gaps.some((gap) => gap > step * 1.001);
  // "(blank)" has no place of its own, so it follows the last key, and the labels must stay.
  if (starts.length < ranks.length) {
    return hasHoles ? { starts: [...starts, end], step } : {};
  }
  if (!isInstants) return hasHoles ? { starts, step } : {};
  const hasClock = starts.some((start) => (start + clock.offsetAt(start)) % DAY !== 0);
  const isLong = starts.length > FEW_DATES && gaps.every((gap) => gap === step);
  return hasHoles || hasClock || isLong ? { starts, step, ...timeAxis(clock) } : {};
}

export function timeAxis({ timeZone }: Clock): Axis {
  return timeZone === undefined ? { type: "time" } : { type: "time", timeZone };
}

/** The step of keys whose gaps differ a little, as months and scrapes do: the longest of the short gaps. */
export function usualStep(gaps: readonly number[]): number {
  const sorted = new Float64Array(gaps).sort();
  const short = sorted[(sorted.length - 1) >> 2];
  return sorted.findLast((gap) => gap < short * 1.5)!;
}

/** The shortest gap, if most are that long. */
function commonStep(gaps: readonly number[]): number | undefined {
  const step = Number(gaps.reduce((a, b) => Math.min(a, b)).toPrecision(9));
  const single = gaps.filter((gap) => gap < step * 1.001).length;
  return single > gaps.length / 2 ? step : undefined;
}

function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2100;
}
