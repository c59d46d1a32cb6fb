export type { ReadInput } from "./input/source.ts";
export type { ReadAxis, ReadOptions } from "./options.ts";
export { readGrid } from "./read-grid.ts";
