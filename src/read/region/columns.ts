import { columnsNamed, entriesOf, listedColumns, nameColumns, typedList } from "../cell/names.ts";
import { isEvenlySpaced, numbersIn } from "../cell/series.ts";
import type { Reading } from "../reading.ts";
import { isDescriptive } from "./column-names.ts";
import type { Frame } from "./frame.ts";
import { Survey } from "./survey.ts";

/** What each column of a matrix is for. Columns are given by their places in a row. */
export interface Columns extends Pick<Frame, "groups" | "traits"> {
  /** A name for each cell of a row, empty if there is no header. */
  names: string[];
  isNamed: boolean;
  values: number[];
  /** The columns that may name the rows. */
  labels: number[];
  /** Those of `labels` that hold numbers, to be used only if the others do not tell rows apart. */
  keys: number[];
  /** Whether all of `labels` are to be used, since the caller or the format chose them. */
  areLabelsChosen: boolean;
  tracks: number[];
  /** Those of `values` that are empty so far, and may yet turn out to hold remarks. */
  unknown: number[];
  /** Whether the values are words, which makes them categories. */
  holdsWords: boolean;
}

/** Shares out the columns of a matrix, by the options and then by what its first rows hold. */
export function findColumns(frame: Frame, reading: Reading): Columns {
  const { options } = reading;
  const names = frame.names ?? Array<string>(frame.width).fill("");
  const listed = (list: typeof options.drop): number[] => listedColumns(list, names, reading);
  const rowTracks = [...frame.traits.keys()];
  const tracks = listed(
    entriesOf(options.tracks, names).filter((name) => columnsNamed(rowTracks, name).length === 0),
  );
  const chosenLabels =
    options.labelColumns === undefined ? frame.labels : listed(options.labelColumns);
  const dropped = new Set(listed(options.drop));
  const chosen = options.columns === undefined ? undefined : listed(options.columns);
  const taken = new Set([...dropped, ...tracks, ...(chosenLabels ?? []), ...(chosen ?? [])]);
  const free = [...names.keys()].filter((at) => at >= frame.margin && !taken.has(at));

  const survey = new Survey(frame, names, reading);
  const hasLabels = chosenLabels !== undefined;
  const lead = chosen
    ? free.filter((at) => survey.mayLabel(at, chosen[0]))
    : survey.lead(free, hasLabels);
  const rest = free.slice(free.indexOf(lead.at(-1)!) + 1);
  const holdsWords = survey.holdsWords(chosen ?? rest);
  const remarks = chosen || holdsWords ? [] : rest.filter((at) => survey.isRemarks(at, lead));
  const isLabelled = lead.length > 0 || options.rowLabels === false || !frame.names;
  const candidates = isLabelled ? lead.filter((at) => survey.canName(at)) : remarks.slice(0, 1);
  const labels = chosenLabels ?? candidates;
  const isLeftOut = new Set([...remarks, ...dropped, ...labels, ...tracks]);
  const values = (chosen ?? rest).filter((at) => !isLeftOut.has(at));

  const leftOut = chosen ? [] : [...lead, ...remarks].filter((at) => !labels.includes(at));
  const columns: Columns = {
    names,
    isNamed: frame.names !== undefined,
    groups: frame.groups,
    traits: frame.traits,
    values,
    labels,
    tracks,
    holdsWords,
    keys: labels.filter((at) => survey.kind(at) === "number"),
    areLabelsChosen: hasLabels,
    unknown:
      chosen || holdsWords || !frame.names
        ? []
        : values.filter((at) => survey.kind(at) === "empty"),
  };
  if (!chosen && !hasLabels) refuseRecords(columns, survey, reading);
  warnOfLeftOut(names, leftOut, reading);
  if (!chosen && !hasLabels && !holdsWords) warnOfDoubts(columns, survey, reading);
  return columns;
}

/** Columns that have no names, and all hold numbers. */
export function plainColumns(width: number): Columns {
  const names = Array<string>(width).fill("");
  const none = { labels: [], keys: [], tracks: [], unknown: [], traits: new Map() };
  return {
    ...none,
    names,
    values: [...names.keys()],
    isNamed: false,
    areLabelsChosen: false,
    holdsWords: false,
  };
}

export function warnOfLeftOut(
  names: readonly string[],
  columns: readonly number[],
  reading: Reading,
): void {
  if (columns.length === 0) return;
  const listed = nameColumns(names, columns);
  reading.note("Left out", listed);
  const subject = columns.length === 1 ? `the column ${listed} was` : `the columns ${listed} were`;
  const advice =
    "To choose, set labelColumns (--label-columns), columns (--columns) or tracks (--tracks).";
  reading.warn({}, `${subject} left out. ${advice}`);
}

/** Advice to read a table as records, with a guess at its columns. */
export function recordsAdvice(
  names: readonly string[],
  x: number,
  y: number,
  value: number,
): string {
  const [across, down, amount] = [x, y, value].map((at) => typedList(names, [at]));
  const example = `--x ${across} --y ${down} --value ${amount}`;
  return `If each row is a record, name its columns with x, y and value (--x, --y, --value), as in (${example}).`;
}

/** Two keys and one number are records, which as a matrix would make a single column. */
function refuseRecords(
  { labels, keys, values, names }: Columns,
  survey: Survey,
  reading: Reading,
): void {
  const words = labels.filter((at) => !keys.includes(at));
  if (values.length !== 1 || words.length < 2) return;
  const { length } = survey.cells(0);
  const counts = words.map((at) => new Set(survey.cells(at)).size);
  const varied = words.filter((_, i) => length === 1 || counts[i] > 1);
  if (varied.length < 2 || (length > 1 && counts.includes(length))) return;
  const cause = `the columns ${nameColumns(names, varied)} hold text, and only one holds numbers.`;
  const otherwise = `If not, set labelColumns (--label-columns ${typedList(names, varied)}).`;
  reading.fail(
    {},
    `${cause} ${recordsAdvice(names, varied[1], varied[0], values[0])} ${otherwise}`,
  );
}

/** Tells of a first column of values that might as well describe the rows. */
function warnOfDoubts(
  { values, labels, names, isNamed }: Columns,
  survey: Survey,
  reading: Reading,
): void {
  if (!isNamed || values.length < 2 || reading.options.rowLabels === false) return;
  const [at] = values;
  const warn = (advice: string): void =>
    reading.warn({ column: names[at] || at + 1 }, `this column was read as values. ${advice}`);
  if (labels.length === 0) {
    const cells = survey.cells(at);
    if (cells.length > 4 && isEvenlySpaced(numbersIn(cells)))
      warn("If it names the rows, set rowLabels (--row-labels).");
  } else if (isDescriptive(names[at]) || at < (survey.series?.start ?? 0)) {
    const label = `labelColumns (--label-columns ${typedList(names, [...labels, at])})`;
    warn(`If it describes the rows, set ${label} or drop (--drop ${typedList(names, [at])}).`);
  }
}
