export { toPNG } from "./to-png.ts";
