import { codeOf, type Codes, SPECIALS } from "../../colormap/coloring.ts";
import type { Value } from "../../kernel/arrays.ts";
import type { Blocks, Pyramid } from "../../kernel/reduce/pyramid.ts";
import { reduceBlocks } from "../../kernel/reduce/reduce.ts";
import { workspace } from "../../kernel/workspace.ts";
import type { Bands } from "../axis/bands.ts";
import type { Plot } from "../layout/block.ts";
import type { PreparedCells } from "../prepare-cells.ts";
import { type Glyphs, glyphsOf } from "./glyphs.ts";
import { leadingCells, withoutHoles } from "./leading-cell.ts";

/**
 * The cells of a plot, ready to paint. They are grouped into blocks, each of which is one band of
 * rows by one band of columns, covers whole device pixels and has one colour. A block is a single
 * cell unless cells are smaller than a pixel.
 */
export interface Cells {
  x: number;
  y: number;
  columns: Bands;
  rows: Bands;
  radius: number;
  /** Set if cells are painted as circles, at sizes or with opacities. */
  glyphs?: Glyphs;
  /** The colour of each code. The last code is for what stays unpainted. */
  colors: Uint32Array;
  /** For each code, false if no pixel can have it. */
  mayOccur: boolean[];
  /**
   * The codes of the blocks in the bands of rows from `start` up to `end`, row by row. The next
   * call overwrites them.
   */
  codes(start: number, end: number): Codes;
}

const reducedSpace = /* @__PURE__ */ workspace(Float64Array);
const spreadSpace = /* @__PURE__ */ workspace(Uint16Array);

/** The cells of a plot whose corner is at (x, y). Undefined if its grid has none. */
export function cellsOf(
  heatmap: PreparedCells,
  plot: Plot,
  x: number,
  y: number,
): Cells | undefined {
  const { grid, options, colored } = heatmap;
  if (grid.values.length === 0) return undefined;
  const { colors, rule } = colored.coloring;
  const [columns, rows] = [plot.x.bands, plot.y.bands];
  const certain = {
    missing: columns.hasHoles || rows.hasHoles,
    blank: Boolean(grid.blank) || columns.hasGaps || rows.hasGaps,
  };
  return {
    x,
    y,
    columns,
    rows,
    radius: options.radius ? plot.context.cssPx(options.radius) : 0,
    glyphs: glyphsOf(heatmap, plot),
    colors,
    mayOccur: [
      ...Array<boolean>(rule.scale.levels).fill(true),
      ...SPECIALS.map(
        (special) => certain[special as keyof typeof certain] || colored.specials.includes(special),
      ),
    ],
    codes: codeReader(heatmap, columns, rows),
  };
}

/**
 * The same cells, read from a smaller copy of the grid, or undefined if that would not be much
 * quicker. A cell may then show one pixel away from its place, so this is for a picture that is
 * moving.
 */
export function coarseCells(
  cells: Cells,
  heatmap: PreparedCells,
  pyramid: Pyramid,
): Cells | undefined {
  const { columns, rows } = cells;
  // Glyphs need to know which cell gave a block its colour, and a smaller copy does not record
  // that.
  const coarseBlocks = cells.glyphs ? undefined : pyramid.coarseBlocks(columns.cells, rows.cells);
  return coarseBlocks && { ...cells, codes: codeReader(heatmap, columns, rows, coarseBlocks) };
}

/**
 * Makes the `codes` function of some cells. If `coarseBlocks` are given, it reduces those in place
 * of the grid.
 */
function codeReader(
  heatmap: PreparedCells,
  columns: Bands,
  rows: Bands,
  coarseBlocks?: Blocks,
): Cells["codes"] {
  const { grid, colored } = heatmap;
  const all = {
    values: colored.values,
    stride: grid.width,
    columns: columns.cells,
    rows: rows.cells,
  };
  const hasHoles = columns.hasHoles || rows.hasHoles;
  const isWide = grid.wide !== undefined && colored.hasOwnValues && !coarseBlocks;
  return (start, end) => {
    const cut = (blocks: Blocks): Blocks => ({
      ...blocks,
      rows: blocks.rows.subarray(start, end + 1),
    });
    const solid = (blocks: Blocks): Blocks => (hasHoles ? withoutHoles(cut(blocks)) : cut(blocks));
    const codes = blockCodes(heatmap, solid(coarseBlocks ?? all), isWide);
    if (grid.blank) markBlanks(heatmap, grid.blank, solid(all), codes, coarseBlocks !== undefined);
    return hasHoles ? withHoles(heatmap, cut(all), codes) : codes;
  };
}

/** The codes of some blocks, each of which has a cell. */
function blockCodes(heatmap: PreparedCells, blocks: Blocks, isWide: boolean): Codes {
  const { values, stride, columns, rows } = blocks;
  const { colored } = heatmap;
  const { reduce } = colored.coloring;
  const [top, bottom] = [rows[0], rows[rows.length - 1]];
  const isUnreduced = columns.length - 1 === stride && bottom - top === rows.length - 1;
  const shown = isUnreduced
    ? values.subarray(top * stride, bottom * stride)
    : reduceBlocks(values, stride, columns, rows, reduce, colored.pivot, reducedSpace);
  return colored.encode(shown, isWide ? wideLevels(heatmap, blocks) : undefined);
}

/**
 * Puts back the holes that `withoutHoles` took out. `solid` has the codes of the other blocks, and
 * a hole is painted as missing.
 */
function withHoles({ colored }: PreparedCells, { columns, rows }: Blocks, solid: Codes): Codes {
  const [width, height] = [columns.length - 1, rows.length - 1];
  const codes = spreadSpace(width * height).fill(codeOf(colored.coloring.rule.scale, "missing"));
  for (let row = 0, next = 0; row < height; row++) {
    if (rows[row] === rows[row + 1]) continue;
    for (let column = 0; column < width; column++) {
      if (columns[column] !== columns[column + 1]) codes[row * width + column] = solid[next++];
    }
  }
  return codes;
}

/**
 * A block with no value is left unpainted, and not painted as missing, if any of its cells is
 * blank. For speed, a draft looks only at the block's corners.
 */
function markBlanks(
  { colored }: PreparedCells,
  blank: Uint8Array,
  { stride, columns, rows }: Blocks,
  codes: Codes,
  isDraft: boolean,
): void {
  const { scale } = colored.coloring.rule;
  const [missing, unpainted] = [codeOf(scale, "missing"), codeOf(scale, "blank")];
  function hasBlank(left: number, right: number, top: number, bottom: number): boolean {
    const across = (isDraft && right - left - 1) || 1;
    const down = (isDraft && bottom - top - 1) || 1;
    for (let y = top; y < bottom; y += down) {
      for (let x = left; x < right; x += across) if (blank[y * stride + x]) return true;
    }
    return false;
  }
  for (let y = 0, block = 0; y < rows.length - 1; y++) {
    for (let x = 0; x < columns.length - 1; x++, block++) {
      if (codes[block] !== missing) continue;
      if (hasBlank(columns[x], columns[x + 1], rows[y], rows[y + 1])) codes[block] = unpainted;
    }
  }
}

/** The index of the cell that gives one block its colour. */
export function leadingCell(
  { colored }: PreparedCells,
  columns: Pick<Bands, "cells">,
  rows: Pick<Bands, "cells">,
  column: number,
  row: number,
): number {
  const across = columns.cells.subarray(column, column + 2);
  return leadingCells(colored, across, rows.cells.subarray(row, row + 2))[0];
}

/**
 * The levels of some blocks, from the grid's 64-bit integers in full. A modulo scale depends on
 * their low bits, which a double drops.
 */
function wideLevels({ grid, colored }: PreparedCells, blocks: Blocks): Uint8Array {
  const { coloring, pivot } = colored;
  const { values, stride, columns, rows } = blocks;
  const leaders = leadingCells(colored, columns, rows);
  const shown = Array.from(
    reduceBlocks(values, stride, columns, rows, coloring.reduce, pivot),
    (value, block): Value =>
      grid.values[leaders[block]] === value ? grid.wide![leaders[block]] : value,
  );
  return coloring.rule.scale.map(shown, { missing: 0 });
}
