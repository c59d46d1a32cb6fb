import { check, checkKeys, isRecord } from "../../error/check.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import type { Track, TrackValue } from "../../grid/track.ts";
import type { AppendOptions } from "../view.ts";
import type { Place } from "./timeline.ts";

/** One appended column, with all that belongs to it. */
export interface Column extends Place {
  values: Float64Array;
  label?: string;
  group?: string;
  /** Its value in each of the tracks that roll. */
  tracks: TrackValue[];
}

/** Whether a track lists one value a column, and so has to roll with them. */
export function rolls(track: Track): track is Track & { values: ArrayLike<TrackValue> } {
  return (track.side === "top" || track.side === "bottom") && isList(track.values);
}

/** Takes an appended block apart. `tracks` are those that roll. */
export function columnsOf(block: DenseGrid, options: AppendOptions, tracks: Track[]): Column[] {
  const { width, height, values, columnLabels, xAxis } = block;
  const places = placesOf(block, options.at);
  const lists = trackLists(block, options.tracks ?? {}, tracks);
  checkLength("xAxis.groups", xAxis?.groups, width);
  return Array.from({ length: width }, (_, column) => {
    // A copy, since the caller may fill the same array again before the next frame.
    const cells = new Float64Array(height);
    for (let row = 0; row < height; row++) cells[row] = values[row * width + column];
    return {
      ...places[column],
      values: cells,
      label: columnLabels?.[column],
      group: xAxis?.groups?.[column],
      tracks: lists.map((list) => list?.[column]),
    };
  });
}

function placesOf({ width, xAxis = {} }: DenseGrid, at: AppendOptions["at"]): Place[] {
  const { edges, starts } = xAxis;
  checkLength("xAxis.edges", edges, width + 1);
  checkLength("xAxis.starts", starts, width);
  const given = at === undefined ? (edges ?? starts ?? []) : [at];
  const places = given.map((value) => (value instanceof Date ? +value : value));
  places.forEach((place, i) => {
    check(Number.isFinite(place), "append: at", "a finite number or a date", given[i]);
    const isInOrder = i === 0 || (place - places[i - 1]) * (places[1] - places[0]) > 0;
    check(isInOrder, "append: the columns' places", "in order", given[i]);
  });
  return places.map((place, i) => ({ at: place, end: edges && places[i + 1] }));
}

/** For each track, the new values: given by its title, or else in a track of the block's own. */
function trackLists(
  block: DenseGrid,
  given: NonNullable<AppendOptions["tracks"]>,
  tracks: Track[],
): (ArrayLike<TrackValue> | undefined)[] {
  check(isRecord(given), "append: tracks", "an object", given);
  checkKeys(
    "append: tracks",
    given,
    tracks.flatMap(({ title }) => title ?? []),
  );
  const carried = block.tracks?.filter(rolls) ?? [];
  return tracks.map(({ title }, i) => {
    const list =
      title !== undefined && Object.hasOwn(given, title)
        ? [given[title]].flat()
        : (title === undefined ? carried[i] : carried.find((track) => track.title === title))
            ?.values;
    checkLength(`track ${title ?? i}`, list, block.width);
    return list;
  });
}

function checkLength(name: string, list: ArrayLike<unknown> | undefined, length: number): void {
  const fits = list === undefined || (isList(list) && list.length === length);
  check(fits, `append: ${name}`, `a list of ${length}`, list);
}

function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
