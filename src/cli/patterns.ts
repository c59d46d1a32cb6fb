import type { Grid } from "../grid/grid.ts";
import { cluster, correlate, normalize } from "../shape/matrix/index.ts";
import { pick } from "./flags/flag.ts";
import type { MatrixFlags } from "./flags/matrix-flags.ts";
import { withProgress } from "./terminal/progress.ts";
import type { Streams } from "./streams.ts";

type Flags = MatrixFlags & { quiet?: boolean };

/** The grid normalized, then correlated, as far as the flags ask. */
export function derived(input: Grid, flags: Flags, streams: Streams): Grid {
  const grid = flags.normalize ? normalize(input, flags.normalize) : input;
  const method = flags.correlate;
  if (!method) return grid;
  return withProgress("Correlating", flags, streams, (onProgress) =>
    correlate(grid, { method, onProgress }),
  );
}

/** The grid clustered, if the flags ask. */
export function clustered(input: Grid, flags: Flags, streams: Streams): Grid {
  if (!flags.cluster) return input;
  const [rows, columns] = [flags.cluster !== "columns", flags.cluster !== "rows"];
  let grid = input;
  if (rows) grid = groupsAsTrack(grid, "yAxis");
  if (columns) grid = groupsAsTrack(grid, "xAxis");
  // With only the columns clustered, one count can only be theirs.
  const groups =
    flags.groups && !rows ? { columns: flags.groups.columns ?? flags.groups.rows } : flags.groups;
  const options = { rows, columns, groups, ...pick(flags, ["distance", "linkage"]) };
  return withProgress("Clustering", flags, streams, (onProgress) =>
    cluster(grid, { ...options, onProgress }),
  );
}

/** Clustering scatters a file's own groups, and colours show that better than gaps do. */
function groupsAsTrack(grid: Grid, name: "xAxis" | "yAxis"): Grid {
  const { groups, ...axis } = grid[name] ?? {};
  if (!groups) return grid;
  const side = name === "xAxis" ? "top" : "left";
  const values = groups.map((group) => group || null);
  return {
    ...grid,
    [name]: axis,
    tracks: [...(grid.tracks ?? []), { side, type: "colors", values }],
  };
}
