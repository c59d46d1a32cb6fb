import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import { timeLabel } from "../../time/names.ts";
import { countedDate, likelyEpoch } from "../cell/epoch.ts";
import { nameColumns } from "../cell/names.ts";
import type { Reading } from "../reading.ts";
import { isPlaceName } from "../region/column-names.ts";
import type { Columns } from "../region/columns.ts";
import { recordsAdvice } from "../region/warnings.ts";
import { isTotalLabel } from "./totals.ts";

type Texts = ReadonlyMap<number, string[]>;

/** How many rows are compared to tell whether one column adds anything to another. */
const MOST_COMPARED = 200_000;

/** The label of each row, and the columns that it was made of. */
export function rowLabelsOf(
  columns: Columns,
  texts: Texts,
  mergesCells: boolean,
  reading: Reading,
): [labels: string[] | undefined, used: number[]] {
  const { names, labels, areLabelsChosen } = columns;
  if (labels.length === 0) return [undefined, []];
  fillMerged(columns, texts, mergesCells, reading);
  const used = areLabelsChosen || labels.length === 1 ? labels : telling(columns, texts);
  const joined = join(used.map((at) => texts.get(at)!));
  reading.note("Labels", nameColumns(names, used));
  warnOfRepeats(joined, used, columns, reading);
  return [asDates(joined, reading), used];
}

function warnOfRepeats(
  labels: string[],
  used: number[],
  { names, values }: Columns,
  reading: Reading,
): void {
  if ((reading.options.columns ?? reading.options.labelColumns) !== undefined) return;
  const first = labels.slice(0, 1000).filter(Boolean);
  const distinct = new Set(first).size;
  const [y, x, ...rest] = [...used, ...values];
  if (distinct < 2 || distinct * 2 > first.length || rest.length === 0 || values.length === 0)
    return;
  reading.warn({}, `the rows' labels repeat. ${recordsAdvice(names, x, y, values.at(-1)!)}`);
}

/** The columns worth showing: none that is constant, or merely another name for the same row. */
function telling({ labels, keys, names }: Columns, texts: Texts): number[] {
  const endsInTotal = labels.some((at) => isTotalLabel(texts.get(at)!.at(-1)));
  const all = (at: number): string[] => texts.get(at)!.slice(0, endsInTotal ? -1 : undefined);
  const cells = (at: number): string[] => all(at).slice(0, MOST_COMPARED);
  const count = (columns: number[]): number => new Set(join(columns.map(cells), "\0")).size;
  const words = labels.filter((at) => !keys.includes(at));
  const used: number[] = [];
  for (const at of [...words, ...keys]) {
    if (all(at).every((cell, _, [first]) => cell === first)) continue;
    const adds = used.length === 0 || count([...used, at]) > count(used);
    // Gene symbols name their rows as the ids do, though a few are missing or shared.
    const named = cells(at).filter(Boolean);
    const isAlias = !adds && new Set(named).size >= 0.9 * Math.min(named.length, count(used));
    const hasGaps = used.length > 0 && join(used.map(cells)).includes("");
    const isNeedless = isAlias || keys.includes(at) || isPlaceName(names[at]);
    if (adds || hasGaps || !isNeedless) used.push(at);
  }
  return used.length > 0 ? used.sort((a, b) => a - b) : [words[0] ?? keys[0]];
}

/** A workbook saves an outer label once, for the first of its rows, and so do its exports. */
function fillMerged(
  { labels, names }: Columns,
  texts: Texts,
  mergesCells: boolean,
  reading: Reading,
): void {
  for (const at of labels.slice(0, -1)) {
    const cells = texts.get(at)!;
    const isSparse =
      cells[0] && cells.includes("") && !cells.some((cell, row) => cell && cell === cells[row - 1]);
    if (!isSparse) continue;
    const bare = join(labels.map((each) => texts.get(each)!.slice(0, MOST_COMPARED)));
    if (!mergesCells && new Set(bare).size === bare.length) continue;
    for (let row = 1; row < cells.length; row++) cells[row] ||= cells[row - 1];
    reading.warn(
      { column: names[at] || at + 1 },
      "its empty cells were taken to repeat the label above.",
    );
  }
}

function join(columns: readonly string[][], between = " "): string[] {
  if (columns.length === 1) return columns[0];
  return columns[0].map((_, row) =>
    columns
      .map((cells) => cells[row])
      .filter(Boolean)
      .join(between),
  );
}

/** The least that a date is likely to count, so that hours or ids beside it stay as they are. */
const LEAST_COUNT = { seconds: 1e7, milliseconds: 1e10, excel: 3000 };

/** Labels that are dates given as numbers, written out if `epoch` says what they count. */
export function asDates(labels: string[], reading: Reading): string[] {
  const { epoch } = reading.options;
  if (labels.length === 0 || !labels.every((label) => PLAIN_NUMBER.test(label))) return labels;
  const counts = labels.map(Number);
  if (epoch === undefined) {
    const likely = likelyEpoch(counts[0]);
    const minute = likely === "seconds" ? 60 : 60_000;
    if (likely && counts.every((count) => count % minute === 0)) {
      reading.warn(
        {},
        `labels such as ${labels[0]} may be dates. If so, set epoch (--epoch ${likely}).`,
      );
    }
    return labels;
  }
  if (!counts.some((count) => Math.abs(count) >= LEAST_COUNT[epoch])) return labels;
  const times = counts.map((count) => countedDate(count, epoch).time);
  const odd = times.findIndex((time) => !(Math.abs(time) < 2.5e14));
  if (odd >= 0) reading.fail({}, `the label ${labels[odd]} is no date, if it counts ${epoch}.`);
  return times.map(timeLabel);
}
