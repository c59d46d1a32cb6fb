import { isRecord } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { suggest } from "../error/suggest.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { isNumberArray, isValues } from "../kernel/doubles.ts";
import { type Grid, type GridInput, type Measure, STATISTICS } from "./grid.ts";
import { checkArea } from "./limits.ts";
import { checkCategories, checkIndices, holdsWords, indexWords } from "./words.ts";

/** A checked grid whose values the kernels can read. */
export interface DenseGrid extends Grid {
  values: NumberArray;
  /** The values as given, when some are integers that a double would round. */
  wide?: Values;
  /** Whether `categories` are merely in the order in which their words came. */
  hasSeenOrder?: boolean;
  /** 1 for each missing cell that stays unpainted: padding, and what a mask hides. */
  blank?: Uint8Array;
}

/** Checks a caller's grid. A typed array of numbers is shared; anything else is copied. */
export function denseGrid(input: GridInput): DenseGrid {
  if (Array.isArray(input)) return fromRows(input);
  if (!isRecord(input) || !isValues(input.values)) {
    fail(`a grid is { width, height, values } or an array of rows, not ${show(input)}.`);
  }
  const { width, height, values, rowLabels, columnLabels, xAxis, yAxis, padding } = input as Grid;
  const { categories, measure, tracks, calendar } = input as Grid;
  checkCount("width", width);
  checkCount("height", height);
  checkArea("grid", width, height);
  if (values.length !== width * height) {
    fail(`${width} x ${height} cells need ${width * height} values, not ${values.length}.`);
  }
  if (categories !== undefined) checkCategories(categories);
  checkMeasure(measure);
  // A grid that is checked a second time keeps what the first check found.
  const { wide, hasSeenOrder } = input as DenseGrid;
  const cells = isNumberArray(values)
    ? { values, wide }
    : readCells([values], width, height, categories);
  if (categories) checkIndices(cells.values, width, categories.length);
  checkPadding(padding, cells.values);
  return {
    width,
    height,
    categories,
    hasSeenOrder,
    ...cells,
    rowLabels: checkedLabels("rowLabels", rowLabels, height),
    columnLabels: checkedLabels("columnLabels", columnLabels, width),
    xAxis,
    yAxis,
    padding,
    measure,
    tracks,
    calendar,
  };
}

function fromRows(rows: readonly Values[]): DenseGrid {
  const width = rows[0]?.length ?? 0;
  for (const [index, row] of rows.entries()) {
    if (!isValues(row)) fail(`row ${index} is ${show(row)}, not an array of values.`);
    if (row.length !== width) {
      fail(`the rows are ragged: row ${index} has ${row.length} values, and row 0 has ${width}.`);
    }
  }
  checkArea("grid", width, rows.length);
  return { width, height: rows.length, ...readCells(rows, width, rows.length) };
}

function readCells(
  parts: readonly Values[],
  width: number,
  height: number,
  known?: readonly string[],
): Pick<DenseGrid, "values" | "wide" | "categories" | "hasSeenOrder"> {
  if (!holdsWords(parts, known)) return copyCells(parts, width, height);
  return { ...indexWords(parts, width * height, known), hasSeenOrder: !known };
}

function copyCells(
  parts: readonly Values[],
  width: number,
  height: number,
): Pick<DenseGrid, "values" | "wide"> {
  const values = new Float64Array(width * height);
  let isRounded = false;
  let at = 0;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++, at++) {
      const value = part[i];
      if (typeof value === "number") values[at] = value;
      else if (value == null) values[at] = NaN;
      else if (typeof value === "bigint") {
        values[at] = Number(value);
        isRounded ||= !Number.isSafeInteger(values[at]);
      } else {
        fail(
          `row ${Math.floor(at / width)}, column ${at % width}: ${show(value)} is not a number.`,
        );
      }
    }
  }
  if (!isRounded) return { values };
  return { values, wide: parts.length === 1 ? parts[0] : parts.flatMap((part) => [...part]) };
}

function checkedLabels(
  name: string,
  labels: readonly unknown[] | undefined,
  count: number,
): string[] | undefined {
  if (labels == null) return undefined;
  if (!Array.isArray(labels)) fail(`${name} must be an array of text, not ${show(labels)}.`);
  if (labels.length !== count) fail(`${name} needs ${count} labels, not ${labels.length}.`);
  return Array.from(labels, (label: unknown, index) => {
    if (typeof label === "string" || typeof label === "number") return String(label);
    return fail(`${name}[${index}] must be text, not ${show(label)}.`);
  });
}

function checkPadding(padding: readonly number[] | undefined, values: NumberArray): void {
  if (padding === undefined) return;
  const isMissing = (index: number): boolean =>
    Number.isInteger(index) && Number.isNaN(values[index]);
  if (!Array.isArray(padding) || !padding.every(isMissing)) {
    fail("padding must list the indices of missing cells.");
  }
}

function checkMeasure(measure: Measure | undefined): void {
  if (measure === undefined) return;
  if (!isRecord(measure)) fail(`measure must be { field, statistic }, not ${show(measure)}.`);
  const { field = "", statistic = "sum" } = measure as Measure;
  if (typeof field !== "string") fail(`measure.field must be text, not ${show(field)}.`);
  if (!STATISTICS.includes(statistic)) {
    fail(`measure.statistic cannot be ${show(statistic)}. ${suggest(statistic, STATISTICS)}`);
  }
}

function checkCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 0) {
    fail(`${name} must be a whole number of 0 or more, not ${show(count)}.`);
  }
}

function fail(cause: string): never {
  throw new FairheatError("data", `grid: ${cause}`);
}
