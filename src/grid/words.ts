import { refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import type { NumberArray } from "../kernel/arrays.ts";

/** The cells of a grid, as one list or as a list for each row. */
type CellRuns = readonly ArrayLike<unknown>[];

/** Whether some runs of cells hold words and nothing else. Text that spells a number is no word. */
export function holdsWords(parts: CellRuns, known?: readonly string[]): boolean {
  let hasWord = false;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++) {
      const cell = part[i];
      if (cell == null || cell === "" || Number.isNaN(cell)) continue;
      if (typeof cell !== "string" || (!known && Number.isFinite(+cell))) return false;
      hasWord = true;
    }
  }
  return hasWord;
}

/** Each word as its index among the `known` categories, or else among the words as first seen. */
export function indexWords(
  parts: CellRuns,
  count: number,
  known?: readonly string[],
): { values: Float64Array; categories: string[] } {
  const indices = new Map(known?.map((name, index) => [name, index]));
  const values = new Float64Array(count).fill(NaN);
  let at = 0;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++, at++) {
      const word = part[i];
      if (typeof word !== "string" || word === "") continue;
      if (!indices.has(word)) {
        if (known) refuse("grid", `${show(word)} is not one of the categories.`, "data");
        indices.set(word, indices.size);
      }
      values[at] = indices.get(word)!;
    }
  }
  return { values, categories: [...indices.keys()] };
}

export function checkCategories(categories: readonly string[]): void {
  const seen = new Set<unknown>();
  if (!Array.isArray(categories))
    refuse("grid", `categories must be a list, not ${show(categories)}.`, "data");
  for (const name of categories) {
    if (typeof name !== "string")
      refuse("grid", `a category must be text, not ${show(name)}.`, "data");
    if (seen.has(name)) refuse("grid", `categories lists ${show(name)} twice.`, "data");
    seen.add(name);
  }
}

/** Refuses a value that is neither missing nor the index of one of `count` categories. */
export function checkIndices(values: NumberArray, width: number, count: number): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value) || (Number.isInteger(value) && value >= 0 && value < count)) continue;
    const place = `row ${Math.floor(at / width)}, column ${at % width}`;
    refuse(
      "grid",
      `${place}: ${value} is not the index of one of the ${count} categories.`,
      "data",
    );
  }
}

/** Renumbers a grid's cells as indices into `categories`, which must include all of its own. */
export function withCategories<
  Cells extends { values: NumberArray; categories?: readonly string[] },
>(grid: Cells, categories: readonly string[]): Cells {
  const indices = new Map(categories.map((name, index) => [name, index]));
  const moved = (grid.categories ?? []).map((name) => indices.get(name)!);
  if (moved.every((index, old) => index === old)) return { ...grid, categories };
  const values = Float64Array.from(grid.values, (old) => moved[old] ?? NaN);
  return { ...grid, values, categories };
}
