/** Rows as lines of aligned columns. The first `leftAligned` columns align left, the rest right. */
export function textTable(rows: readonly (readonly string[])[], leftAligned = 0): string {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const pad = (cell: string, at: number): string =>
    at < leftAligned ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
