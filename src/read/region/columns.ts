import { columnsNamed, entriesOf, listedColumns } from "../cell/names.ts";
import type { Reading } from "../reading.ts";
import { refuseUnfit, warnOfFirstColumn } from "./warnings.ts";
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
  /** The columns that nothing was found for, and that no option spoke of. */
  leftOut: number[];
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
  const labels = chosenLabels ?? survey.labelsAmong(lead, remarks);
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
    leftOut,
    holdsWords,
    keys: labels.filter((at) => survey.kind(at) === "number"),
    areLabelsChosen: hasLabels,
    unknown:
      chosen || holdsWords || !frame.names
        ? []
        : values.filter((at) => survey.kind(at) === "empty"),
  };
  if (!chosen && options.labelColumns === undefined) {
    refuseUnfit(columns, survey, reading);
    warnOfFirstColumn(columns, survey, reading);
  }
  return columns;
}

/** Columns that have no names, and all hold numbers. */
export function plainColumns(width: number): Columns {
  const names = Array<string>(width).fill("");
  const none = { labels: [], keys: [], tracks: [], leftOut: [], unknown: [], traits: new Map() };
  return {
    ...none,
    names,
    values: [...names.keys()],
    isNamed: false,
    areLabelsChosen: false,
    holdsWords: false,
  };
}
