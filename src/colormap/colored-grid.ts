import type { DenseGrid } from "../grid/dense-grid.ts";
import type { Measure } from "../grid/grid.ts";
import type { NumberArray } from "../kernel/arrays.ts";
import type { Pivot } from "../kernel/reduce/reduce.ts";
import type { Codes, Coloring, Finding, ScaledCells, Special } from "./coloring.ts";
import { encoderOf } from "./encode.ts";
import { findingsIn } from "./findings.ts";

const ABOUT_ZERO: Pivot = { center: 0, weightBelow: 1 };

/** A grid together with the colouring that paints it, which may have been fitted to other data. */
export interface ColoredGrid extends ScaledCells {
  coloring: Coloring;
  /** What `reduce: "extreme"` measures from. */
  pivot: Pivot;
  /**
   * Whether this grid contains something. `coloring.found` asks the same of the data that was
   * fitted.
   */
  has(finding: Finding): boolean;
  /** The kinds of special cell that it has. */
  specials: Special[];
  /**
   * The codes of some of its values. The next call overwrites them. Pass their `levels` if those
   * are already known.
   */
  encode(values: NumberArray, levels?: Uint8Array): Codes;
  /** One cell's level, which is NaN if it is missing, and its code. */
  cellAt(index: number): { level: number; code: number };
  /**
   * Whether `values` are the grid's own, and not levels. Only then do its 64-bit integers, in
   * `grid.wide`, apply.
   */
  hasOwnValues: boolean;
  /** What the values stand for. */
  measure?: Measure;
}

export function colorGrid(coloring: Coloring, given: DenseGrid): ColoredGrid {
  const { rule, apart } = coloring;
  const cells = rule.read(given);
  const { grid, values, range } = cells;
  const has = findingsIn(cells, rule, apart.includes("zero"));
  const specials = (["missing", "zero", "under", "over"] as const).filter((special) =>
    special === "missing" ? range.hasMissing : apart.includes(special) && has(special),
  );
  const encoder = encoderOf(coloring);
  const hasOwnValues = values === grid.values;
  return {
    ...cells,
    coloring,
    pivot: rule.pivot ?? ABOUT_ZERO,
    has,
    specials,
    encode: (some, levels) => encoder.many(some, specials.length > 0, levels),
    cellAt(index) {
      const value = (hasOwnValues ? grid.wide?.[index] : undefined) ?? values[index];
      return { level: rule.scale(value), code: encoder.one(value) };
    },
    hasOwnValues,
    measure: grid.measure ?? coloring.measure,
  };
}
