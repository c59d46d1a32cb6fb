export { cluster, type ClusterOptions } from "./cluster/cluster.ts";
export { correlate, type CorrelateOptions } from "./correlate.ts";
export { difference, type DifferenceOptions } from "./difference.ts";
export { normalize, type NormalizeOptions } from "./normalize.ts";
export type { Distance, Linkage } from "./names.ts";
