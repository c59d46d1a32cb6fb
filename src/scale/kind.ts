import type { Survey } from "./fit/survey.ts";
import type { Domain, SavedScale, Scale } from "./scale.ts";

/** How round values are spread along a scale: by equal differences, by equal ratios, or neither. */
export type TickSpacing = "even" | "log" | "curved";

/** What colour maps and legends need to know of a scale, so that they never test its type. */
export interface ScaleTraits {
  /** The neutral value, if the levels diverge from one. */
  center?: number;
  /** Whether the levels start again after the domain, so that no value lies outside it. */
  isCyclic: boolean;
  /** Whether the two end levels reach without end, and the domain only says how to draw them. */
  isUnbounded: boolean;
  /** Whether a legend's ticks say all about the scale, so that it need not be named. */
  isSelfEvident: boolean;
  /** Whether zeros are painted in a colour of their own. */
  isZeroApart: boolean;
  /** The parts of the domain, from low to high, and how to space ticks along each. */
  parts: readonly { domain: Domain; spacing: TickSpacing }[];
  /** A value that a legend always labels. */
  landmark?: number;
  /** A value at which one formula gives way to another. A legend breaks its bar there. */
  joint?: number;
}

/** All that is particular to one type of scale. kinds.ts lists them. */
export interface ScaleKind<Options = object> {
  /** Builds the scale from its options, which it checks. Only a sampled scale reads `data`. */
  build(options: Options, data: Survey): Scale;
  /**
   * Where its edges come from. A "formula" works them out from the domain, and a "sample" from the
   * data. "given" edges are the caller's own, so a new domain would not move them.
   */
  edges: "formula" | "sample" | "given";
  /** Whether it takes no `domain` option. */
  hasNoDomain?: boolean;
  /** How many levels it has unless told otherwise. Default 256. */
  levels?(options: Options): number;
  spacing: TickSpacing;
  /** Fills in the options that are still open, once the domain is known. */
  fit?(options: Options & { domain: Domain }, data: Survey, isDomainFitted: boolean): Options;
  /** The value about which its domain is mirrored, if there is one. */
  mirror?(options: Options): number | undefined;
  /** Whether its options still make sense over another domain. By default they do. */
  suits?(options: Options, domain: Domain): boolean;
  /** The traits in which it differs from the usual. */
  traits?(saved: SavedScale, domain: Domain): Partial<ScaleTraits>;
}
