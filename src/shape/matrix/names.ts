// Apart from the code, so that the command can list them without loading it.

export const LINES = ["row", "column"] as const;
export type Line = (typeof LINES)[number];

export const NORMALIZATIONS = ["zscore", "share"] as const;

export const CORRELATIONS = ["pearson", "spearman"] as const;

export const DISTANCES = ["euclidean", "manhattan", "correlation", "cosine"] as const;

/** How far apart two rows or columns are. The last two are 1 minus that likeness. */
export type Distance = (typeof DISTANCES)[number];

export const LINKAGES = ["average", "complete", "single", "ward"] as const;

/** How the distance between two clusters follows from those between their members. */
export type Linkage = (typeof LINKAGES)[number];
