export { sqlSource, type SqlSourceOptions } from "./sql-source.ts";
