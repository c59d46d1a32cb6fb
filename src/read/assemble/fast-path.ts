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
import type { GridBuilder, RecordField, RecordFields } from "./field.ts";
import { isTotalLabel, type RunningSum } from "../clean/totals.ts";

const MOST_LABELS = 1 << 20;
const ONES = new Float64Array(MOST_LINES).fill(1);
const MINUTE = 60_000;
const YEAR_1973 = Date.UTC(1973, 0);

/** One field of a batch of records, as numbers: amounts, times, or the codes of labels. */
export class Lane {
  readonly numbers = new Float64Array(MOST_LINES);
  readonly field: RecordField;
  /** Whether the times are instants, and not what a clock showed. */
  isZoned = false;
  readonly #codes = new Map<unknown, number>();
  readonly #labels: string[] = [];
  /** The pivot's id for each label that it has been shown. */
  readonly #ids: number[] = [];
  readonly #found = new Int32Array(MOST_LINES);
  readonly #date: WrittenDate = { time: NaN, offset: undefined };

  constructor(field: RecordField) {
    this.field = field;
  }

  /** A label's code, or -1 if it is empty or may mark a total or a header. `asLabel` gives its text. */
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

  /** A record's number or date. The same date object is used again by the next call. */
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
    // Since 1973 all zones differ by whole minutes, so times in the same minute have the same parts.
    let start = 0;
    let end = 0;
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
 * Adds plain records to a builder without making a row or a string for each. A format fills the
 * lanes with a batch of records and flags the odd ones, which it then gives as ordinary rows.
 */
export class FastPath {
  readonly lanes: Lane[];
  /** How many cells a row has. */
  readonly width: number;
  readonly isOdd = new Uint8Array(MOST_LINES);
  readonly #keys: Lane[];
  readonly #value?: Lane;
  readonly #builder: GridBuilder;
  readonly #sum: RunningSum;
  readonly #reader: CellReader;
  readonly #reading: Reading;

  constructor(
    builder: GridBuilder,
    { x, y, value }: RecordFields,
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

  /** Reads text that the scanner could not, such as "1e3" or "NA". Undefined if the record is odd. */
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
   * Adds the plain records of a batch while `isOpen` allows, and yields each run of other records.
   * The caller adds those as rows before it resumes this, so that the records keep their order.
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

  /** Whether a lane's numbers can be binned as they are, with no time zone to apply. */
  #isBare(lane: Lane): boolean {
    return (
      lane.field.role !== "date" || lane.isZoned || this.#reading.options.timeZone === undefined
    );
  }
}
