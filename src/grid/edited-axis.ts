// Programs edit the grids that we return, as in `{ ...pivoted, columnLabels: mine }`. What we worked
// out for the old labels, or for the old size, must then neither hide the edit nor make it an error.
import { isRecord } from "../error/check.ts";
import { type Axis, axisWithout, PLACE_KEYS, placesOf } from "./axis.ts";
import type { CalendarSpan } from "./grid.ts";

/** The keys that `pivot` works out from labels. */
const DERIVED_KEYS = [...PLACE_KEYS, "step", "type", "timeZone", "dateLabels", "labelStamp"];

/** Marks the places of an axis as worked out from these labels. */
export function stampAxis(axis: Axis, labels: readonly string[]): Axis {
  const places = placesOf(axis);
  return places ? { ...axis, labelStamp: `${hashLabels(labels)}.${hashPlaces(places)}` } : axis;
}

/** A grid's axis, without what an edit of the grid has outdated. The axis is not yet checked. */
export function currentAxis(
  axis: Axis | undefined,
  count: number,
  labels: readonly string[] | undefined,
  calendar: CalendarSpan | undefined,
): Axis | undefined {
  if (!isRecord(axis as unknown) || !axis) return axis;
  // The groups of a calendar are its years, which no longer fit once rows are cut or added.
  if (calendar && axis.groups && axis.groups.length !== count) return axisWithout(axis, ["groups"]);
  if (typeof axis.labelStamp !== "string") return axis;
  const [ofLabels, ofPlaces] = axis.labelStamp.split(".");
  const places = placesOf(axis);
  // Places that were edited are the program's own, and hold whatever the labels are.
  if (!Array.isArray(places) || hashPlaces(places) !== ofPlaces)
    return axisWithout(axis, ["labelStamp"]);
  return labels && hashLabels(labels) === ofLabels ? axis : axisWithout(axis, DERIVED_KEYS);
}

/** The starting value of the 32-bit FNV-1a hash. */
const HASH_SEED = 0x811c9dc5;
const HASH_PRIME = 0x01000193;

function hashLabels(labels: readonly string[]): string {
  let hash = HASH_SEED;
  for (const label of labels) {
    for (let i = 0; i < label.length; i++) hash = Math.imul(hash ^ label.charCodeAt(i), HASH_PRIME);
    hash = Math.imul(hash ^ label.length, HASH_PRIME);
  }
  return (hash >>> 0).toString(36);
}

function hashPlaces(places: readonly unknown[]): string {
  const numbers = new Float64Array(
    places.map((place) => (typeof place === "number" ? place + 0 : 0)),
  );
  let hash = HASH_SEED;
  for (const word of new Uint16Array(numbers.buffer)) hash = Math.imul(hash ^ word, HASH_PRIME);
  return (hash >>> 0).toString(36);
}
