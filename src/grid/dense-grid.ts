import { isRecord, refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import { suggest } from "../error/suggest.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { isNumberArray, isValues } from "../kernel/doubles.ts";
import { readCells, readExtras } from "./cells.ts";
import { currentAxis } from "./edited-axis.ts";
import { type Grid, type GridInput, type Measure, STATISTICS } from "./grid.ts";
import { checkArea } from "./limits.ts";
import { checkCategories, checkIndices } from "./words.ts";

/** A checked grid whose values the kernels can read. */
export interface DenseGrid extends Grid {
  values: NumberArray;
  extras?: Readonly<Record<string, NumberArray>>;
  /** The values as given, when some are integers that a double would round. */
  wide?: Values;
  /** 1 for each missing cell that stays unpainted: padding, and what a mask hides. */
  blank?: Uint8Array;
}

/**
 * An object that spells out even its optional keys. Code that rebuilds a grid returns this, so that
 * the compiler asks what becomes of any key that grids gain.
 */
export type EveryKey<Keys> = { [Key in keyof Required<Keys>]: Keys[Key] };

/**
 * Checks a caller's grid, except for its axes and tracks. A typed array of numbers is shared;
 * anything else is copied.
 */
export function denseGrid(input: GridInput): DenseGrid {
  if (Array.isArray(input)) return fromRows(input);
  if (!isRecord(input) || !isValues(input.values)) {
    const given = isRecord(input) && "panels" in input ? "{ panels }. Give one panel" : show(input);
    refuse(
      "grid",
      `a grid is { width, height, values } or an array of rows, not ${given}.`,
      "data",
    );
  }
  const grid = input as Grid;
  const { width, height, values, padding, categories, measure, tracks, calendar } = grid;
  checkCount("width", width);
  checkCount("height", height);
  checkArea("grid", width, height);
  if (values.length !== width * height) {
    const need = `${width} x ${height} cells need ${width * height} values`;
    refuse("grid", `${need}, not ${values.length}.`, "data");
  }
  if (categories !== undefined) checkCategories(categories);
  checkMeasure(measure);
  // A grid that is checked a second time keeps the wide values that the first check found.
  const cells = isNumberArray(values)
    ? { values, wide: (grid as DenseGrid).wide }
    : readCells([values], width, height, categories);
  if (categories) checkIndices(cells.values, width, categories.length);
  checkPadding(padding, cells.values);
  const rowLabels = readLabelList("rowLabels", grid.rowLabels, height);
  const columnLabels = readLabelList("columnLabels", grid.columnLabels, width);
  return {
    width,
    height,
    categories,
    hasSeenOrder: (categories && grid.hasSeenOrder === true) || undefined,
    ...cells,
    rowLabels,
    columnLabels,
    xAxis: currentAxis(grid.xAxis, width, columnLabels, calendar),
    yAxis: currentAxis(grid.yAxis, height, rowLabels, calendar),
    padding,
    measure,
    tracks,
    calendar,
    extras: readExtras(grid.extras, width, height),
    title: grid.title == null ? undefined : readText("title", grid.title),
  };
}

/** A grid to give to a caller: with its exact values, and without private or undefined keys. */
export function plainGrid({ wide, ...grid }: DenseGrid): Grid {
  return withoutUndefined({ ...grid, values: wide ?? grid.values, blank: undefined });
}

export function withoutUndefined<Keys extends object>(keys: Keys): Keys {
  const kept = {} as Keys;
  for (const key in keys) if (keys[key] !== undefined) kept[key] = keys[key];
  return kept;
}

function fromRows(rows: readonly Values[]): DenseGrid {
  const width = rows[0]?.length ?? 0;
  for (const [index, row] of rows.entries()) {
    if (!isValues(row)) {
      refuse("grid", `row ${index} is ${show(row)}, not an array of values.`, "data");
    }
    if (row.length !== width) {
      const lengths = `row ${index} has ${row.length} values, and row 0 has ${width}`;
      refuse("grid", `the rows are ragged: ${lengths}.`, "data");
    }
  }
  checkArea("grid", width, rows.length);
  return { width, height: rows.length, ...readCells(rows, width, rows.length) };
}

function readLabelList(name: string, labels: unknown, count: number): string[] | undefined {
  if (labels == null) return undefined;
  if (!Array.isArray(labels)) {
    refuse("grid", `${name} must be an array of text, not ${show(labels)}.`, "data");
  }
  if (labels.length !== count) {
    refuse("grid", `${name} needs ${count} labels, not ${labels.length}.`, "data");
  }
  return Array.from(labels, (label: unknown, index) =>
    typeof label === "string" ? label : readText(`${name}[${index}]`, label),
  );
}

function readText(name: string, text: unknown): string {
  if (typeof text === "string" || typeof text === "number") return String(text);
  refuse("grid", `${name} must be text, not ${show(text)}.`, "data");
}

function checkPadding(padding: readonly number[] | undefined, values: NumberArray): void {
  if (padding === undefined) return;
  const isMissing = (index: number): boolean =>
    Number.isInteger(index) && Number.isNaN(values[index]);
  if (!Array.isArray(padding) || !padding.every(isMissing)) {
    refuse("grid", "padding must list the indices of missing cells.", "data");
  }
}

function checkMeasure(measure: Measure | undefined): void {
  if (measure === undefined) return;
  if (!isRecord(measure)) {
    refuse("grid", `measure must be { field, statistic }, not ${show(measure)}.`, "data");
  }
  const { field = "", statistic = "sum" } = measure as Measure;
  if (typeof field !== "string") {
    refuse("grid", `measure.field must be text, not ${show(field)}.`, "data");
  }
  if (!STATISTICS.includes(statistic)) {
    const advice = suggest(statistic, STATISTICS);
    refuse("grid", `measure.statistic cannot be ${show(statistic)}. ${advice}`, "data");
  }
}

function checkCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 0) {
    refuse("grid", `${name} must be a whole number of 0 or more, not ${show(count)}.`, "data");
  }
}
