import { isRecord } from "../../../error/check.ts";
import { isList } from "../../../error/rules.ts";
import { show } from "../../../error/show.ts";
import { checkGrid } from "../../../grid/check/check-grid.ts";
import { plainGrid } from "../../../grid/dense-grid.ts";
import type { Grid } from "../../../grid/grid.ts";
import { checkPanels, isPanels, type Panels } from "../../../grid/panels.ts";
import { holdsWords } from "../../../grid/words.ts";
import { Clock } from "../../../time/clock.ts";
import { WideTable } from "../../assemble/wide-table.ts";
import { CellReader } from "../../cell/cell-reader.ts";
import { kindOf } from "../../cell/cell.ts";
import { pick } from "../../pick.ts";
import type { Reading } from "../../reading.ts";
import { plainColumns } from "../../region/columns.ts";

type Json = Record<string, unknown>;

/** Any other key is ignored: files carry their own details beside the values. */
const GRID_KEYS: Record<
  Exclude<keyof Grid, "width" | "height" | "values">,
  (value: unknown, cells: number) => unknown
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
  hasSeenOrder: (flag) => flag === true || undefined,
  title: (text) => (typeof text === "string" ? text : undefined),
  extras: (lists, cells) => {
    const isExtra = (list: unknown): boolean =>
      isList(list, (cell) => cell === null || typeof cell === "number") && list.length === cells;
    return isRecord(lists) && Object.values(lists).every(isExtra) ? lists : undefined;
  },
};

export function isGrid(json: Json): boolean {
  const isNested = Array.isArray(json.values) && Array.isArray(json.values[0]);
  return json.values !== undefined && (isNested || "width" in json || "height" in json);
}

/** Whether JSON is panels as `inspect --json` writes them. A dashboard's settings have panels too. */
export function arePanels(json: unknown): json is { panels: Json[]; columns?: number } {
  return (
    isPanels(json) &&
    isList(json.panels, (panel) => isRecord(panel) && isGrid(panel) && "width" in panel)
  );
}

/** Reads saved panels, or the one that the `table` option names by its title or number. */
export function readJsonPanels(
  { panels, columns }: { panels: Json[]; columns?: number },
  reading: Reading,
): Grid | Panels {
  if (reading.table !== undefined) {
    const parts = panels.map((json) => ({
      name: typeof json.title === "string" ? json.title : "",
      merit: 1,
      json,
    }));
    return readJsonGrid(pick("panel", parts, reading).json, reading);
  }
  const data = {
    panels: panels.map((json) => readJsonGrid(json, reading)),
    ...(columns !== undefined && { columns }),
  };
  reading.checkSize(
    {},
    1,
    data.panels.reduce((cells, { values }) => cells + values.length, 0),
  );
  try {
    checkPanels(data);
    return data;
  } catch (error) {
    reading.relay({}, error, "data");
  }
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
    const keys = Object.entries(GRID_KEYS).map(([key, revive]) => [
      key,
      revive(json[key], cells.length),
    ]);
    return plainGrid(checkGrid({ width, height, values: numbers, ...present(keys) } as Grid));
  } catch (error) {
    reading.relay({}, error, "data");
  }
}

function numbersOf(cells: unknown[], width: number, reading: Reading): Grid["values"] {
  if (cells.length === 0) return new Float64Array(0);
  const matrix = new WideTable(reading, new CellReader(reading), plainColumns(width));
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
