import { check, checkKeys } from "../error/check.ts";
import { type DenseGrid, denseGrid } from "../grid/dense-grid.ts";
import type { Axis } from "../grid/axis.ts";
import type { GridInput } from "../grid/grid.ts";
import { checkArea } from "../grid/limits.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";

/** Arrays that we made, and so may write to. A caller's values are never changed. */
const owned = new WeakSet<NumberArray>();

/** The grid with a block of cells overwritten. */
export function patched(
  grid: DenseGrid,
  input: GridInput,
  at: { row: number; column: number },
): DenseGrid {
  checkKeys("patch", at, ["row", "column"]);
  const block = denseGrid(input);
  for (const [name, last] of [
    ["row", grid.height - block.height],
    ["column", grid.width - block.width],
  ] as const) {
    const fits = Number.isInteger(at[name]) && at[name] >= 0 && at[name] <= last;
    check(
      fits,
      `patch: ${name}`,
      `a whole number that keeps ${block.width} x ${block.height} cells inside ${grid.width} x ${grid.height}`,
      at[name],
    );
  }
  const values = owned.has(grid.values) ? grid.values : own(new Float64Array(grid.values));
  copyColumns(block, 0, values, grid.width, at.row * grid.width + at.column);
  const padding = grid.padding?.filter((index) => Number.isNaN(values[index]));
  return { ...grid, values, padding, wide: undefined };
}

/** The grid with columns added on the right, and how many columns that took off its left. */
export function appended(
  grid: DenseGrid,
  input: Values | GridInput,
  options: { window?: number },
): { grid: DenseGrid; dropped: number } {
  checkKeys("append", options, ["window"]);
  const isColumn =
    ArrayBuffer.isView(input) || (Array.isArray(input) && !(input[0] instanceof Object));
  const added = denseGrid(
    (isColumn ? { width: 1, height: (input as Values).length, values: input } : input) as GridInput,
  );
  const { window = grid.width } = options;
  check(Number.isInteger(window) && window > 0, "append: window", "a whole number above 0", window);
  const height = grid.width === 0 ? grid.height || added.height : grid.height;
  check(added.height === height, "append: the number of rows", String(height), added.height);

  const width = Math.min(window, grid.width + added.width);
  checkArea("grid", width, height);
  const dropped = grid.width + added.width - width;
  const values =
    owned.has(grid.values) && width === grid.width
      ? grid.values
      : own(new Float64Array(width * height));
  copyColumns(grid, Math.min(dropped, grid.width), values, width, 0);
  copyColumns(
    added,
    Math.max(0, dropped - grid.width),
    values,
    width,
    Math.max(0, grid.width - dropped),
  );
  const labelsOf = (part: DenseGrid): readonly string[] =>
    part.columnLabels ?? Array<string>(part.width).fill("");
  const columnLabels =
    (grid.columnLabels ?? added.columnLabels) &&
    [...labelsOf(grid), ...labelsOf(added)].slice(dropped);
  const xAxis = grid.xAxis && rolled(grid.xAxis, grid.width, dropped, width);
  return {
    grid: {
      ...grid,
      width,
      height,
      values,
      columnLabels,
      xAxis,
      padding: undefined,
      wide: undefined,
    },
    dropped,
  };
}

/** An axis over `before` columns, moved on by `dropped` and made to span `after`. */
export function rolled(axis: Axis, before: number, dropped: number, after: number): Axis {
  const { extent, type, ticks } = axis;
  const moved = ticks
    ? { ...axis, ticks: ticks.map((tick) => ({ ...tick, at: tick.at - dropped })) }
    : axis;
  if (!extent || before === 0 || type === "log" || type === "symlog") return moved;
  const edge = (column: number): number =>
    +extent[0] + ((+extent[1] - +extent[0]) * column) / before;
  const kind = extent[0] instanceof Date ? { type: type ?? "time" } : {};
  return { ...moved, ...kind, extent: [edge(dropped), edge(dropped + after)] };
}

function own(values: Float64Array): Float64Array {
  owned.add(values);
  return values;
}

/** Copies the columns of `from`, starting at `first`, into rows that are `stride` long. */
function copyColumns(
  from: DenseGrid,
  first: number,
  to: NumberArray,
  stride: number,
  offset: number,
): void {
  for (let row = 0; row < from.height; row++) {
    const [start, end] = [row * from.width + first, (row + 1) * from.width];
    if (to === from.values) to.copyWithin(offset + row * stride, start, end);
    else to.set(from.values.subarray(start, end), offset + row * stride);
  }
}
