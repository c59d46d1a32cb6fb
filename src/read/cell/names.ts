import { show } from "../../error/show.ts";
import { suggest } from "../../error/suggest.ts";
import type { ColumnList } from "../options.ts";
import type { Reading } from "../reading.ts";
import { cellText } from "./cell.ts";

/** How many pieces the commas in one name may make of it. */
const MOST_PARTS = 10;

/** The columns called `name`: exactly so if any is, or else in another letter case. */
export function columnsNamed(names: readonly string[], name: string): number[] {
  const matching = (fold: (text: string) => string): number[] => {
    const wanted = fold(cellText(name));
    return names.flatMap((candidate, at) => (fold(cellText(candidate)) === wanted ? [at] : []));
  };
  const exact = matching(String);
  return exact.length > 0 ? exact : matching((text) => text.toLowerCase());
}

/** The one column that has this name, or else this number counting from 1. */
export function findColumn(names: readonly string[], name: string, reading: Reading): number {
  const found = columnsNamed(names, name);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const advice = `Give its number instead, such as ${found[0] + 1}.`;
    reading.fail({}, `${found.length} columns are called ${show(name)}. ${advice}`);
  }
  if (/^[1-9]\d*$/.test(name) && Number(name) <= names.length) return Number(name) - 1;
  const known = names.filter(Boolean).slice(0, 50);
  const advice = known.length
    ? suggest(
        name,
        known.map((text) => show(text).slice(1, -1)),
      )
    : `With no header, the columns are numbered 1 to ${names.length}.`;
  reading.fail({}, `there is no column ${show(name)}. ${advice}`, "option");
}

/** The entries of a list, cut at their commas unless that would cut a name. */
export function entriesOf(list: ColumnList | undefined, names: readonly string[]): string[] {
  return [list ?? []].flat().flatMap((entry) => {
    const parts = String(entry).split(",");
    const entries: string[] = [];
    for (let from = 0, to; from < parts.length; from = to) {
      to = Math.min(parts.length, from + MOST_PARTS);
      while (to > from + 1 && !names.includes(parts.slice(from, to).join(","))) to--;
      entries.push(parts.slice(from, to).join(",").trim());
    }
    return entries;
  });
}

/** The columns in a list of names, numbers and ranges such as "Jan..Dec" or "3..". */
export function listedColumns(
  list: ColumnList | undefined,
  names: readonly string[],
  reading: Reading,
): number[] {
  const columns = entriesOf(list, names).flatMap((entry) => {
    const named = columnsNamed(names, entry);
    if (named.length > 0) return named;
    const ends = entry.split("..");
    if (ends.length !== 2) return findColumn(names, entry, reading);
    // Where names repeat, a range runs from the first of one to the last of the other.
    const end = (name: string, which: number): number =>
      columnsNamed(names, name).at(which) ?? findColumn(names, name, reading);
    const from = ends[0] === "" ? 0 : end(ends[0], 0);
    const to = ends[1] === "" ? names.length - 1 : end(ends[1], -1);
    return Array.from(
      { length: Math.abs(to - from) + 1 },
      (_, i) => from + i * Math.sign(to - from),
    );
  });
  return [...new Set(columns)];
}

/** Some columns as a flag's value: each by its name if that is its alone, or else by its number. */
export function typedList(names: readonly string[], columns: readonly number[]): string {
  const isOwn = (name: string): boolean =>
    name !== "" && name.length <= 40 && columnsNamed(names, name).length === 1;
  return typed(columns.map((at) => (isOwn(names[at]) ? names[at] : at + 1)).join(","));
}

/** A flag's value as it is typed in a shell. */
export function typed(value: string): string {
  return /^[\w.,/][\w.,/:#-]*$/.test(value)
    ? value
    : `'${value.replaceAll("'", "'\\''").replace(/\p{Cc}/gu, "\ufffd")}'`;
}

/** Some columns for a message, as in `"a", "b" and 7 more`. */
export function nameColumns(names: readonly string[], columns: readonly number[]): string {
  const MOST = 6;
  const shown = columns.slice(0, MOST).map((at) => show(names[at] || at + 1));
  const more = columns.length > MOST ? ` and ${columns.length - MOST} more` : "";
  return shown.join(", ") + more;
}
