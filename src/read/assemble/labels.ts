import { nameColumns } from "../cell/names.ts";
import { dateWriter } from "../clean/date-labels.ts";
import { isTotalLabel } from "../clean/totals.ts";
import type { Reading } from "../reading.ts";
import { isPlaceName } from "../region/column-names.ts";
import type { ColumnRoles } from "../region/columns.ts";

type ColumnTexts = ReadonlyMap<number, string[]>;

/** How many rows are compared to tell whether one column adds anything to the others. */
const MOST_COMPARED = 200_000;

/** The label of each row, and the columns that it was made of. */
export function rowLabelsOf(
  columns: ColumnRoles,
  texts: ColumnTexts,
  reading: Reading,
): [labels: string[] | undefined, used: number[]] {
  const { names, labels, areLabelsChosen } = columns;
  if (labels.length === 0) return [undefined, []];
  const used = areLabelsChosen || labels.length === 1 ? labels : usefulLabels(columns, texts);
  reading.note("Labels", nameColumns(names, used));
  const parts = used.map((at) => texts.get(at)!);
  // Once they are joined, dates could no longer be told from the rest. With several such columns, one may be ids.
  const writers = parts.map((cells) => (parts.length > 1 ? dateWriter(cells, reading) : undefined));
  const dated = writers.findIndex(Boolean);
  if (dated >= 0 && dated === writers.findLastIndex(Boolean))
    parts[dated] = parts[dated].map(writers[dated]!);
  const join = (row: number): string =>
    parts
      .map((cells) => cells[row])
      .filter(Boolean)
      .join(" ");
  return [parts.length === 1 ? parts[0] : parts[0].map((_, row) => join(row)), used];
}

/** The label columns worth showing: none that is constant, or only another name for the same row. */
function usefulLabels({ labels, keys, names }: ColumnRoles, texts: ColumnTexts): number[] {
  const endsInTotal = labels.some((at) => isTotalLabel(texts.get(at)!.at(-1)));
  const words = labels.filter((at) => !keys.has(at));
  const used: number[] = [];
  // What the columns used so far make of each row: a number for its label, and whether that is empty.
  let ids: number[] = [];
  let isNamed: boolean[] = [];
  let count = 0;
  for (const at of [...words, ...keys]) {
    const all = texts.get(at)!.slice(0, endsInTotal ? -1 : undefined);
    if (all.every((cell) => cell === all[0])) continue;
    // A lone word before labels that are numbers, in a column with no name, is the title of their axis.
    const isTitle =
      at === labels[0] && keys.has(labels[1]) && !names[at] && all.filter(Boolean).length === 1;
    if (isTitle && all.length > 2) continue;
    const cells = all.slice(0, MOST_COMPARED);
    const isUnique = count === cells.length;
    const known = new Map<string, number>();
    const idOf = (key: string): number => known.get(key) ?? known.set(key, known.size).size - 1;
    const refined = isUnique
      ? ids
      : cells.map((cell, row) => idOf(count > 0 ? `${ids[row]} ${cell}` : cell));
    // Gene symbols name their rows as the ids do, though a few are missing or shared.
    const named = cells.filter(Boolean);
    const isAlias = new Set(named).size >= 0.9 * Math.min(named.length, count);
    const isNeedless = isAlias || keys.has(at) || isPlaceName(names[at]);
    if (known.size <= count && !isNamed.includes(false) && isNeedless) continue;
    used.push(at);
    ids = refined;
    isNamed = cells.map((cell, row) => isNamed[row] || cell !== "");
    count = Math.max(count, known.size);
  }
  return used.length > 0 ? used.sort((a, b) => a - b) : [words[0] ?? labels[0]];
}
