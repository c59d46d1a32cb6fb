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

/** An immutable rule that gives every number a level. */
export interface Scale {
  /** The level of a value, from 0 to `levels - 1`, or NaN for NaN. */
  (value: number | bigint): number;
  /** Which rule the scale follows. */
  readonly type: ScaleType;
  /** How many levels there are, from 2 to 256. */
  readonly levels: number;
  /** The values that the levels are spread over. For `modulo`, the first period. */
  readonly domain: Domain;
  /** `edges[k - 1]` is the least double whose level is k or more. */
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
  /** Receives the levels, in place of a new array. As long as the values. */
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
  /** Whether pictures paint zeros in a colour of their own, if so. */
  zeroApart?: boolean;
  /** Whether the edges were rounded, if so. They are then saved too. */
  nice?: boolean;
  /** Of `log` and `reverseLog`. */
  offset?: number;
  /** Of `symlog`. */
  constant?: number;
  /** Of `diverging`, and of a `symlog` that has one. */
  center?: number;
  /** Of a `diverging` whose sides each stretch to their own end. */
  symmetric?: boolean;
  /** Of `midpoint` and `split`. */
  at?: number;
  /** Of `split`. */
  levelsBelow?: number;
  /** Of `split`. */
  below?: ScaleType;
  /** Of `split`. */
  above?: ScaleType;
  /** Of `modulo`. */
  period?: number;
  /** Of `modulo`. */
  origin?: number;
  /** The edges before any tolerance is applied, unless they follow from the other keys. */
  edges?: readonly number[];
}

/** Whether a value is a ready scale, and not a name, options or some other function. */
export function isScale(value: unknown): value is Scale {
  return typeof value === "function" && "edges" in value && "map" in value && "bucket" in value;
}
