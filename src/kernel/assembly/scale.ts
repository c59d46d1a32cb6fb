// The module for fitting a scale and mapping by it. ../scale-module.ts gives its types.
export { followCurve } from "./curve";
export { followCycle } from "./cycle";
export { tally } from "./histogram";
export { listDoubts, lookUp, markMissing, settle, shifted } from "./map";
export { range } from "./range";
export { findBins, measure } from "./projection";
