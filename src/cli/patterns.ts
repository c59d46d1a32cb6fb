import type { Grid } from "../grid/grid.ts";
import { mapPanels, type Panels } from "../grid/panels.ts";
import { cluster, correlate, normalize } from "../shape/matrix/index.ts";
import { transpose } from "../shape/transpose.ts";
import { pick } from "./flags/flag.ts";
import type { MatrixFlags } from "./flags/matrix-flags.ts";
import { withProgress } from "./terminal/progress.ts";
import type { Streams } from "./streams.ts";

type PatternFlags = MatrixFlags & { quiet?: boolean };

/** A grid or panels transposed, normalized and correlated, as far as the flags ask. */
export function derived<Data extends Grid | Panels>(
  input: Data,
  flags: PatternFlags,
  streams: Streams,
): Data {
  let data: Grid | Panels = flags.transpose ? transpose(input) : input;
  if (flags.normalize) data = normalize(data, flags.normalize);
  const method = flags.correlate;
  if (!method) return data as Data;
  return withProgress("Correlating", flags, streams, (onProgress) =>
    correlate(data, { method, onProgress }),
  ) as Data;
}

/** A grid or panels clustered, if the flags ask. */
export function clustered<Data extends Grid | Panels>(
  input: Data,
  flags: PatternFlags,
  streams: Streams,
): Data {
  if (!flags.cluster) return input;
  const rows = flags.cluster !== "columns";
  const columns = flags.cluster !== "rows";
  let data: Grid | Panels = input;
  if (rows && !flags.within) data = mapPanels(data, (grid) => groupsAsTrack(grid as Grid, "yAxis"));
  if (columns && !flags.within)
    data = mapPanels(data, (grid) => groupsAsTrack(grid as Grid, "xAxis"));
  // If only the columns are clustered, a single count must be theirs.
  const groups =
    flags.groups && !rows ? { columns: flags.groups.columns ?? flags.groups.rows } : flags.groups;
  const options = { rows, columns, groups, ...pick(flags, ["distance", "linkage", "within"]) };
  return withProgress("Clustering", flags, streams, (onProgress) =>
    cluster(data, { ...options, onProgress }),
  ) as Data;
}

/** Turns an axis's groups into a track. Clustering scatters them, which colours show better than gaps. */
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
