import { check, checkKeys, isRecord } from "../../error/check.ts";
import { extraNames, makeExtras } from "../../grid/cells.ts";
import { checkAxis } from "../../grid/check/check-axis.ts";
import { trackValues } from "../../grid/check/check-tracks.ts";
import type { DenseGrid } from "../../grid/dense-grid.ts";
import { isComputed, isListed, trackKeys } from "../../grid/join/join-tracks.ts";
import { linesOf } from "../../grid/lines.ts";
import type { Track, TrackValue } from "../../grid/track.ts";
import { isValues } from "../../kernel/doubles.ts";
import type { AppendOptions } from "../view.ts";
import type { ColumnPlace } from "./timeline.ts";

/**
 * A copy of an appended block, since the caller may fill the same arrays again before the next
 * frame. It has only what its columns bring: cells, labels, groups, and values for the view's `tracks`.
 */
export function copyColumns(
  block: DenseGrid,
  options: AppendOptions,
  tracks: readonly Track[],
): DenseGrid {
  const { width, height, columnLabels, xAxis } = block;
  checkLength("xAxis.groups", xAxis?.groups, width);
  const lists =
    options.tracks || tracks.length > 0 ? trackLists(block, options.tracks ?? {}, tracks) : [];
  return {
    width,
    height,
    values: new Float64Array(block.values),
    extras: makeExtras(extraNames(block), (name) => new Float64Array(block.extras![name])),
    columnLabels,
    xAxis: xAxis?.groups && { groups: [...xAxis.groups] },
    // Tracks without a title are told apart by their order, so each one needs its entry.
    tracks: lists.some(Boolean)
      ? tracks.map((track, i) => (isComputed(track) ? track : { ...track, values: lists[i] ?? {} }))
      : undefined,
  };
}

/** Where the columns of a block start and end, as far as the block or the option `at` says. */
export function placesOfColumns(
  { width, xAxis }: DenseGrid,
  at: AppendOptions["at"],
): ColumnPlace[] {
  if (xAxis !== undefined) checkAxis("append: xAxis", xAxis);
  const { edges, starts, step, sampledAt } = xAxis ?? {};
  checkLength("xAxis.edges", edges, width + 1);
  checkLength("xAxis.starts", starts, width);
  if (at === undefined && sampledAt !== undefined && width === 1) return [{ end: sampledAt }];
  const given = at === undefined ? (edges ?? starts ?? []) : [at];
  const places = given.map((value) => (value instanceof Date ? +value : value));
  for (const [i, place] of places.entries()) {
    check(Number.isFinite(place), "append: at", "a finite number or a date", given[i]);
    const isInOrder = i === 0 || (place - places[i - 1]) * (places[1] - places[0]) > 0;
    check(isInOrder, "append: the columns' places", "in order", given[i]);
  }
  return places.map((start, i) => ({ start, end: edges && places[i + 1], step }));
}

/** For each track, the block's values: given by the track's title, or else in a track of the block. */
function trackLists(
  block: DenseGrid,
  given: NonNullable<AppendOptions["tracks"]>,
  tracks: readonly Track[],
): (TrackValue[] | undefined)[] {
  check(isRecord(given), "append: tracks", "an object", given);
  checkKeys(
    "append: tracks",
    given,
    tracks.filter(isListed).flatMap(({ title }) => title ?? []),
  );
  const own = linesOf(block, "column").tracks;
  const carried = new Map(trackKeys(own).map((key, i) => [key, own[i]]));
  return trackKeys(tracks).map((key, i) => {
    const { title } = tracks[i];
    const track =
      title !== undefined && Object.hasOwn(given, title)
        ? { ...tracks[i], values: [given[title]].flat() }
        : carried.get(key);
    if (!track || isComputed(track)) return undefined;
    if (isListed(track)) checkLength(`track ${title ?? i}`, track.values, block.width);
    return trackValues(`append: track ${title ?? i}`, track, block);
  });
}

function checkLength(name: string, list: ArrayLike<unknown> | undefined, length: number): void {
  const fits = list === undefined || (isValues(list) && list.length === length);
  check(fits, `append: ${name}`, `a list of ${length}`, list);
}
