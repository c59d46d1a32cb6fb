export { allEqual } from "./all-equal.ts";
export { compare } from "./compare.ts";
export { mod, type ModMode, type ModOptions } from "./mod.ts";
