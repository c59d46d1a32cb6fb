const BITS = 3;
const MASK = (1 << BITS) - 1;
const TILE_CELLS = 1 << (2 * BITS);

/** The ids of some keys, in order. A key that no record has is undefined. */
type KeyIds = readonly (number | undefined)[];

/** Numbers the cells of tables in square tiles, so that they can grow both ways without being moved. */
export class Tiles {
  /** The first cell of each tile that is in use, by panel, tile row and tile column. */
  readonly #firsts: (number[] | undefined)[][] = [];
  #count = 0;

  cellAt(panel: number, column: number, row: number): number {
    const first = this.#firsts[panel]?.[row >> BITS]?.[column >> BITS];
    return (first ?? this.#addTile(panel, column, row)) + withinTile(column, row);
  }

  /** What `get` gives for each cell of a panel, row by row. A cell in an unused tile is NaN. */
  read(panel: number, columns: KeyIds, rows: KeyIds, get: (cell: number) => number): Float64Array {
    const values = new Float64Array(columns.length * rows.length).fill(NaN);
    for (const [i, row] of rows.entries()) {
      const firsts = row === undefined ? undefined : this.#firsts[panel]?.[row >> BITS];
      for (let j = 0; firsts && j < columns.length; j++) {
        const column = columns[j];
        const first = column === undefined ? undefined : firsts[column >> BITS];
        if (first !== undefined)
          values[i * columns.length + j] = get(first + withinTile(column!, row!));
      }
    }
    return values;
  }

  #addTile(panel: number, column: number, row: number): number {
    const firsts = ((this.#firsts[panel] ??= [])[row >> BITS] ??= []);
    return (firsts[column >> BITS] = this.#count++ * TILE_CELLS);
  }
}

function withinTile(column: number, row: number): number {
  return ((row & MASK) << BITS) + (column & MASK);
}
