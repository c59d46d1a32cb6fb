import { isRecord } from "../../../error/check.ts";
import { show } from "../../../error/show.ts";
import { checkGrid } from "../../../grid/check/check-grid.ts";
import type { Grid } from "../../../grid/grid.ts";
import { holdsWords } from "../../../grid/words.ts";
import { Clock } from "../../../time/clock.ts";
import { Matrix } from "../../assemble/matrix.ts";
import { CellReader } from "../../cell/cell-reader.ts";
import { kindOf } from "../../cell/cell.ts";
import type { Reading } from "../../reading.ts";
import { plainColumns } from "../../region/columns.ts";

type Json = Record<string, unknown>;

/** Any other key is ignored: files carry their own details beside the values. */
const EXTRAS: Record<
  Exclude<keyof Grid, "width" | "height" | "values">,
  (value: unknown) => unknown
> = {
  rowLabels: (labels) => labels,
  columnLabels: (labels) => labels,
  xAxis: withDates,
  yAxis: withDates,
  padding: (cells) => cells,
  tracks: (tracks) =>
    Array.isArray(tracks) && tracks.every((track) => isRecord(track) && "side" in track)
      ? tracks
      : undefined,
  // A file's own details may go by these names too.
  categories: (names) => (Array.isArray(names) ? names : undefined),
  measure: (measure) => (isRecord(measure) ? measure : undefined),
  calendar: (span) => (isRecord(span) ? span : undefined),
  hasSeenOrder: (flag) => flag,
  title: (text) => (typeof text === "string" ? text : undefined),
  extras: (lists) =>
    isRecord(lists) && Object.values(lists).every(Array.isArray) ? lists : undefined,
};

export function isGrid(json: Json): boolean {
  const isNested = Array.isArray(json.values) && Array.isArray(json.values[0]);
  return json.values !== undefined && (isNested || "width" in json || "height" in json);
}

/** Reads a grid as `inspect --json` writes it, or with its values in rows. */
export function readJsonGrid(json: Json, reading: Reading): Grid {
  const { values } = json;
  if (!Array.isArray(values)) reading.fail({}, `values must be an array, not ${show(values)}.`);
  const isNested = Array.isArray(values[0]);
  const { width = isNested ? values[0].length : undefined } = json;
  const { height = isNested ? values.length : undefined } = json;
  if (!isCount(width) || !isCount(height)) {
    const given = `${show(width)} and ${show(height)}`;
    reading.fail({}, `width and height must be whole numbers of 0 or more, not ${given}.`);
  }
  reading.checkSize({}, width, height);
  const cells: unknown[] = isNested ? values.flat() : values;
  if (
    cells.length !== width * height ||
    (isNested && values.some((row) => row?.length !== width))
  ) {
    const need = isNested ? `${height} rows of ${width} values` : `${width * height} values`;
    reading.fail(
      {},
      `the grid is ragged: ${width} x ${height} cells need ${need}, not ${cells.length}.`,
    );
  }
  reading.unit = "row";
  const isWords = holdsWords([cells]) && cells.some((cell) => kindOf(cell) === "word");
  const numbers = isWords ? cells : numbersOf(cells, width, reading);
  try {
    const extras = Object.entries(EXTRAS).map(([key, revive]) => [key, revive(json[key])]);
    const given = { width, height, values: numbers, ...present(extras) };
    return present(Object.entries(checkGrid(given as Grid))) as unknown as Grid;
  } catch (error) {
    reading.relay({}, error, "data");
  }
}

function numbersOf(cells: unknown[], width: number, reading: Reading): Grid["values"] {
  if (cells.length === 0) return new Float64Array(0);
  const matrix = new Matrix(reading, new CellReader(reading), plainColumns(width));
  for (let at = 0; at < cells.length; at += width)
    matrix.add({ cells: cells.slice(at, at + width), line: at / width + 1 });
  return matrix.finish().values;
}

/** JSON has no dates, so an axis' dates are written as ISO text. */
function withDates(axis: unknown): unknown {
  if (!isRecord(axis)) return axis;
  const clock = new Clock("grid", {
    timeZone: typeof axis.timeZone === "string" ? axis.timeZone : undefined,
  });
  const revive = (value: unknown): unknown =>
    typeof value === "string" ? new Date(clock.instant(value)) : value;
  const places = ["extent", "edges", "starts"].flatMap((key) =>
    Array.isArray(axis[key]) ? [[key, axis[key].map(revive)]] : [],
  );
  return { ...axis, ...Object.fromEntries(places) };
}

function present(entries: unknown[][]): Json {
  return Object.fromEntries(entries.filter(([, value]) => value != null));
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0;
}
