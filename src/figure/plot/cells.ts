import type { NumberArray, Value } from "../../kernel/arrays.ts";
import { reduceBlocks } from "../../kernel/reduce.ts";
import { workspace } from "../../kernel/workspace.ts";
import type { Bands } from "../axis/bands.ts";
import { type Codes, SPECIALS } from "../color/coloring.ts";
import type { Heatmap } from "../heatmap.ts";
import type { Plot } from "../layout/block.ts";

/** The painted area of a figure: blocks of cells on whole device pixels. */
export interface Cells {
  x: number;
  y: number;
  columns: Bands;
  rows: Bands;
  radius: number;
  /** The colour of each code. The last code is for what stays unpainted. */
  colors: Uint32Array;
  /** For each code, false if no pixel can have it. */
  mayOccur: boolean[];
  /** The codes of the blocks in some bands of rows, row by row. They last until the next call. */
  codes(start: number, end: number): Codes;
}

const reducedSpace = /* @__PURE__ */ workspace(Float64Array);
const spreadSpace = /* @__PURE__ */ workspace(Uint16Array);

/** The cells of a plot whose corner is at (x, y). */
export function cellsOf(heatmap: Heatmap, plot: Plot, x: number, y: number): Cells {
  const { grid, options, coloring, fitted } = heatmap;
  const [columns, rows] = [plot.x.bands, plot.y.bands];
  const hasHoles = columns.hasHoles || rows.hasHoles;
  const certain = {
    missing: hasHoles,
    blank: Boolean(grid.blank) || columns.hasGaps || rows.hasGaps,
  };
  return {
    x,
    y,
    columns,
    rows,
    radius: options.radius ? plot.pen.given(options.radius) : 0,
    colors: coloring.colors,
    mayOccur: [
      ...Array<boolean>(fitted.scale.levels).fill(true),
      ...SPECIALS.map(
        (special) =>
          certain[special as keyof typeof certain] || coloring.specials.includes(special),
      ),
    ],
    codes: (start, end) =>
      (hasHoles ? codesWithHoles : blockCodes)(
        heatmap,
        columns.cells,
        rows.cells.subarray(start, end + 1),
      ),
  };
}

/** The codes of the blocks between some boundaries of columns and of rows, which all differ. */
function blockCodes(heatmap: Heatmap, across: Int32Array, down: Int32Array): Codes {
  const { grid, fitted, coloring } = heatmap;
  const [top, bottom] = [down[0], down[down.length - 1]];
  const isUnreduced = across.length - 1 === grid.width && bottom - top === down.length - 1;
  const values = isUnreduced
    ? fitted.values.subarray(top * grid.width, bottom * grid.width)
    : reduceBlocks(
        fitted.values,
        grid.width,
        across,
        down,
        heatmap.reduce,
        fitted.center,
        reducedSpace,
      );
  const isWide = grid.wide && !fitted.per;
  const codes = coloring.encode(
    values,
    isWide ? wideLevels(heatmap, values, across, down) : undefined,
  );
  if (grid.blank) markBlanks(heatmap, grid.blank, across, down, codes);
  return codes;
}

/** As `blockCodes`, where a boundary that is repeated makes a hole, which is missing. */
function codesWithHoles(heatmap: Heatmap, across: Int32Array, down: Int32Array): Codes {
  const distinct = (bounds: Int32Array): Int32Array =>
    bounds.filter((at, i) => at !== bounds[i + 1]);
  const [width, height] = [across.length - 1, down.length - 1];
  const codes = spreadSpace(width * height).fill(heatmap.coloring.codeOf("missing"));
  if (down[0] === down[height]) return codes;
  const solid = blockCodes(heatmap, distinct(across), distinct(down));
  for (let row = 0, next = 0; row < height; row++) {
    if (down[row] === down[row + 1]) continue;
    for (let column = 0; column < width; column++) {
      if (across[column] !== across[column + 1]) codes[row * width + column] = solid[next++];
    }
  }
  return codes;
}

/** A block with no value stays unpainted if any of its cells is blank. */
function markBlanks(
  { grid, coloring }: Heatmap,
  blank: Uint8Array,
  across: Int32Array,
  down: Int32Array,
  codes: Codes,
): void {
  const [missing, unpainted] = [coloring.codeOf("missing"), coloring.codeOf("blank")];
  const width = across.length - 1;
  for (let row = 0; row < down.length - 1; row++) {
    for (let y = down[row]; y < down[row + 1]; y++) {
      for (let column = 0, block = row * width; column < width; column++, block++) {
        const end = y * grid.width + across[column + 1];
        for (let at = y * grid.width + across[column]; at < end && codes[block] === missing; at++) {
          if (blank[at]) codes[block] = unpainted;
        }
      }
    }
  }
}

/** The index of the cell that gives a block its colour. For a mean, the cell nearest to it. */
export function leadingCell(
  heatmap: Heatmap,
  columns: Pick<Bands, "cells">,
  rows: Pick<Bands, "cells">,
  column: number,
  row: number,
): number {
  const { grid, fitted } = heatmap;
  const across = columns.cells.subarray(column, column + 2);
  const down = rows.cells.subarray(row, row + 2);
  const [shown] = reduceBlocks(
    fitted.values,
    grid.width,
    across,
    down,
    heatmap.reduce,
    fitted.center,
  );
  let [best, least] = [down[0] * grid.width + across[0], Infinity];
  for (let y = down[0]; y < down[1]; y++) {
    for (let index = y * grid.width + across[0]; index < y * grid.width + across[1]; index++) {
      if (fitted.values[index] === shown) return index;
      const distance = Math.abs(fitted.values[index] - shown);
      if (distance < least) [best, least] = [index, distance];
    }
  }
  return best;
}

/** Levels from 64-bit integers as given: a modulo scale depends on the bits that a double drops. */
function wideLevels(
  heatmap: Heatmap,
  reduced: NumberArray,
  across: Int32Array,
  down: Int32Array,
): Uint8Array {
  const width = across.length - 1;
  const values = Array.from(reduced, (value, block): Value => {
    const index = leadingCell(
      heatmap,
      { cells: across },
      { cells: down },
      block % width,
      Math.floor(block / width),
    );
    return heatmap.grid.values[index] === value ? heatmap.grid.wide![index] : value;
  });
  return heatmap.fitted.scale.map(values, { missing: 0 });
}
