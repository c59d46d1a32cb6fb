import { countLines } from "../input/decode.ts";
import type { ColumnRoles } from "../region/columns.ts";
import type { TableFrame } from "../region/frame.ts";
import type { RawTable, Row } from "../table.ts";

/** How many rows are kept from the middle of a long table, and from around its end or its fault. */
const SPREAD = 128;
const NEAR = 12;

/** What a read has seen of a table, so that advice can be tried without reading the file again. */
export class Evidence {
  readonly table: RawTable;
  /** The first rows. */
  sample: readonly Row[] = [];
  frame?: TableFrame;
  columns?: ColumnRoles;
  /** Whether this is the first table of its sheet or file, so that `range` and `skip` could place it. */
  isFirstTable = true;
  /** Whether the last of the rows that are kept is the last of the file. */
  isComplete = false;
  #spread: Row[] = [];
  #stride = 1;
  #count = 0;
  #latest: readonly Row[][] = [];

  constructor(table: RawTable) {
    this.table = table;
  }

  /** Keeps the latest rows. With `spreads`, it also keeps some rows evenly spread over the table. */
  watch(batch: Row[], spreads: boolean): void {
    if (batch.length === 0) return;
    this.#latest = [this.#latest.at(-1)?.slice(-NEAR) ?? [], batch];
    if (!spreads || batch[0].cells.length > SPREAD) return;
    for (const row of batch) {
      if (this.#count++ % this.#stride > 0 || this.#spread.push(row) < 2 * SPREAD) continue;
      this.#spread = this.#spread.filter((_, at) => at % 2 === 0);
      this.#stride *= 2;
    }
  }

  /** Rows with the numbers that a spreadsheet gives them, in which a field of several lines counts once. */
  numbered(rows: readonly Row[]): Row[] {
    let extra = 0;
    return rows.map(({ cells, line }) => {
      const row = { cells, line: line - extra };
      if (!this.table.isSheet) extra += countLines(cells.join(""));
      return row;
    });
  }

  /** The first `count` rows, a spread of the others, those around `line`, and the latest. */
  rows(count = Infinity, line = Infinity): Row[] {
    const latest = [...this.sample, ...this.#latest.flat()];
    const found = latest.findLastIndex((row) => row.line <= line);
    const near = latest.slice(Math.max(0, found - NEAR), found + NEAR);
    const rows = [
      ...this.sample.slice(0, count),
      ...this.#spread.slice(0, count * 2),
      ...near,
      ...latest.slice(-NEAR),
    ];
    const byLine = new Map(rows.toReversed().map((row) => [row.line, row]));
    return [...byLine.values()].sort((a, b) => a.line - b.line);
  }
}
