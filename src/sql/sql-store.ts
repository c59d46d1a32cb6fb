import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { FINITE, type PositionRange } from "../shape/bin/batch.ts";
import { inLabelOrder, type BinnedSide } from "../shape/bin/binned-grid.ts";
import { checkBins } from "../shape/bin/binned-cells.ts";
import type { Spread } from "../shape/bin/spread.ts";
import { labelled, type PointStore } from "../shape/bin/store-source.ts";
import type { SqlColumn } from "./column.ts";
import type { Dialect } from "./dialect.ts";
import { alias, numberFrom, unexpected, type Select } from "./select.ts";

/** The most bins or labels along an axis. Every edge is spelled out in the query. */
const MAX_SIDE = 100_000;

/** What a source has learned about its table, and keeps from one window to the next. */
export interface SqlTable {
  dialect: Dialect;
  /** Its quoted name. */
  name: string;
  where?: string;
  /** The columns of x and y, and what each holds. */
  columns: SqlColumn[];
  types: PointStore["types"];
  /** The SQL of a cell's value. */
  aggregate: string;
  /** The labels of each text axis, once they have been asked for. */
  labels: (readonly string[] | undefined)[];
}

/** Answers one window from a table. */
export class SqlStore implements PointStore {
  readonly #table: SqlTable;
  readonly #select: Select;

  constructor(table: SqlTable, select: Select) {
    this.#table = table;
    this.#select = select;
  }

  get types(): PointStore["types"] {
    return this.#table.types;
  }

  // These are the labels of the whole table, so that a host with no rows in a window keeps its row.
  async labels(side: number): Promise<readonly string[]> {
    return this.#table.labels[side] ?? this.#learnLabels(side, await this.#selectLabels(side));
  }

  async spreads(bounds: PositionRange[]): Promise<Spread[]> {
    const ends = this.#table.columns.flatMap((column, side) =>
      this.types[side] === "text" ? ["0", "0"] : [`min(${column.double})`, `max(${column.double})`],
    );
    const [row = [0]] = await this.#select(["count(*)", ...ends], this.#fromWithin(bounds));
    const [count, left, right, bottom, top] = row.map(numberFrom);
    return [
      { count, lo: left, hi: right },
      { count, lo: bottom, hi: top },
    ];
  }

  async cells(asked: BinnedSide[]): Promise<{ sides: BinnedSide[]; values: Float64Array }> {
    for (const [i, { count }] of asked.entries()) checkSide(this.#table.columns[i].name, count);
    const rows = await this.#group(asked);
    const sides: BinnedSide[] = [];
    for (const [i, side] of asked.entries()) {
      sides.push(
        "at" in side
          ? side
          : labelled(
              await this.#labelsWith(
                i,
                rows.map((row) => String(row[i])),
              ),
            ),
      );
    }
    const [x, y] = sides;
    checkBins(x, y, MAX_CELLS);
    const values = new Float64Array(x.count * y.count).fill(NaN);
    const [columnOf, rowOf] = [placer(x, false), placer(y, true)];
    for (const row of rows) values[rowOf(row[1]) * x.count + columnOf(row[0])] = numberFrom(row[2]);
    return { sides: [x, y], values };
  }

  /** A row for each cell that has points: its bin or label across, that upwards, and its value. */
  async #group(sides: BinnedSide[]): Promise<unknown[][]> {
    const { dialect, columns, aggregate } = this.#table;
    const [x, y] = sides.map((side, i) => ("at" in side ? columns[i].bin(side) : columns[i].text));
    const from = this.#fromWithin(sides.map((side) => ("at" in side ? side : FINITE)));
    const grouped = `${from}\nGROUP BY ${alias(0)}`;
    if (this.types.includes("text"))
      return this.#select([x, y, aggregate], `${grouped}, ${alias(1)}`);
    // Grouping by one integer is quicker than by two, by about as much as the exact edges cost.
    const width = sides[0].count;
    const rows = await this.#select(
      [dialect.integer(`${x} + ${width} * ${y}`), aggregate],
      grouped,
    );
    return rows.map(([key, value]) => {
      const cell = numberFrom(key);
      return [cell % width, Math.floor(cell / width), value];
    });
  }

  async #selectLabels(side: number): Promise<string[]> {
    const column = this.#table.columns[side];
    const { enumOrder } = column;
    const grouping = enumOrder ? `${enumOrder}\nORDER BY ${enumOrder}` : alias(0);
    const clauses = `${this.#from(column.labelled())}\nGROUP BY ${grouping}\nLIMIT ${MAX_SIDE + 1}`;
    return (await this.#select([column.text], clauses)).map(([label]) => String(label));
  }

  /** The known labels, and any that a window has `found` since. Only the database can order an enum's. */
  async #labelsWith(side: number, found: string[]): Promise<string[]> {
    const { columns, labels } = this.#table;
    const known = new Set(labels[side]);
    const isStale = columns[side].enumOrder && found.some((label) => !known.has(label));
    const ordered = isStale ? await this.#selectLabels(side) : [];
    return this.#learnLabels(side, [...ordered, ...labels[side]!, ...found]);
  }

  #learnLabels(side: number, found: string[]): string[] {
    const { columns, labels } = this.#table;
    const all = columns[side].enumOrder ? [...new Set(found)] : inLabelOrder(found);
    checkSide(columns[side].name, all.length);
    labels[side] = all;
    return [...all];
  }

  #fromWithin(bounds: PositionRange[]): string {
    return this.#from(
      this.#table.columns.flatMap((column, side) =>
        this.types[side] === "text" ? column.labelled() : column.within(bounds[side]),
      ),
    );
  }

  #from(conditions: string[]): string {
    const { name, where } = this.#table;
    // The line break ends a comment, if the condition has one.
    const all = where === undefined ? conditions : [`(${where}\n)`, ...conditions];
    return `FROM ${name}\nWHERE ${all.join("\n  AND ")}`;
  }
}

function checkSide(column: string, count: number): void {
  if (count <= MAX_SIDE) return;
  const cause = `the axis of ${show(column)} would have over ${MAX_SIDE} bins or labels`;
  throw new FairheatError("limit", `sqlSource: ${cause}. Ask for fewer, or narrow it with where.`);
}

/** Finds the column, or the row, for a key of the answer. Among rows, the highest bin comes first. */
function placer(side: BinnedSide, isUpward: boolean): (key: unknown) => number {
  if ("labels" in side) {
    const places = new Map(side.labels.map((label, i) => [label, i]));
    return (key) => places.get(String(key))!;
  }
  return (key) => {
    const bin = numberFrom(key);
    if (!(Number.isInteger(bin) && bin >= 0 && bin < side.count)) throw unexpected("bin", key);
    return isUpward ? side.count - 1 - bin : bin;
  };
}
