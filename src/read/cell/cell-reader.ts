import { show } from "../../error/show.ts";
import { DATE_ORDERS, parseDate, type DateOrder, type WrittenDate } from "../../time/parse-date.ts";
import { dropNoise } from "../../numeric/round.ts";
import { PLAIN_NUMBER } from "../../shape/records/to-number.ts";
import { timeLabel } from "../../time/names.ts";
import type { FilePlace } from "../doubt.ts";
import { DECIMAL_MARKS, EPOCHS } from "../options.ts";
import type { Reading } from "../reading.ts";
import { kindOf, looksLikeDate, type Row } from "./cell.ts";
import { Convention, type PlacedText } from "./convention.ts";
import { decimalClue, mixesPadding } from "./decimal-clue.ts";
import { hoursOf } from "./duration.ts";
import { countedDate, isDateInRange, likelyEpoch } from "./epoch.ts";
import { splitFlag, StatisticalFlags } from "./flags.ts";
import { isMissingText, parseNumber, type DecimalMark } from "./number-text.ts";

/** What a format or a preamble says about how the cells are written. */
export interface Notation {
  /** What separates the fields of a text file, which hints at its decimal mark. */
  delimiter?: string;
  /** The decimal mark, if the format fixes it. */
  decimal?: DecimalMark;
  /** Marks for a missing value. */
  missing?: readonly string[];
  /** Set for a sheet that has cells of time: those of its columns that are formatted as elapsed time. */
  durations?: ReadonlySet<number>;
  /** Set for a sheet with cells that show 25% and hold 0.25. Text such as "50%" must then match them. */
  hasPercentCells?: boolean;
}

/** Reads the numbers and dates of one file, learning how it writes them as it goes. */
export class CellReader {
  readonly #reading: Reading;
  readonly #notation: Notation;
  readonly #sample: readonly Row[];
  readonly #decimal: Convention<DecimalMark>;
  readonly #order: Convention<DateOrder>;
  readonly #na: Set<unknown>;
  readonly #flags = new StatisticalFlags();
  /** The first cell of each kind whose unit was changed, by what was done to it. */
  readonly #converted = new Map<string, PlacedText>();

  /** `sample` is the table's first rows, whose unused columns may show the decimal mark. */
  constructor(reading: Reading, notation: Notation = {}, sample: readonly Row[] = []) {
    const { decimal = notation.decimal, dateOrder } = reading.options;
    const na = [...(reading.options.na ?? []), ...(notation.missing ?? [])];
    this.#reading = reading;
    this.#notation = notation;
    this.#sample = sample;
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

  /** A cell's category, or undefined if it is missing. "none" is a category, like "mild" and "severe". */
  word(text: string): string | undefined {
    return this.#na.has(text) || (isMissingText(text) && !/^none$/i.test(text)) ? undefined : text;
  }

  /** A cell's number, or NaN if it is missing. */
  number(cell: unknown, place: FilePlace): number {
    const value = this.#number(cell, place);
    if (value !== undefined) return this.#na.size > 0 && this.#na.has(value) ? NaN : value;
    const cause = `${show(cell)} is not a number`;
    if (kindOf(cell) !== "number") this.#reading.stop({ topic: "cell", place, cause: `${cause}.` });
    const mark = `${show(this.decimal)} as the decimal mark${this.#asIn(this.#decimal.evidence)}`;
    const settings = { decimal: this.decimal === "." ? "," : "." } as const;
    const remedies = [{ hint: "If the mark is the other one, say so", settings }];
    this.#reading.stop({ topic: "cell", place, cause: `${cause} with ${mark}.`, remedies });
  }

  /** A cell's date, undefined if it is missing. */
  date(cell: unknown, place: FilePlace): WrittenDate | undefined {
    const text = typeof cell === "number" ? String(cell) : cell;
    if (text == null || this.#na.has(text)) return undefined;
    if (typeof text !== "string") this.#reading.fail(place, `${show(cell)} is not a date.`);
    const date = this.#date(text.trim(), place);
    if (date !== undefined || isMissingText(text.trim())) return date;
    if (kindOf(cell) === "number") return this.#counted(this.number(cell, place), place);
    const { evidence, candidates } = this.#order;
    const wanted = looksLikeDate(text.trim())
      ? `in the order ${show(candidates[0])}${this.#asIn(evidence)}`
      : "such as 2024-01-31";
    const hint = "If the order is another, say so";
    const remedies = DATE_ORDERS.map((dateOrder) => ({ hint, settings: { dateOrder } }));
    this.#reading.stop({
      topic: "cell",
      place,
      cause: `${show(cell)} is not a date ${wanted}.`,
      remedies,
    });
  }

  /** Settles what is still ambiguous, now that no more evidence will come, or else asks. */
  decide(): void {
    const date = this.#order.doubt;
    if (date) {
      const remedies = this.#order.candidates.map((dateOrder) => ({
        hint: `If it is ${timeLabel(parseDate(date.text, dateOrder)?.time ?? 0)}, say so`,
        settings: { dateOrder },
      }));
      const cause = `${show(date.text)} is ambiguous.`;
      this.#reading.stop({ topic: "choice", place: date, cause, remedies });
    }
    if (this.#decimal.doubt) this.#decideDecimal(this.#decimal.doubt);
  }

  /** Says what was left out of the cells, or changed in them. */
  report(): void {
    this.#flags.report(this.#reading);
    for (const [change, place] of this.#converted)
      this.#reading.warn(place, `cells such as ${show(place.text)} were read as ${change}.`);
  }

  #decideDecimal(place: PlacedText): void {
    const { text, at = -1 } = place;
    const { delimiter } = this.#notation;
    const remedies = DECIMAL_MARKS.map((decimal) => ({
      hint: `If it is ${parseNumber(text, decimal)}, say so`,
      settings: { decimal },
    }));
    // Where commas mark decimals, spreadsheets separate fields with semicolons or tabs.
    const isPointLikely = text.includes(",") ? delimiter === "," : delimiter !== ";";
    const clue = decimalClue(this.#sample);
    if (!clue && !isPointLikely)
      this.#reading.stop({
        topic: "choice",
        place,
        cause: `${show(text)} is ambiguous.`,
        remedies,
      });
    const mark = clue?.mark ?? ".";
    const isSure = clue ? mark === "." : delimiter !== "\t" && !mixesPadding(this.#sample, at);
    const cause = `${show(text)} was read as ${parseNumber(text, mark)}${this.#asIn(clue)}.`;
    const others = remedies.filter(({ settings }) => settings.decimal !== mark);
    if (!isSure)
      this.#reading.warn(
        place,
        `${cause} ${this.#reading.advice(others[0].hint, others[0].settings)}`,
      );
    this.#decimal.settle([mark], clue ?? place);
  }

  #asIn(evidence: PlacedText | undefined): string {
    return evidence
      ? `, as in ${show(evidence.text)} (${this.#reading.lines(evidence.line!)})`
      : "";
  }

  #number(cell: unknown, place: FilePlace): number | undefined {
    if (typeof cell !== "string") {
      if (cell == null) return NaN;
      return typeof cell === "object" ? undefined : Number(cell);
    }
    if (/^-?\d+$/.test(cell)) return Number(cell);
    const text = cell.trim();
    if (this.#na.size > 0 && this.#na.has(text)) return NaN;
    const value = text === "" ? NaN : this.#decimal.read(text, place, parseNumber, Object.is);
    if (value !== undefined && this.#notation.hasPercentCells && text.includes("%"))
      return this.#convert(dropNoise(value / 100, 15), "fractions, like the sheet's percentages", {
        ...place,
        text,
      });
    if (value !== undefined) return value;
    const hours = this.#notation.durations && hoursOf(text);
    if (hours !== undefined) return this.#convert(hours, "hours", { ...place, text });
    this.#flags.hasColon ||= text[0] === ":";
    return isMissingText(text) ? NaN : this.#flagged(text, place);
  }

  #convert(value: number, change: string, place: PlacedText): number {
    if (!this.#converted.has(change)) this.#converted.set(change, place);
    return value;
  }

  #flagged(text: string, place: FilePlace): number | undefined {
    const [rest, flag] = splitFlag(text) ?? this.#flags.splitAttached(text, this.#sample) ?? [];
    if (flag === undefined || kindOf(rest) === "word") return undefined;
    this.#flags.add(flag, text, place);
    return this.#number(rest, place);
  }

  #date(text: string, place: FilePlace): WrittenDate | undefined {
    const { epoch, dateOrder } = this.#reading.options;
    if (epoch !== undefined && PLAIN_NUMBER.test(text)) return undefined;
    if (dateOrder !== undefined || !/^\d\d?[-/.]/.test(text)) return parseDate(text, dateOrder);
    // Without the option, a two-digit year may come first only in a date with dashes.
    const parse = (written: string, order: DateOrder): WrittenDate | undefined =>
      order === "ymd" && !/^\d\d-/.test(written) ? undefined : parseDate(written, order);
    return this.#order.read(text, place, parse, (a, b) => a.time === b.time);
  }

  #counted(count: number, place: FilePlace): WrittenDate | undefined {
    if (Number.isNaN(count)) return undefined;
    const epoch = this.#reading.options.epoch ?? likelyEpoch(count);
    if (epoch !== undefined) return countedDate(count, epoch);
    const remedies = EPOCHS.filter((unit) => isDateInRange(countedDate(count, unit).time)).map(
      (unit) => ({
        hint: `If it is ${timeLabel(countedDate(count, unit).time)}, say so`,
        settings: { epoch: unit },
      }),
    );
    const cause = `the date ${count} is a number of unknown units.`;
    this.#reading.stop({ topic: "choice", place, cause, remedies });
  }
}
