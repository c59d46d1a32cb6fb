export type { SqlAggregate } from "./column.ts";
export type { SqlQuery } from "./select.ts";
export { type SqlAxis, sqlSource, type SqlSourceOptions } from "./sql-source.ts";
