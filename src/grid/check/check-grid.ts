import { mergeAxis } from "./check-axis.ts";
import { checkTracks, trackValues } from "./check-tracks.ts";
import { type DenseGrid, denseGrid } from "../dense-grid.ts";
import type { GridInput } from "../grid.ts";

/** Checks all of a grid: its cells, and its axes and tracks too. */
export function checkGrid(input: GridInput): DenseGrid {
  const grid = denseGrid(input);
  const { tracks = [] } = grid;
  mergeAxis("xAxis", grid.width, grid.xAxis);
  mergeAxis("yAxis", grid.height, grid.yAxis);
  checkTracks("grid.tracks", tracks);
  tracks.forEach((track, i) => trackValues(`grid.tracks[${i}]`, track, grid));
  return grid;
}
