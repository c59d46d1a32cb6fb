import { show } from "../../error/show.ts";
import { suggest } from "../../error/suggest.ts";
import type { ColumnList } from "../options.ts";
import type { Reading } from "../reading.ts";
import { cellText } from "./cell.ts";

/** How many pieces the commas in one name may make of it. */
const MOST_PARTS = 10;
const MOST_SHOWN = 6;
const NONE: readonly number[] = [];

/** Each list of names is indexed once, so that finding n names takes linear time. */
const INDEXES = new WeakMap<readonly string[], Map<string, number[]>[]>();

function indexOf(names: readonly string[], fold: (name: string) => string): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [at, name] of names.entries()) {
    const key = fold(cellText(name));
    if (!index.get(key)?.push(at)) index.set(key, [at]);
  }
  return index;
}

/** The columns called `name`: exactly so if any is, or else in another letter case. */
export function columnsNamed(names: readonly string[], name: string): readonly number[] {
  if (!INDEXES.has(names))
    INDEXES.set(names, [indexOf(names, String), indexOf(names, (text) => text.toLowerCase())]);
  const [exact, folded] = INDEXES.get(names)!;
  return exact.get(cellText(name)) ?? folded.get(cellText(name).toLowerCase()) ?? NONE;
}

/** How many of the `wanted` names are among `names`. */
export function countNamed(names: readonly string[], wanted: readonly string[]): number {
  return wanted.filter((name) => columnsNamed(names, name).length > 0).length;
}

/** The one column that has this name, or else this number counting from 1. */
export function findColumn(names: readonly string[], name: string, reading: Reading): number {
  const found = columnsNamed(names, name);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const advice = `Give its number instead, such as ${found[0] + 1}.`;
    reading.fail({}, `${found.length} columns are called ${show(name)}. ${advice}`);
  }
  if (isPlace(name, names)) return Number(name) - 1;
  const advice = names.some(Boolean)
    ? suggestName(name, names)
    : `With no header, the columns are numbered 1 to ${names.length}.`;
  reading.fail({}, `there is no column ${show(name)}. ${advice}`, "option");
}

function isPlace(name: string, names: readonly string[]): boolean {
  return /^[1-9]\d*$/.test(name) && Number(name) <= names.length;
}

/** A sentence that gives the nearest of some names from a file, or else lists the first of them. */
export function suggestName(wrong: string, names: readonly string[]): string {
  const known = names.filter(Boolean).slice(0, 50);
  return suggest(
    wrong,
    known.map((name) => show(name).slice(1, -1)),
  );
}

/** The entries of a list, cut at their commas unless that would cut a name. */
export function entriesOf(list: ColumnList | undefined, names: readonly string[]): string[] {
  return [list ?? []].flat().flatMap((entry) => {
    const parts = String(entry).split(",");
    const entries: string[] = [];
    for (let from = 0, to; from < parts.length; from = to) {
      to = Math.min(parts.length, from + MOST_PARTS);
      while (to > from + 1 && columnsNamed(names, parts.slice(from, to).join()).length === 0) to--;
      entries.push(parts.slice(from, to).join().trim());
    }
    return entries;
  });
}

/**
 * The columns in a list of names, numbers and ranges such as "Jan..Dec" or "3..". A number that is
 * also a column's name means that column, unless `isFit` rejects it.
 */
export function listedColumns(
  list: ColumnList | undefined,
  names: readonly string[],
  reading: Reading,
  isFit: (at: number) => boolean = () => true,
): number[] {
  const find = (name: string): readonly number[] => {
    const named = columnsNamed(names, name);
    if (isPlace(name, names) && !named.some(isFit)) return [Number(name) - 1];
    return named.length > 0 ? named : [findColumn(names, name, reading)];
  };
  const columns = new Set<number>();
  for (const entry of new Set(entriesOf(list, names))) {
    const ends = entry.split("..");
    if (ends.length !== 2 || columnsNamed(names, entry).length > 0) {
      for (const at of find(entry)) columns.add(at);
      continue;
    }
    // Where names repeat, a range runs from the first of one to the last of the other.
    const from = ends[0] === "" ? 0 : find(ends[0])[0];
    const to = ends[1] === "" ? names.length - 1 : find(ends[1]).at(-1)!;
    for (let i = 0; to >= 0 && i <= Math.abs(to - from); i++)
      columns.add(from + i * Math.sign(to - from));
  }
  return [...columns];
}

/** Some columns as an option's value: each by its name if no other has it, or else by its number. */
export function listOf(names: readonly string[], columns: readonly number[]): string {
  const isOwn = (name: string): boolean =>
    /^\P{Cc}{1,200}$/u.test(name) && columnsNamed(names, name).length === 1;
  return columns.map((at) => (isOwn(names[at]) ? names[at] : at + 1)).join();
}

/** Some columns for a message, as in `"a", "b" and 7 more`. */
export function nameColumns(names: readonly string[], columns: readonly number[]): string {
  const shown = columns.slice(0, MOST_SHOWN).map((at) => show(names[at] || at + 1));
  const more = columns.length > MOST_SHOWN ? ` and ${columns.length - MOST_SHOWN} more` : "";
  return shown.join(", ") + more;
}
