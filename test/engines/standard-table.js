import { LEVELS } from "./cases.js";

export const CREATE_LEVEL = `CREATE TYPE level AS ENUM (${LEVELS.map(literal)})`;

/** Creates and fills a table in SQL that DuckDB and PostgreSQL share. */
export async function standardTable(query, types, name, columns, rows) {
  const quote = (text) => `"${text.replaceAll('"', '""')}"`;
  const entries = Object.entries(columns);
  const definitions = entries.map(([column, type]) => `${quote(column)} ${types[type]}`);
  await query(`CREATE TABLE ${quote(name)} (${definitions})`);
  const tuples = rows.map((row) => `(${entries.map(([column]) => literal(row[column]))})`);
  if (rows.length > 0) await query(`INSERT INTO ${quote(name)} VALUES ${tuples}`);
}

function literal(value) {
  if (value === null) return "NULL";
  return `'${(value instanceof Date ? value.toISOString() : String(value)).replaceAll("'", "''")}'`;
}
