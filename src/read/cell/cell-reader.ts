import { show } from "../../error/show.ts";
import { DATE_ORDERS, parseDate, type DateOrder, type WrittenDate } from "../../time/parse-date.ts";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import { kindOf, looksLikeDate } from "./cell.ts";
import { Convention, type Sample } from "./convention.ts";
import { countedDate, likelyEpoch } from "./epoch.ts";
import { Flags, splitFlag } from "./flags.ts";
import { isMissingText, parseNumber, type DecimalMark } from "./number-text.ts";
import { DECIMAL_MARKS } from "../options.ts";
import type { Place, Reading } from "../reading.ts";

const SET_DECIMAL = 'Set decimal (--decimal) to "." or ",".';
const SET_ORDER = 'Set dateOrder (--date-order) to "dmy", "mdy" or "ymd".';

/** What a format or a preamble says of how the cells are written. */
interface Habits {
  delimiter?: string;
  decimal?: DecimalMark;
  /** Marks for a missing value. */
  missing?: readonly string[];
}

/** Reads the numbers and dates of one file, learning how it writes them as it goes. */
export class CellReader {
  readonly #reading: Reading;
  readonly #delimiter?: string;
  readonly #decimal: Convention<DecimalMark>;
  readonly #order: Convention<DateOrder>;
  readonly #na: Set<unknown>;
  readonly #flags = new Flags();

  constructor(reading: Reading, { delimiter, missing = [], decimal: declared }: Habits = {}) {
    const { decimal = declared, dateOrder } = reading.options;
    const na = [...(reading.options.na ?? []), ...missing];
    this.#reading = reading;
    this.#delimiter = delimiter;
    this.#decimal = new Convention(decimal ? [decimal] : DECIMAL_MARKS);
    this.#order = new Convention(dateOrder ? [dateOrder] : DATE_ORDERS);
    this.#na = new Set([...na, ...na.filter((text) => PLAIN_NUMBER.test(text)).map(Number)]);
  }

  /** Whether something read so far may yet turn out to mean something else. */
  get isInDoubt(): boolean {
    return this.#decimal.doubt !== undefined || this.#order.doubt !== undefined;
  }

  /** How many of the values returned so far were provisional. */
  get guesses(): number {
    return this.#decimal.guesses + this.#order.guesses;
  }

  /** The decimal mark, once it is certain. */
  get decimal(): DecimalMark | undefined {
    const { candidates } = this.#decimal;
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** A category, undefined if it is missing. Beside "mild" and "severe", "none" is a finding. */
  word(text: string): string | undefined {
    return this.#na.has(text) || (isMissingText(text) && !/^none$/i.test(text)) ? undefined : text;
  }

  /** A cell's number, NaN if it is missing. `advice` ends the error if it is neither. */
  number(cell: unknown, place: Place, advice?: (cell: unknown) => string): number {
    const value = this.#number(cell, place);
    if (value !== undefined) return this.#na.has(value) ? NaN : value;
    const { evidence, candidates } = this.#decimal;
    if (kindOf(cell) === "number") {
      const mark = `with ${show(candidates[0])} as the decimal mark${asIn(evidence, this.#reading)}`;
      this.#reading.fail(place, `${show(cell)} is not a number ${mark}. ${SET_DECIMAL}`);
    }
    this.#reading.fail(place, `${show(cell)} is not a number. ${advice?.(cell) ?? ""}`.trim());
  }

  /** A cell's date, undefined if it is missing. */
  date(cell: unknown, place: Place): WrittenDate | undefined {
    const text = typeof cell === "number" ? String(cell) : cell;
    if (text == null || this.#na.has(text)) return undefined;
    if (typeof text !== "string") this.#reading.fail(place, `${show(cell)} is not a date.`);
    const date = this.#date(text.trim(), place);
    if (date !== undefined || isMissingText(text.trim())) return date;
    if (kindOf(cell) === "number") return this.#counted(this.number(cell, place), place);
    if (!looksLikeDate(text.trim())) {
      this.#reading.fail(place, `${show(cell)} is not a date such as 2024-01-31.`);
    }
    const { evidence, candidates } = this.#order;
    const order = `in the order ${show(candidates[0])}${asIn(evidence, this.#reading)}`;
    this.#reading.fail(place, `${show(cell)} is not a date ${order}. ${SET_ORDER}`);
  }

  /** Ends every doubt, now that no more evidence will come: by custom, or else with an error. */
  decide(): void {
    const date = this.#order.doubt;
    if (date) {
      const cause = `${show(date.text)} is ambiguous: it is unclear which part is the day.`;
      this.#reading.fail(date, `${cause} ${SET_ORDER}`);
    }
    const doubt = this.#decimal.doubt;
    if (doubt === undefined) return;
    const [point, comma] = DECIMAL_MARKS.map((mark) => parseNumber(doubt.text, mark));
    const cause = `${show(doubt.text)} is ambiguous: it could be ${point} or ${comma}.`;
    // Where commas mark decimals, spreadsheets separate fields with semicolons or tabs.
    const isPointLikely = doubt.text.includes(",")
      ? this.#delimiter === ","
      : this.#delimiter !== ";";
    if (!isPointLikely) this.#reading.fail(doubt, `${cause} ${SET_DECIMAL}`);
    if (this.#delimiter === "\t") {
      this.#reading.warn(doubt, `${cause} It was read as ${point}. ${SET_DECIMAL}`);
    }
    this.#decimal.settle(["."], doubt);
  }

  /** Says what was left out of the cells. */
  report(): void {
    this.#flags.report(this.#reading);
  }

  #number(cell: unknown, place: Place): number | undefined {
    if (typeof cell !== "string") {
      if (cell == null) return NaN;
      return typeof cell === "object" ? undefined : Number(cell);
    }
    if (/^-?\d+$/.test(cell)) return Number(cell);
    const text = cell.trim();
    if (this.#na.size > 0 && this.#na.has(text)) return NaN;
    const value = text === "" ? NaN : this.#decimal.read(text, place, parseNumber, Object.is);
    if (value !== undefined) return value;
    this.#flags.hasColon ||= text[0] === ":";
    return isMissingText(text) ? NaN : this.#flagged(text, place);
  }

  #flagged(text: string, place: Place): number | undefined {
    const [rest, flag] = splitFlag(text) ?? [];
    if (flag === undefined || kindOf(rest) === "word") return undefined;
    this.#flags.add(flag, text, place);
    return this.#number(rest, place);
  }

  #date(text: string, place: Place): WrittenDate | undefined {
    const { epoch, dateOrder } = this.#reading.options;
    if (epoch !== undefined && PLAIN_NUMBER.test(text)) return undefined;
    if (dateOrder !== undefined || !/^\d\d?[-/.]/.test(text)) return parseDate(text, dateOrder);
    // Unasked, a short year is taken to come first only where dashes make that plausible.
    const parse = (written: string, order: DateOrder): WrittenDate | undefined =>
      order === "ymd" && !/^\d\d-/.test(written) ? undefined : parseDate(written, order);
    return this.#order.read(text, place, parse, (a, b) => a.time === b.time);
  }

  #counted(count: number, place: Place): WrittenDate | undefined {
    if (Number.isNaN(count)) return undefined;
    const epoch = this.#reading.options.epoch ?? likelyEpoch(count);
    if (epoch === undefined) {
      const advice = 'Set epoch (--epoch) to "seconds", "milliseconds" or "excel" (days).';
      this.#reading.fail(place, `the date ${count} is a number of unknown units. ${advice}`);
    }
    return countedDate(count, epoch);
  }
}

function asIn(evidence: Sample | undefined, { unit }: Reading): string {
  return evidence ? `, as in ${show(evidence.text)} (${unit} ${evidence.line})` : "";
}
