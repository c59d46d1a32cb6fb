import { PivotTable } from "../../shape/pivot/pivot.ts";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import type { WrittenDate } from "../../time/parse-date.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { cellText } from "../cell/cell.ts";
import { countedDate, likelyEpoch } from "../cell/epoch.ts";
import { isMissingText } from "../cell/number-text.ts";
import type { Reading } from "../reading.ts";
import type { Builder, Field, Fields } from "./plan.ts";
import { isTotalLabel, type RunningSum } from "./totals.ts";

/** The most records in a batch. */
const CAPACITY = 1 << 14;
const MOST_LABELS = 1 << 20;

/** One field of a batch of records, as numbers: amounts, times, or the codes of labels. */
export class Lane {
  readonly numbers = new Float64Array(CAPACITY);
  readonly field: Field;
  /** Whether the times are instants, and not what a clock showed. */
  isZoned = false;
  readonly #labels: string[] = [];
  /** The pivot's id for each label that it has been shown. */
  readonly #ids: number[] = [];
  readonly #date: WrittenDate = { time: 0.5, offset: undefined };

  constructor(field: Field) {
    this.field = field;
  }

  /** A code for a label that has none yet. -1 if it may mark a total, a header or a gap. */
  codeOf(cell: unknown): number {
    if (cell == null || typeof cell === "object" || Number.isNaN(cell)) return -1;
    const label = cellText(String(cell));
    const isOdd = label === "" || label === this.field.name || isTotalLabel(label);
    if (isOdd || this.#labels.length === MOST_LABELS) return -1;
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

  id(index: number, idOf: (key: unknown) => number): number {
    if (this.field.role !== "label") return idOf(this.position(index));
    const code = this.numbers[index] | 0;
    const id = this.#ids[code];
    return id >= 0 ? id : (this.#ids[code] = idOf(this.#labels[code]));
  }
}

/**
 * The way in for plain records, with no row and no string made for each. A format fills the lanes
 * and flags the odd records, which it then gives as rows, in their turn.
 */
export class Shortcut {
  readonly lanes: Lane[];
  /** How many cells a row has. */
  readonly width: number;
  readonly isOdd = new Uint8Array(CAPACITY);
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

  /** The first record from `from` on that is odd, or that is not; or else `count`. */
  next(isOdd: boolean, from: number, count: number): number {
    const found = this.isOdd.subarray(0, count).indexOf(Number(isOdd), from);
    return found < 0 ? count : found;
  }

  /** Adds the records from `from` up to `to`, the first of which is on `line`. */
  take(from: number, to: number, line: number): void {
    const builder = this.#builder;
    const [x, y] = this.#keys;
    const amounts = this.#value?.numbers;
    let at = from;
    try {
      if (builder instanceof PivotTable) {
        const [columnOf, rowOf] = [builder.columnOf.bind(builder), builder.rowOf.bind(builder)];
        for (; at < to; at++)
          builder.addAt(x.id(at, columnOf), y.id(at, rowOf), amounts ? amounts[at] : 1);
      } else {
        for (; at < to; at++)
          builder.add(x.position(at), y?.position(at), amounts ? amounts[at] : 1);
      }
    } catch (error) {
      this.#reading.relay({ line: line + at - from }, error);
    }
    if (amounts) for (at = from; at < to; at++) this.#sum.add(amounts[at]);
  }
}
