import { refuse } from "../../../error/check.ts";
import { show } from "../../../error/show.ts";
import type { DenseGrid } from "../../../grid/dense-grid.ts";
import type { Metric } from "../distances.ts";
import { cellName, isSameValue, rescale, type Vectors, vectorsOf } from "../vectors.ts";

/**
 * Takes a grid as the distances between its rows. Either triangle may be missing, and the diagonal is
 * ignored. Each vector is one row's distances to all the others, so the metric only looks them up.
 */
export function precomputed(grid: DenseGrid): { vectors: Vectors; metric: Metric } {
  const { width, height, rowLabels = [], columnLabels = [] } = grid;
  const owner = 'cluster: distance "precomputed"';
  if (width !== height) refuse(owner, `the grid must be square, not ${width} x ${height}.`, "data");
  // The same names in two orders would pair the wrong things. Other names may be short forms.
  const columns = new Set(columnLabels);
  const stray = rowLabels.find((label, i) => columns.has(label) && columnLabels[i] !== label);
  if (stray !== undefined) {
    const cause = `${show(stray)} is not in the same place among the rows as among the columns.`;
    refuse(owner, `${cause} Give both one order, with sortGrid.`, "data");
  }

  const vectors = vectorsOf("cluster", { ...grid, measure: undefined }, "row");
  for (const [i, row] of vectors.entries()) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [row[j], vectors[j][i]];
      const distance = Number.isNaN(below) ? above : below;
      if (distance < 0 || !(Number.isNaN(above) || isSameValue(distance, above))) {
        const fault =
          distance < 0
            ? "but a distance cannot be negative"
            : `but the cell across the diagonal is ${above}`;
        refuse(owner, `${cellName(grid, i, j)} is ${distance}, ${fault}.`, "data");
      }
      row[j] = vectors[j][i] = distance;
    }
    row[i] = 0;
  }
  // A row with no distance to any other is set apart, as an empty row is by any other metric.
  for (const [i, row] of vectors.entries()) {
    if (row.every((distance, j) => j === i || Number.isNaN(distance))) row[i] = NaN;
  }
  const indices = new Map(vectors.map((vector, i) => [vector, i]));
  return { vectors, metric: { prepare: rescale, between: (a, b) => a[indices.get(b)!] } };
}
