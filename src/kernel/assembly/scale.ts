// The module that fits scales and maps values to levels. ../scale-module.ts gives its types.
export { followCurve } from "./curve";
export { followCycle } from "./cycle";
export { tally } from "./histogram";
export { listDoubts, lookUp, markMissing, resolveDoubts, shiftToLevels } from "./map";
export { range } from "./range";
export { findBins, project } from "./projection";
