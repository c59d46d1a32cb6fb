const BITS = 3;
const MASK = (1 << BITS) - 1;
const TILE_CELLS = 1 << (2 * BITS);

/** Numbers a table's cells in square tiles, so that it can grow both ways without being moved. */
export class Tiles {
  /** The first cell of each tile that is in use, by tile row and tile column. */
  readonly #firsts: (number[] | undefined)[] = [];
  #count = 0;

  cellAt(column: number, row: number): number {
    const firsts = (this.#firsts[row >> BITS] ??= []);
    return (firsts[column >> BITS] ??= this.#count++ * TILE_CELLS) + withinTile(column, row);
  }

  /** The number of a cell, if its tile is in use. */
  find(column: number | undefined, row: number | undefined): number | undefined {
    if (column === undefined || row === undefined) return undefined;
    const first = this.#firsts[row >> BITS]?.[column >> BITS];
    return first === undefined ? undefined : first + withinTile(column, row);
  }
}

function withinTile(column: number, row: number): number {
  return ((row & MASK) << BITS) + (column & MASK);
}
