import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import { PagedArray } from "../../shape/records/paged-array.ts";
import { CellReader } from "../cell/cell-reader.ts";
import type { TextInput } from "../input/text.ts";
import type { Reading } from "../reading.ts";
import { spacedRows } from "./delimited/delimited.ts";

// The format is described at https://math.nist.gov/MatrixMarket/formats.html.
const BANNER =
  /^%%MatrixMarket matrix (array|coordinate) (real|double|integer|unsigned-integer|pattern|complex) (general|symmetric|skew-symmetric|hermitian)$/i;

/** Reads a dense or a sparse Matrix Market file. A cell that is not listed is 0. */
export async function readMatrixMarket(text: TextInput, reading: Reading): Promise<Grid> {
  reading.expectMatrix("a Matrix Market file");
  const [, layout, field, symmetry] =
    BANNER.exec(text.head.slice(0, 200).split("\n")[0].trim().replace(/\s+/g, " ").toLowerCase()) ??
    [];
  if (!layout) {
    const example = '"%%MatrixMarket matrix coordinate real general"';
    reading.fail(
      { line: text.line },
      `a Matrix Market file must start with a line such as ${example}, which says how to read it.`,
    );
  }
  if (field === "complex")
    reading.fail({}, "the Matrix Market file holds complex numbers. Save their magnitudes.");
  const isDense = layout === "array";
  const mirror = symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? -1 : 1;
  const reader = new CellReader(reading, { decimal: "." });
  // The header may lie, so the matrix is allocated only once all its entries have arrived.
  const entries = new PagedArray(0);
  const fields = isDense ? 1 : field === "pattern" ? 2 : 3;
  let size: { width: number; height: number; count: number } | undefined;
  let found = 0;
  for await (const rows of spacedRows(text, reading)) {
    for (const { cells, line } of rows) {
      if (cells.length === 0 || cells[0].startsWith("%")) continue;
      if (!size) {
        size = sizeOf(cells, isDense, mirror, line, reading);
        continue;
      }
      if (cells.length !== fields)
        reading.fail({ line }, `an entry must have ${fields} fields, not ${cells.length}.`);
      if (found === size.count)
        reading.fail(
          { line },
          `there are more entries than the ${size.count} that the header gives.`,
        );
      if (!isDense) {
        const [row, column] = cells.map(Number);
        if (!isIndex(row, size.height) || !isIndex(column, size.width)) {
          reading.fail(
            { line },
            `${show(cells.slice(0, 2))} is not a cell of a ${size.height} x ${size.width} matrix.`,
          );
        }
        entries.set(2 * found + 1, (row - 1) * size.width + column - 1);
      }
      entries.set(
        isDense ? found : 2 * found,
        field === "pattern" ? 1 : reader.number(cells.at(-1), { line }),
      );
      found++;
    }
  }
  if (!size || found < size.count)
    reading.fail(
      {},
      `the Matrix Market file is cut short: it has ${found} of ${size?.count ?? "its"} entries.`,
    );

  const { width, height } = size;
  const values = new Float64Array(width * height);
  const put = (row: number, column: number, value: number): void => {
    values[row * width + column] += value;
    if (mirror !== 0 && row !== column) values[column * width + row] += mirror * value;
  };
  // A dense file runs down each column, and holds only the lower triangle of a symmetric matrix.
  for (let column = 0, next = 0; isDense && column < width; column++) {
    const top = mirror === 0 ? 0 : column + Number(mirror < 0);
    for (let row = top; row < height; row++) put(row, column, entries.get(next++));
  }
  for (let i = 0; !isDense && i < found; i++) {
    const cell = entries.get(2 * i + 1);
    put(Math.floor(cell / width), cell % width, entries.get(2 * i));
  }
  entries.release();
  return { width, height, values };
}

function sizeOf(
  cells: readonly string[],
  isDense: boolean,
  mirror: number,
  line: number,
  reading: Reading,
) {
  const [height, width, listed] = cells.map(Number);
  if (cells.length !== (isDense ? 2 : 3) || !cells.every((cell) => /^\d+$/.test(cell))) {
    reading.fail(
      { line },
      `this line must give the rows, the columns${isDense ? "" : " and the entries"} of the Matrix Market file.`,
    );
  }
  if (mirror !== 0 && width !== height)
    reading.fail({ line }, "a symmetric matrix must be square.");
  reading.checkSize({ line }, width, height);
  const stored = mirror === 0 ? width * height : (width * (width + mirror)) / 2;
  return { width, height, count: isDense ? stored : listed };
}

function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 1 && value <= count;
}
