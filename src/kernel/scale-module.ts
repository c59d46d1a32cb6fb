import { SCALE_MODULE } from "./scale.generated.ts";
import { lazyModule, type Kind, type Module } from "./wasm.ts";

/** See assembly/scale.ts. */
interface ScaleExports {
  range(kind: Kind, count: number): number;
  shifted(count: number, shift: number, top: number): void;
  measure(kind: Kind, count: number, pivot: number, gain: number): number;
  followCurve(count: number, isRoot: boolean, offset: number, top: number): void;
  findBins(count: number, shift: number, first: number, last: number): void;
  lookUp(count: number): void;
  listDoubts(count: number): number;
  settle(kind: Kind, count: number, isGuided: boolean): void;
  markMissing(count: number, level: number): void;
  tally(kind: Kind, count: number, min: number, max: number): void;
  followCycle(
    kind: Kind,
    count: number,
    rate: number,
    phase: number,
    levels: number,
    isWholeSure: boolean,
  ): number;
}

export type ScaleModule = Module<ScaleExports>;

/** Apart from the fold module, so that a bundle of scales alone does not carry that. */
export const scaleModule = /* @__PURE__ */ lazyModule<ScaleExports>(SCALE_MODULE);
