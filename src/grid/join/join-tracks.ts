import { isRecord } from "../../error/check.ts";
import { isValues } from "../../kernel/doubles.ts";
import type { Grid } from "../grid.ts";
import { type Line, lineOfTrack } from "../lines.ts";
import type { Track, TrackValue } from "../track.ts";
import { isUnmoved, joinLists, type PlacedLines } from "./placement.ts";

/** The rows, or the columns, that tracks are joined along. */
interface JoinedLines {
  parts: readonly PlacedLines[];
  count: number;
  labels?: readonly string[];
}

type KeyedValues = Readonly<Record<string, TrackValue>>;

/** The tracks of joined grids: those of the first grid, in their order, and then any new ones. */
export function joinTracks(
  grids: readonly Grid[],
  lines: Record<Line, JoinedLines>,
): Track[] | undefined {
  if (!grids.some(({ tracks }) => tracks)) return undefined;
  // For each track, its version in each grid that has one, at the index of that grid.
  const versions = new Map<string, (Track | undefined)[]>();
  for (const [i, { tracks = [] }] of grids.entries()) {
    for (const [at, key] of trackKeys(tracks).entries()) {
      if (!versions.has(key)) versions.set(key, []);
      versions.get(key)![i] = tracks[at];
    }
  }
  return Array.from(versions.values(), (all) => {
    const track = all.find(Boolean)!;
    if (isComputed(track)) return track;
    return { ...track, values: joinValues(all, lines[lineOfTrack(track)]) };
  });
}

/**
 * A key for each track, by which the same track is found in another grid. Tracks match by their
 * title, and those that share a title, or have none, by their order.
 */
export function trackKeys(tracks: readonly Track[]): string[] {
  const counts = new Map<string, number>();
  return tracks.map((track) => {
    const computed = isComputed(track) ? String(track.values) : "";
    const kind = JSON.stringify([lineOfTrack(track), computed, track.title]);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return kind + counts.get(kind);
  });
}

/** Whether a track has no values to move: it is a sum or a mean, or a function draws it from the grid. */
export function isComputed({ values }: Track): boolean {
  return typeof values !== "object";
}

export function isListed(track: Track): track is Track & { values: ArrayLike<TrackValue> } {
  return isValues(track.values);
}

function joinValues(
  versions: readonly (Track | undefined)[],
  { parts, count, labels = [] }: JoinedLines,
): Track["values"] {
  const present = versions.filter((track) => track !== undefined);
  if (present.length === 1 && isUnmoved(parts[versions.indexOf(present[0])], count)) {
    return present[0].values;
  }
  if (!present.some(isListed)) {
    const entries = present.toReversed().flatMap(({ values }) => Object.entries(values));
    const keyed: KeyedValues = Object.fromEntries(entries);
    // A figure refuses a keyed track that none of its labels has, so that becomes an empty list.
    if (labels.some((label) => Object.hasOwn(keyed, label))) return keyed;
  }
  const listOf = (part: PlacedLines, i: number): ArrayLike<TrackValue> | undefined => {
    const track = versions[i];
    if (!track || isListed(track)) return track?.values as ArrayLike<TrackValue> | undefined;
    const keyed = track.values as KeyedValues;
    if (!isRecord(keyed)) return undefined;
    return part.labels?.map((label) => (Object.hasOwn(keyed, label) ? keyed[label] : null));
  };
  return joinLists<TrackValue>(parts, count, null, listOf) ?? Array(count).fill(null);
}
