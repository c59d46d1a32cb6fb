import type { Survey } from "./fit/survey.ts";
import type { Domain, SavedScale, Scale } from "./scale.ts";

/**
 * How to space round ticks along a scale: by equal differences, by equal ratios, or along its
 * curve.
 */
export type TickSpacing = "even" | "log" | "curved";

/** What colour maps and legends need to know about a scale. With this, they never test its type. */
export interface ScaleTraits {
  /** The neutral value, if the levels diverge from one. */
  center?: number;
  /** Whether the levels start again after the domain, so that no value lies outside it. */
  isCyclic: boolean;
  /** Whether the two end levels go on for ever, so that the domain only says how to draw them. */
  isUnbounded: boolean;
  /**
   * Whether a reader can tell the scale from a legend's ticks, so that the legend need not name it.
   */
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

/**
 * What fitting, saving and legends need to know about one type of scale. kinds.ts lists them all.
 */
export interface ScaleKind<Options = object> {
  /** Builds the scale from its options, which it checks. Only a sampled scale reads `data`. */
  build(options: Options, data: Survey): Scale;
  /**
   * Where its edges come from: a "formula" of the domain, a "sample" of the data, or "given" by the
   * caller. A new domain would not move given edges.
   */
  edges: "formula" | "sample" | "given";
  /** Whether it takes no `domain` option. */
  hasNoDomain?: boolean;
  /** How many levels it has unless told otherwise. Default 256. */
  levels?(options: Options): number;
  /** How to space a legend's ticks, unless `traits` gives parts of its own. */
  spacing: TickSpacing;
  /** Fills in the options that the caller left out, once the domain is known. */
  fit?(options: Options & { domain: Domain }, data: Survey, isDomainFitted: boolean): Options;
  /** The centre, if its domain is widened to reach equally far on both sides of one. */
  mirror?(options: Options): number | undefined;
  /** Whether its options still make sense over another domain. By default they do. */
  suits?(options: Options, domain: Domain): boolean;
  /** Those of its traits that differ from the defaults in `traitsOf`. */
  traits?(saved: SavedScale, domain: Domain): Partial<ScaleTraits>;
}
