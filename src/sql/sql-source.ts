import { check } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import type { Source } from "../grid/source.ts";
import {
  mayBeText,
  planOf,
  SIDES,
  SOURCE_RULES,
  storeSource,
  type SourceAxis,
} from "../shape/bin/store-source.ts";
import { clickhouse } from "./clickhouse.ts";
import { SqlColumn, SQL_AGGREGATES, type SqlAggregate } from "./column.ts";
import { duckdb } from "./duckdb.ts";
import { postgres } from "./postgres.ts";
import { selectWith, type SqlQuery, type Select } from "./select.ts";
import { SqlStore, type SqlTable } from "./sql-store.ts";

const OWNER = "sqlSource";
const DIALECTS = { duckdb, postgres, clickhouse };

/** A column's name, or an object with the name and how to bin it. */
export type SqlAxis = string | (SourceAxis<never> & { field: string });

/** Options of {@link sqlSource}. */
export interface SqlSourceOptions {
  /** The database whose SQL to write. */
  dialect: "duckdb" | "postgres" | "clickhouse";
  /**
   * Runs SQL text, and gives its rows as arrays or as objects. `signal` is aborted when they are no
   * longer wanted.
   */
  query: SqlQuery;
  /** The name of a table or a view, or its parts, such as `["analytics", "events"]`. */
  table: string | readonly string[];
  /** The column of positions across. */
  x: SqlAxis;
  /** The column of positions upwards. */
  y: SqlAxis;
  /** The column to aggregate. Without it, rows are counted. */
  value?: string;
  /** How the values in one cell combine. Default "sum". */
  aggregate?: SqlAggregate;
  /** A condition that rows must meet. It is SQL, and is sent as it is: never a visitor's text. */
  where?: string;
}

const OPTIONS: rule.Rules<SqlSourceOptions> = {
  dialect: rule.oneOf(...Object.keys(DIALECTS)),
  query: rule.is("a function from SQL to rows", (value) => typeof value === "function"),
  table: rule.checkedWhereUsed,
  ...SOURCE_RULES,
  value: rule.checkedWhereUsed,
  aggregate: rule.oneOf(...SQL_AGGREGATES),
  where: rule.is("a condition in SQL", (value) => rule.isText(value) && value.trim() !== ""),
};

/**
 * A source that has a database bin each window, so that only the cells move. It gives the grid
 * that `bin` would, and opens no connection of its own.
 *
 * @example
 * import { sqlSource } from "fairheat/sql";
 *
 * // A pool from pg.
 * declare const pool: { query(sql: string): Promise<{ rows: object[] }> };
 * const query = async (sql: string) => (await pool.query(sql)).rows;
 * const source = sqlSource({ dialect: "postgres", query, table: "requests", x: "time", y: "ms" });
 * const grid = await source({ width: 120, height: 40 });
 */
export function sqlSource(options: SqlSourceOptions): Source {
  rule.shaped(OPTIONS, `${OWNER}: `)(OWNER, options);
  for (const key of ["dialect", "query"] as const) OPTIONS[key](`${OWNER}: ${key}`, options[key]);
  const { query, value, aggregate = "sum", where } = options;
  const dialect = DIALECTS[options.dialect];
  const plan = planOf<never>(OWNER, options);
  const parts: unknown[] = [options.table].flat();
  check(parts.length > 0, `${OWNER}: table`, "a name", options.table);
  const name = parts.map((part) => dialect.quote(sqlName("table", part))).join(".");
  const fields = SIDES.map((side, i) => sqlName(side, plan.axes[i].field));
  if (value !== undefined) fields.push(sqlName("value", value));

  // The columns' types decide how to read them exactly, and how to write a bound that an index can use.
  async function describe(select: Select): Promise<SqlTable> {
    const asks = fields.map((field) => dialect.typeOf(dialect.quote(field), name));
    const [types] = await select(asks, "");
    check(types !== undefined, `${OWNER}: query's answer`, "the rows that the SQL selects", []);
    const [x, y, measured] = fields.map(
      (field, i) => new SqlColumn(dialect, field, String(types[i])),
    );
    return {
      dialect,
      name,
      where,
      columns: [x, y],
      types: [x, y].map((column, i) => typeOfAxis(plan.axes[i], column)),
      aggregate: measured?.aggregate(aggregate) ?? "count(*)",
      labels: [],
    };
  }

  let table: SqlTable | undefined;
  return storeSource(plan, async (signal) => {
    const select = selectWith(query, signal);
    table ??= await describe(select);
    return new SqlStore(table, select);
  });
}

function sqlName(option: string, name: unknown): string {
  // Some drivers end the query at a NUL, which no quoting can prevent.
  const isName = typeof name === "string" && name !== "" && !name.includes("\0");
  check(isName, `${OWNER}: ${option}`, "a name", name);
  return name;
}

function typeOfAxis(axis: SourceAxis<never>, { kind }: SqlColumn): SourceAxis<never>["type"] {
  if (kind === "text" && mayBeText(axis)) return "text";
  return axis.type ?? (kind === "time" ? "time" : "linear");
}
