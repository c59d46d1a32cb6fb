import { SCALE_MODULE } from "./scale.generated.ts";
import { lazyModule, type Kind, type Module } from "./wasm.ts";

/** The functions that assembly/scale.ts exports. Each works on the chunk that is in its memory. */
interface ScaleExports {
  range(kind: Kind, count: number): number;
  shiftToLevels(count: number, shift: number, top: number): void;
  project(kind: Kind, count: number, pivot: number, gain: number): number;
  followCurve(count: number, isRoot: boolean, offset: number, top: number): void;
  findBins(count: number, shift: number, first: number, last: number): void;
  lookUp(count: number): void;
  listDoubts(count: number): number;
  resolveDoubts(kind: Kind, count: number, usedLookup: boolean): void;
  markMissing(count: number, level: number): void;
  tally(kind: Kind, count: number, min: number, max: number): void;
  followCycle(
    kind: Kind,
    count: number,
    rate: number,
    phase: number,
    levels: number,
    trustsIntegers: boolean,
  ): number;
}

export type ScaleModule = Module<ScaleExports>;

/**
 * The kernels are split among several modules, so that a program that only uses scales bundles only
 * this one.
 */
export const scaleModule = /* @__PURE__ */ lazyModule<ScaleExports>(SCALE_MODULE);
