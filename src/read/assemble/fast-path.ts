import { MOST_LINES } from "../../kernel/csv/layout.ts";
import { BinTable } from "../../shape/bin/bin.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import { detached } from "../../shape/records/detached.ts";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import type { WrittenDate } from "../../time/parse-date.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { cellText } from "../cell/cell.ts";
import { countedDate, likelyEpoch } from "../cell/epoch.ts";
import { isMissingText } from "../cell/number-text.ts";
import type { Reading } from "../reading.ts";
import type { Builder, Field, Fields } from "./plan.ts";
import { isTotalLabel, type RunningSum } from "./totals.ts";

const MOST_LABELS = 1 << 20;
const ONES = new Float64Array(MOST_LINES).fill(1);
const MINUTE = 60_000;
const YEAR_1973 = Date.UTC(1973, 0);

/** One field of a batch of records, as numbers: amounts, times, or the codes of labels. */
export class Lane {
  readonly numbers = new Float64Array(MOST_LINES);
  readonly field: Field;
  /** Whether the times are instants, and not what a clock showed. */
  isZoned = false;
  readonly #codes = new Map<unknown, number>();
  readonly #labels: string[] = [];
  /** The pivot's id for each label that it has been shown. */
  readonly #ids: number[] = [];
  readonly #found = new Int32Array(MOST_LINES);
  readonly #date: WrittenDate = { time: NaN, offset: undefined };

  constructor(field: Field) {
    this.field = field;
  }

  /** A label's code, or -1 if it may mark a total, a header or a gap. `asLabel` writes a new one out. */
  codeOf(cell: unknown, asLabel?: (cell: unknown) => unknown): number {
    const known = this.#codes.get(cell);
    if (known !== undefined) return known;
    const written = asLabel ? asLabel(cell) : cell;
    if (typeof written === "object" || written === undefined) return -1;
    const label = detached(cellText(String(written)));
    const isOdd = label === "" || label === this.field.name || isTotalLabel(label);
    if (isOdd || this.#labels.length === MOST_LABELS) return -1;
    this.#codes.set(
      label === cell ? label : typeof cell === "string" ? detached(cell) : cell,
      this.#labels.length,
    );
    this.#ids.push(-1);
    return this.#labels.push(label) - 1;
  }

  /** A record's number or date. The date is good until the next call. */
  position(index: number): number | WrittenDate {
    if (this.field.role !== "date") return this.numbers[index];
    this.#date.time = this.numbers[index];
    this.#date.offset = this.isZoned ? 0 : undefined;
    return this.#date;
  }

  /** The pivot's id for the key of each of some records. */
  idsOf(from: number, to: number, idOf: (key: unknown) => number): Int32Array {
    const [numbers, found, ids] = [this.numbers, this.#found, this.#ids];
    if (this.field.role === "label") {
      for (let at = from; at < to; at++) {
        const code = numbers[at] | 0;
        found[at] = ids[code] >= 0 ? ids[code] : (ids[code] = idOf(this.#labels[code]));
      }
      return found;
    }
    // No part of a date changes within a minute, now that zones differ by whole minutes.
    let [start, end] = [0, 0];
    for (let at = from; at < to; at++) {
      const time = numbers[at];
      if (time >= start && time < end) found[at] = found[at - 1];
      else {
        found[at] = idOf(this.position(at));
        start = Math.floor(time / MINUTE) * MINUTE;
        end = this.field.isPart && time > YEAR_1973 ? start + MINUTE : start;
      }
    }
    return found;
  }
}

/**
 * The way in for plain records, with no row and no string made for each. A format fills the lanes
 * and flags the odd records, which it then gives as rows, in their turn.
 */
export class FastPath {
  readonly lanes: Lane[];
  /** How many cells a row has. */
  readonly width: number;
  readonly isOdd = new Uint8Array(MOST_LINES);
  readonly #keys: Lane[];
  readonly #value?: Lane;
  readonly #builder: Builder;
  readonly #sum: RunningSum;
  readonly #reader: CellReader;
  readonly #reading: Reading;

  constructor(
    builder: Builder,
    { x, y, value }: Fields,
    width: number,
    sum: RunningSum,
    reader: CellReader,
    reading: Reading,
  ) {
    this.#keys = (y ? [x, y] : [x]).map((field) => new Lane(field));
    this.#value = value && new Lane(value);
    this.lanes = this.#value ? [...this.#keys, this.#value] : this.#keys;
    this.width = width;
    this.#builder = builder;
    this.#sum = sum;
    this.#reader = reader;
    this.#reading = reading;
  }

  /** The decimal mark, once it is certain. Until then only whole numbers are plain. */
  get decimal(): string | undefined {
    return this.#reader.decimal;
  }

  /** The number in text that is not just a few digits, if no more need be known to read it. */
  numberOf(text: string, lane: Lane): number | undefined {
    if (this.decimal === "." && PLAIN_NUMBER.test(text)) return Number(text);
    return lane === this.#value && text !== ":" && isMissingText(text) ? NaN : undefined;
  }

  /** The instant of a Unix time, or NaN if the count is not plainly one. */
  instantOf(count: number): number {
    const { epoch = likelyEpoch(count) } = this.#reading.options;
    return epoch && epoch !== "excel" ? countedDate(count, epoch).time : NaN;
  }

  /** Whether a record may lack this lane's number, and still be plain. */
  isOptional(lane: Lane): boolean {
    return lane === this.#value;
  }

  /**
   * Takes the plain ones of `count` records, whenever `isOpen` allows, and yields each run of the
   * others. Those must be added as rows before it goes on, so that the records keep their order.
   */
  *pass(count: number, isOpen: () => boolean): Generator<[from: number, to: number]> {
    const flags = this.isOdd.subarray(0, count);
    const next = (flag: number, from: number): number => {
      const found = flags.indexOf(flag, from);
      return found < 0 ? count : found;
    };
    for (let from = 0; from < count;) {
      const odd = isOpen() ? next(1, from) : from;
      if (odd > from) this.#take(from, odd);
      from = next(0, odd + 1);
      if (odd < from) yield [odd, from];
    }
  }

  #take(from: number, to: number): void {
    const builder = this.#builder;
    const [x, y] = this.#keys;
    const amounts = this.#value?.numbers ?? ONES;
    try {
      if (builder instanceof PivotTable) {
        const columns = x.idsOf(from, to, (key) => builder.columnOf(key));
        const rows = y.idsOf(from, to, (key) => builder.rowOf(key));
        for (let at = from; at < to; at++) builder.addAt(columns[at], rows[at], amounts[at]);
      } else if (builder instanceof BinTable && this.#keys.every((lane) => this.#isBare(lane))) {
        const [across, up, values] = this.lanes.map(({ numbers }) => numbers.subarray(from, to));
        builder.addColumns(across, up, values);
      } else {
        for (let at = from; at < to; at++)
          builder.add(x.position(at), y?.position(at), amounts[at]);
      }
    } catch (error) {
      this.#reading.relay({}, error);
    }
    if (this.#value) for (let at = from; at < to; at++) this.#sum.add(amounts[at]);
  }

  /** Whether a lane's numbers say all: a time is then an instant, or no zone is in play. */
  #isBare(lane: Lane): boolean {
    return (
      lane.field.role !== "date" || lane.isZoned || this.#reading.options.timeZone === undefined
    );
  }
}
