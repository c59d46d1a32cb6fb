import {
  columnsNamed,
  entriesOf,
  findColumn,
  listedColumns,
  listOf,
  nameColumns,
} from "../cell/names.ts";
import { allowedValues, type ColumnList } from "../options.ts";
import type { Reading } from "../reading.ts";
import type { RawTable } from "../table.ts";
import { namesOf, type TableFrame } from "./frame.ts";
import { ColumnSurvey } from "./survey.ts";

/** What each column of a wide table is for. Columns are given by their indices in a row. */
export interface ColumnRoles extends Pick<TableFrame, "groups" | "traits"> {
  /** A name for each cell of a row, empty if there is no header. */
  names: string[];
  isNamed: boolean;
  values: number[];
  /** The columns that may name the rows. */
  labels: number[];
  /** Those of `labels` that hold numbers. They are used only if the others do not tell rows apart. */
  keys: Set<number>;
  /** Whether all of `labels` are to be used, since the caller or the format chose them. */
  areLabelsChosen: boolean;
  tracks: number[];
  /** The columns that no use was found for, and that no option named. */
  leftOut: number[];
  /** The columns in which `where` allows only one value. They are left out without a warning. */
  fixed: Set<number>;
  /** Those of `values` that are empty so far. They may turn out to be remarks, or mere spacing. */
  unknown: number[];
  /** Whether the values are words, which makes them categories. */
  holdsWords: boolean;
}

/** Gives each column of a wide table its role: by the options, and then by what its first rows hold. */
export function findColumns(frame: TableFrame, table: RawTable, reading: Reading): ColumnRoles {
  const { options } = reading;
  const names = namesOf(frame);
  const survey = new ColumnSurvey(frame, names, reading, table.durations);
  const listed = (list?: ColumnList): number[] => listedColumns(list, names, reading);
  const rowTracks = [...frame.traits.keys()];
  const tracks = listed(
    entriesOf(options.tracks, names).filter((name) => columnsNamed(rowTracks, name).length === 0),
  );
  const dropped = new Set(listed(options.drop));
  const ownLabels = frame.labels?.filter((at) => !dropped.has(at)) ?? [];
  const chosenLabels =
    options.labelColumns !== undefined
      ? listedColumns(options.labelColumns, names, reading, (at) => survey.kind(at) === "text")
      : frame.labels && (options.rowLabels === false ? [] : ownLabels);
  const chosen = options.columns === undefined ? undefined : listed(options.columns);
  const spokenFor = new Set([...dropped, ...tracks, ...(chosenLabels ?? []), ...(chosen ?? [])]);
  const own = new Set(ownLabels);
  const free = [...names.keys()].filter(
    (at) => at >= frame.margin && !spokenFor.has(at) && !own.has(at),
  );

  const lead = new Set(
    chosen
      ? free.filter((at) => survey.mayLabel(at, chosen[0]))
      : survey.lead(free, !!chosenLabels),
  );
  const fixed = new Set(fixedColumns(names, reading));
  const rest = free.filter((at) => !lead.has(at));
  survey.takeClocksAsNumbers(chosen ?? rest);
  const holdsWords = survey.holdsWords(chosen ?? rest);
  const remarks = chosen || holdsWords ? [] : rest.filter((at) => survey.isRemarks(at, lead));
  const labels = chosenLabels ?? survey.labelsAmong([...lead], remarks);
  const isTaken = new Set([...dropped, ...labels, ...tracks]);
  const isUnpainted = new Set([...isTaken, ...remarks, ...(chosen ? [] : fixed)]);
  const values = (chosen ?? rest).filter((at) => !isUnpainted.has(at));
  const isGuessed = !chosen && !holdsWords && frame.names !== undefined;
  return {
    names,
    isNamed: frame.names !== undefined,
    groups: frame.groups,
    traits: frame.traits,
    values,
    labels,
    tracks,
    leftOut: chosen ? [] : [...lead, ...own, ...remarks].filter((at) => !isTaken.has(at)),
    fixed,
    holdsWords,
    keys: new Set(labels.filter((at) => survey.kind(at) === "number")),
    areLabelsChosen: chosenLabels !== undefined,
    unknown: isGuessed ? values.filter((at) => survey.kind(at) === "empty") : [],
  };
}

function fixedColumns(names: string[], reading: Reading): number[] {
  const single = [...allowedValues(reading.options)].filter(([, values]) => values.length === 1);
  return single.map(([name]) => findColumn(names, name, reading));
}

/** Stops at once if the rows can only be records, since reading a long log as a wide table is slow. */
export function refuseRecords(columns: ColumnRoles, frame: TableFrame, reading: Reading): void {
  const { labels, keys, values, names, leftOut, fixed } = columns;
  const stop = (cause: string): never => reading.stop({ topic: "records", place: {}, cause });
  if ((reading.options.columns ?? reading.options.labelColumns) !== undefined) return;
  if (frame.isNested) stop("this holds nested lists of records, and no table of rows and columns.");
  if (values.length === 0 && leftOut.length > 0) stop("no column holds numbers.");
  if (values.length !== 1) return;
  const { length } = frame.body;
  const words = labels.filter((at) => !keys.has(at) && !fixed.has(at));
  const counts = words.map((at) => new Set(frame.body.map(({ cells }) => cells[at])).size);
  const varied = words.filter((_, i) => length === 1 || counts[i] > 1);
  if (varied.length < 2 || (length > 1 && counts.includes(length))) return;
  const cause = `the columns ${nameColumns(names, varied)} hold text, and only one holds numbers.`;
  const settings = { labelColumns: listOf(names, varied) };
  const remedies = [{ hint: "To paint the one column, name its labels", settings }];
  reading.stop({ topic: "records", place: {}, cause, remedies });
}

/** Columns that have no names, and all hold numbers. */
export function plainColumns(width: number): ColumnRoles {
  const names = Array<string>(width).fill("");
  const lists = { values: [...names.keys()], labels: [], tracks: [], leftOut: [], unknown: [] };
  const facts = { isNamed: false, areLabelsChosen: false, holdsWords: false };
  return { names, keys: new Set(), fixed: new Set(), traits: new Map(), ...lists, ...facts };
}
