import { check, isRecord, refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import type { GradientStop } from "./blend.ts";
import { parseColor } from "./parse-color.ts";
import type { ColorResolver } from "./rgba.ts";

/** A colour that a palette has at a value of the data. */
export interface PaletteStop {
  /** The value. The level that holds it has exactly this colour. */
  at: number;
  /** A CSS colour. */
  color: string;
}

/** One or two positions after a colour, as in a CSS gradient: "gold 20%", "gold 0 40%". */
const POSITIONS = /\s([-+]?[\d.]+%|0)(?:\s+([-+]?[\d.]+%|0))?\s*$/;

/** Whether a palette is a list of stops at data values. */
export function isValueStops(palette: unknown): palette is readonly PaletteStop[] {
  return Array.isArray(palette) && palette.some(isRecord);
}

/** Whether a palette says where any of its colours goes. */
export function hasPositions(palette: unknown): boolean {
  const isPlaced = (stop: unknown): boolean => typeof stop !== "string" || POSITIONS.test(stop);
  return Array.isArray(palette) && palette.some(isPlaced);
}

/**
 * Reads a list of colours with optional percentages. The positions that it gives run from 0 to
 * `list.length - 1`, and not from 0 to 1. Evenly spaced colours then lie on whole numbers, which
 * floating point holds exactly.
 */
export function readPercentStops(list: readonly string[], resolve?: ColorResolver): GradientStop[] {
  const last = list.length - 1;
  let previous = { text: "", position: -Infinity };
  const stops = Array.from(list).flatMap((text, index) => {
    const match = typeof text === "string" ? POSITIONS.exec(text) : null;
    const color = parseColor("palette", match ? text.slice(0, match.index).trim() : text, resolve);
    if (!match) {
      // As in CSS, the first and last colours default to the ends. NaN marks the others for
      // `spreadUnplaced`.
      const end = index === 0 ? 0 : index === last ? Math.max(last, previous.position) : NaN;
      return { position: end, color };
    }
    return match.slice(1).flatMap((percent) => {
      if (percent === undefined) return [];
      const position = (Number(percent.replace("%", "")) / 100) * last;
      check(Number.isFinite(position), `palette[${index}]`, 'a stop such as "gold 20%"', text);
      if (position < previous.position) refuseOrder(show(text), show(previous.text));
      previous = { text, position };
      return { position, color };
    });
  });
  const firstPlaced = stops.slice(1).find(({ position }) => !Number.isNaN(position))!;
  stops[0].position = Math.min(stops[0].position, firstPlaced.position);
  return spreadUnplaced(stops);
}

/** Checks stops at data values, and returns the values of the first and the last. */
export function checkValueStops(stops: readonly PaletteStop[]): [lo: number, hi: number] {
  check(stops.length >= 2, "palette", "two or more stops", stops);
  for (const [index, stop] of stops.entries()) {
    const isStop = isRecord(stop) && Object.keys(stop).length === 2 && "color" in stop;
    check(isStop, `palette[${index}]`, "{ at, color }, like the other stops", stop);
    check(Number.isFinite(stop.at), `palette[${index}].at`, "a finite number", stop.at);
    const before = stops[index - 1]?.at;
    if (stop.at < before) refuseOrder(`the one at ${stop.at}`, `the one at ${before}`);
  }
  return [stops[0].at, stops.at(-1)!.at];
}

/**
 * Gives each stop at a data value its level as its position. `levelOf` may give a level beyond
 * either end, for a value outside the domain.
 */
export function readValueStops(
  stops: readonly PaletteStop[],
  levelOf: (value: number) => number,
  resolve?: ColorResolver,
): GradientStop[] {
  const placed = stops.map(({ at, color }) => ({
    at,
    position: levelOf(at),
    color: parseColor("palette", color, resolve),
  }));
  for (const [index, { at, position, color }] of placed.entries()) {
    const before = placed[index - 1];
    // Two stops at one value make a break. The first of them only ends the blend below the break,
    // so it may share a level with an earlier stop.
    const isHidden = before?.position === position && before.at !== at && before.color !== color;
    if (isHidden && placed[index + 1]?.at !== at) {
      const advice = 'Use more levels, or a scale such as "log" that parts them.';
      refuse("palette", `the stops at ${before.at} and ${at} fall in the same level. ${advice}`);
    }
  }
  return placed;
}

/** Spreads each run of stops that have no position evenly between its neighbours, as CSS does. */
function spreadUnplaced(stops: GradientStop[]): GradientStop[] {
  for (let start = 0, end = 1; end < stops.length; start = end++) {
    while (Number.isNaN(stops[end].position)) end++;
    const step = (stops[end].position - stops[start].position) / (end - start);
    for (let i = start + 1; i < end; i++)
      stops[i].position = stops[start].position + step * (i - start);
  }
  return stops;
}

function refuseOrder(stop: string, before: string): never {
  return refuse(
    "palette",
    `the stops are out of order: ${stop} follows ${before}. They must ascend.`,
  );
}
