import type { Grid } from "../../grid/grid.ts";
import { DAY } from "../../time/names.ts";
import { parseDate } from "../../time/parse-date.ts";
import type { TimePart } from "../../time/part.ts";
import { cellText, kindOf, mostlyWords } from "../cell/cell.ts";
import { listOf } from "../cell/names.ts";
import { isOneKind } from "../cell/series.ts";
import type { Remedy } from "../doubt.ts";
import type { ReadOptions } from "../options.ts";
import type { Reading } from "../reading.ts";
import { isDescriptive } from "../region/column-names.ts";
import { hasNumber } from "../region/sample.ts";
import type { Row } from "../table.ts";
import type { Evidence } from "./evidence.ts";

export const RECORDS_HINT = "If each row is a record, name its keys";
const MOST_COLUMNS = 40;
const MOST_KEYS = 8;

interface SampledColumn {
  at: number;
  name: string;
  cells: string[];
  /** How many different cells it has. */
  count: number;
  isText: boolean;
  /** Whether its cells come twice or more on average, as keys do. */
  repeats: boolean;
  /** Whether it is text, or has a name such as "year". */
  isKeyLike: boolean;
  /** Whether equal cells lie together. */
  isSorted: boolean;
}

/** Two columns that may be the keys of records. */
interface KeyPair {
  x: SampledColumn;
  y: SampledColumn;
  /** The share of the rows whose two keys no earlier row has. */
  uniqueness: number;
  /** The share of their heatmap's cells that would be filled. */
  density: number;
  /** Whether the two identify each row, and each key meets many of the other's. */
  isCrossed: boolean;
}

/** Looks among the columns of a wide table for the keys and the value of records. */
export class RecordKeys {
  /** The pairs of keys, the likeliest first. */
  readonly pairs: KeyPair[];
  /** Whether at least two columns hold text, and no more than twice as many hold numbers. */
  readonly isWordy: boolean;
  readonly dates?: SampledColumn;
  readonly #value?: SampledColumn;
  readonly #keys: SampledColumn[];
  readonly #numbers: SampledColumn[];

  constructor(evidence: Evidence, rows: readonly Row[], reading: Reading) {
    const columns = sampledColumns(evidence, rows, reading);
    const texts = columns.filter(({ isText }) => isText);
    this.#numbers = columns.filter(({ isText }) => !isText);
    const amounts = this.#numbers.filter(({ isKeyLike }) => !isKeyLike);
    this.#value =
      amounts.findLast(({ name }) => /^_?value$/i.test(name)) ??
      amounts.findLast(({ repeats }) => !repeats) ??
      amounts.at(-1);
    this.#keys = [...texts, ...this.#numbers.filter((each) => each.isKeyLike || each.repeats)]
      .filter((each) => each !== this.#value && (each.count > 1 || each.cells.length === 1))
      .slice(0, MOST_KEYS)
      .sort((a, b) => a.at - b.at);
    const score = ({ x, y, uniqueness, density }: KeyPair): number =>
      uniqueness * density ** 0.25 * (x.isText ? 1 : 0.95) * (y.isText ? 1 : 0.95);
    this.pairs = this.#keys
      .flatMap((first, i) =>
        this.#keys.slice(i + 1).flatMap((second) => pairOf(first, second) ?? []),
      )
      .sort((a, b) => score(b) - score(a));
    this.dates = texts.find(({ repeats, cells }) => !repeats && parseDate(cells[0]));
    this.isWordy = texts.length > 1 && this.#numbers.length <= 2 * texts.length;
  }

  /** Ways to make a heatmap of the records, the likeliest first. */
  remedies(): Remedy[] {
    const value = this.#value && { value: this.#value.name };
    const aggregate = /^n$|count|freq/i.test(value?.value ?? "") ? "sum" : "mean";
    const isHeatmap = ({ width, height }: Grid): boolean =>
      Math.min(width, height) > 1 || this.#keys[0]?.count === 1;
    const isUnmerged = (grid: Grid): boolean =>
      isHeatmap(grid) && grid.measure?.statistic !== "sum";
    const pivots = (keys: ReadOptions): Remedy[] => [
      { hint: RECORDS_HINT, settings: { ...keys, ...value }, accepts: isUnmerged },
      { hint: RECORDS_HINT, settings: { ...keys, ...value, aggregate }, accepts: isHeatmap },
    ];
    const byPairs = (test: (pair: KeyPair) => boolean): ReadOptions[] =>
      this.pairs
        .filter(test)
        .slice(0, 2)
        .map(({ x, y }) => ({ x: x.name, y: y.name }));
    const crossed = byPairs(({ isCrossed }) => isCrossed);
    const others = byPairs(({ x, y, density }) => (x.isText && y.isText) || density > 0.3);
    const [x, y, third] = this.#numbers.filter(({ count }) => count > 1);
    const bins: ReadOptions | undefined = y && {
      x: x.name,
      y: y.name,
      bin: true,
      ...(third && { value: third.name, aggregate }),
    };
    return [
      ...[...crossed, ...this.#byTime(), ...others].flatMap(pivots),
      ...(bins ? [{ hint: "If each row is a point, bin them", settings: bins }] : []),
      ...byPairs(() => true).flatMap(pivots),
    ];
  }

  /** Dates against a key of text, or against a longer part of themselves. */
  #byTime(): ReadOptions[] {
    if (!this.dates) return [];
    const { name: field, cells } = this.dates;
    const times = cells.flatMap((cell) => parseDate(cell)?.time ?? []);
    const days = (Math.max(...times) - Math.min(...times)) / DAY;
    const hasHours = times.some((time) => time % DAY !== 0);
    let parts: TimePart[] = days > 1 ? ["hour", "date"] : ["minute", "hour"];
    if (!hasHours)
      parts = times.some((time) => new Date(time).getUTCDate() > 1)
        ? ["day", "year-month"]
        : ["month", "year"];
    const [short, long] = parts.map((part) => ({ field, part }));
    const key = this.#keys.find(({ isText, repeats }) => isText && repeats);
    return [...(key && hasHours ? [{ x: long, y: key.name }] : []), { x: short, y: long }];
  }
}

/** The columns that hold text or sound numbers. There are none if the options already give them roles. */
function sampledColumns(
  { columns, frame }: Evidence,
  seen: readonly Row[],
  { options }: Reading,
): SampledColumn[] {
  if (!columns || (options.columns ?? options.labelColumns ?? options.drop ?? options.tracks))
    return [];
  const body = seen.filter(({ line, cells }) => line > frame!.after && cells.length > 1);
  const rows = body.some(hasNumber) ? body.filter(hasNumber) : body;
  return columns.names.slice(0, MOST_COLUMNS).flatMap((_, at) => {
    const cells = rows.map(({ cells: row }) =>
      typeof row[at] === "object" ? "" : cellText(String(row[at] ?? "")),
    );
    const count = new Set(cells.filter(Boolean)).size;
    const isText = mostlyWords(cells, options.na);
    const isSound = isText || !cells.some((cell) => kindOf(cell, options.na) === "junk");
    if (count === 0 || !isSound || columns.fixed.has(at)) return [];
    return {
      at,
      name: listOf(columns.names, [at]),
      cells,
      count,
      isText,
      repeats: count * 2 <= rows.length,
      isKeyLike: isText || isDescriptive(columns.names, at),
      isSorted: cells.filter((cell, row) => cell !== cells[row - 1]).length === count,
    };
  });
}

/** Undefined if one column decides the other, as a name does its code, which would fill only a diagonal. */
function pairOf(first: SampledColumn, second: SampledColumn): KeyPair | undefined {
  const { length } = first.cells;
  const { size } = new Set(first.cells.map((cell, row) => `${cell}\0${second.cells[row]}`));
  if (size <= Math.max(first.count, second.count) && length > 1) return undefined;
  // A key with an order of its own, such as a time, runs across. So does the second of two alike.
  const isOrdered = ({ cells }: SampledColumn): boolean =>
    isOneKind([...new Set(cells)].filter(Boolean));
  const isAcross =
    /^(?:x|lon|lng|longitude)$/i.test(first.name) || (isOrdered(first) && !isOrdered(second));
  const [x, y] = isAcross ? [first, second] : [second, first];
  const [uniqueness, density] = [size / length, size / (x.count * y.count)];
  // The rows seen of a long table fill few of its cells, so keys that look the part need not be dense.
  const looksKeyed =
    x.isKeyLike && y.isKeyLike && [x, y].some((key) => key.isSorted && key.repeats);
  return {
    x,
    y,
    uniqueness,
    density,
    isCrossed: uniqueness > 0.95 && (density > 0.3 || looksKeyed),
  };
}
