import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";

/** Runs SQL text, and gives its rows as arrays or as objects. */
export type SqlQuery = (
  sql: string,
  context: { signal?: AbortSignal },
) => PromiseLike<readonly object[]> | readonly object[];

/** The name of a result's column. An engine might confuse a short name with one of the table's columns. */
export function alias(index: number): string {
  return `fairheat_${index}`;
}

/** Selects `items`, and gives each row as an array of them. */
export type Select = (items: string[], clauses: string) => Promise<unknown[][]>;

export function selectWith(query: SqlQuery, signal: AbortSignal | undefined): Select {
  return async (items, clauses) => {
    const names = items.map((_, i) => alias(i));
    const list = items.map((item, i) => `${item} AS ${names[i]}`).join(",\n  ");
    const rows: unknown = await query(`SELECT ${list}\n${clauses}`.trim(), { signal });
    signal?.throwIfAborted();
    if (!Array.isArray(rows)) {
      const advice = "Return the result's rows, and not the result.";
      const message = `sqlSource: query must give an array of rows, not ${show(rows)}. ${advice}`;
      throw new FairheatError("option", message);
    }
    return rows.map((row) => {
      const cells = Array.isArray(row) ? row : names.map((name) => row?.[name]);
      if (cells.length !== names.length || cells.includes(undefined)) throw unexpected("row", row);
      return cells;
    });
  };
}

/** A number as any driver gives it: a number, a bigint or text. NULL is NaN. */
export function numberFrom(cell: unknown): number {
  if (typeof cell === "number" || typeof cell === "bigint") return Number(cell);
  if (cell === null || /^-?nan$/i.test(String(cell))) return NaN;
  const number = Number(String(cell).replace(/inf$/i, "Infinity") || NaN);
  if (Number.isNaN(number)) throw unexpected("number", cell);
  return number;
}

export function unexpected(what: string, value: unknown): FairheatError {
  return new FairheatError(
    "data",
    `sqlSource: query gave ${show(value)}, which is not a ${what} that the SQL asked for.`,
  );
}
