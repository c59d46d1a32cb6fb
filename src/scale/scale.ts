import type { Values } from "../kernel/arrays.ts";

/** Which rule a scale follows. */
export type ScaleType =
  | "linear"
  | "log"
  | "sqrt"
  | "quantile"
  | "modulo"
  | "reverseLog"
  | "midpoint"
  | "split"
  | "symlog"
  | "diverging"
  | "threshold"
  | "equalize"
  | "naturalBreaks"
  | "fromD3";

/** The least and the greatest value of a scale, both included. */
export type Domain = readonly [lo: number, hi: number];

/**
 * A function that gives every number a level: a whole number from 0 to `levels - 1`, which a
 * palette turns into a colour. A scale never changes.
 */
export interface Scale {
  /** The level of a value, from 0 to `levels - 1`, or NaN for NaN. */
  (value: number | bigint): number;
  /** Which rule the scale follows. */
  readonly type: ScaleType;
  /** How many levels there are, from 2 to 256. */
  readonly levels: number;
  /** The values that the levels are spread over. For `modulo`, the first period. */
  readonly domain: Domain;
  /**
   * Where each level after the first starts: `edges[k - 1]` is the least double of level k or more.
   */
  readonly edges: readonly number[];
  /** The values of the domain that a level holds. */
  bucket(level: number): Bucket;
  /** The level of every value. Much faster than a call for each. */
  map(values: Values, options?: MapOptions): Uint8Array;
  /** The form that `restoreScale` reads, and so what `JSON.stringify` writes. */
  toJSON(): SavedScale;
}

/** The values that one level holds. */
export interface Bucket {
  /** The least value, included. */
  from: number;
  /** Where the next level starts, excluded. In the last level it is the domain's end, included. */
  to: number;
  /** The first and the last whole number, if the level holds any. */
  integers: readonly [first: number, last: number] | undefined;
}

/** Options of a scale's `map`. */
export interface MapOptions {
  /** An array to write the levels into, in place of a new one. It must be as long as the values. */
  into?: Uint8Array | Uint8ClampedArray;
  /** The level, from 0 to 255, for NaN, null and undefined. Without it they are an error. */
  missing?: number;
}

/** A scale as plain JSON: its type and its options, with every default written out. */
export interface SavedScale {
  /** The version of the format. */
  fairheat: 1;
  /** Which rule the scale follows. */
  type: ScaleType;
  /** How many levels there are. */
  levels: number;
  /** The domain as it was given. Every scale has one but `modulo`. */
  domain?: Domain;
  /** How far below an edge a value still counts as on it, if that was asked for. */
  tolerance?: number;
  /** True if pictures paint zeros in a colour of their own. */
  zeroApart?: boolean;
  /** True if the `nice` option rounded the edges, which are then saved too. */
  nice?: boolean;
  /** The `offset` option of `log` and `reverseLog`. */
  offset?: number;
  /** The `constant` option of `symlog`. */
  constant?: number;
  /** The neutral value of `diverging`, and of a `symlog` that has one. */
  center?: number;
  /** False for a `diverging` scale whose sides each stretch to their own end. */
  symmetric?: boolean;
  /** The `at` option of `midpoint` and `split`. */
  at?: number;
  /** How many levels of a `split` lie below `at`. */
  levelsBelow?: number;
  /** The type of the lower part of a `split`. */
  below?: ScaleType;
  /** The type of the upper part of a `split`. */
  above?: ScaleType;
  /** The distance after which the levels of `modulo` repeat. */
  period?: number;
  /** A value at which level 0 of `modulo` starts. */
  origin?: number;
  /** The edges, before any tolerance is applied. Left out if they follow from the other keys. */
  edges?: readonly number[];
}

/** Whether a value is a ready scale, and not a name, options or some other function. */
export function isScale(value: unknown): value is Scale {
  return typeof value === "function" && "edges" in value && "map" in value && "bucket" in value;
}
