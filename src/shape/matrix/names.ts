// These names have a file of their own, so that the command can list them without loading the code.

export { type Line, LINES } from "../../grid/lines.ts";

export const NORMALIZATIONS = ["zscore", "share"] as const;

export const CORRELATIONS = ["pearson", "spearman"] as const;

export const DISTANCES = [
  "euclidean",
  "manhattan",
  "correlation",
  "cosine",
  "precomputed",
] as const;

/**
 * How far apart two rows or columns are. "correlation" is 1 minus Pearson's r, and "cosine" 1 minus
 * the cosine. With "precomputed", the grid's own values are the distances.
 */
export type Distance = (typeof DISTANCES)[number];

export const LINKAGES = ["average", "complete", "single", "ward"] as const;

/** How the distance between two clusters follows from those between their members. */
export type Linkage = (typeof LINKAGES)[number];
