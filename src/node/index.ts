export { readGrid } from "./read/read-grid.ts";
export { toPNG } from "./to-png.ts";
