import { FairheatError, type ErrorCode } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import { checkCells } from "../shape/records/cell-limit.ts";
import { sentenceOf, type Doubt, type FilePlace, type Wording } from "./doubt.ts";
import { recordColumns, type ReadSettings } from "./options.ts";
import { parseRange, type CellRange } from "./range.ts";

/** One read of one file: its options, and everything that there is to tell the user about it. */
export class Reading {
  readonly name: string;
  readonly options: ReadSettings;
  readonly wording: Wording;
  readonly maxCells: number;
  readonly range?: CellRange;
  /** The columns that the options name for records. Undefined if the file is a wide table. */
  readonly recordColumns?: string[];
  /** What `FilePlace.line` counts. The rows of a JSON document are not tied to its lines. */
  unit: "line" | "row" | "record" = "line";
  /** What is left of the `table` option, once it has picked a sheet or a member. */
  table?: string;
  /** The name of the sheet or member that is being read. */
  partName?: string;
  /** Gives the line reached so far. A parser that counts lines sets it, to spare the decoder. */
  lineReached?: () => number;
  /** How many layers of gzip or zip have been opened. */
  layers = 0;
  /** What each part of the file was taken for, as `inspect` prints it. */
  readonly regions: [region: string, description: string][] = [];
  /** Guesses that may have changed the result. They are reported before `omissions`. */
  readonly warnings: string[] = [];
  /** What was left out, for a reason that is seldom wrong. */
  readonly omissions: string[] = [];
  /** Doubts whose advice has yet to be tried. */
  readonly doubts: Doubt[] = [];
  /** The doubt that ended the read, if one did. */
  refusal?: Doubt;

  constructor(name: string, options: ReadSettings, wording: Wording) {
    this.name = name;
    this.options = options;
    this.wording = wording;
    this.maxCells = options.maxCells ?? MAX_CELLS;
    this.range = options.range === undefined ? undefined : parseRange(options.range);
    this.recordColumns = recordColumns(options);
    this.table = options.table?.toString();
  }

  /** A sentence of advice, such as "Keep it (--keep-totals)." */
  advice(hint: string, settings: ReadSettings): string {
    return sentenceOf({ hint, settings }, this.wording);
  }

  fail(place: FilePlace, cause: string, code: ErrorCode = "data"): never {
    throw new FairheatError(code, this.locate(place, cause));
  }

  /** Ends the read with a doubt. Unless it is a plain choice, the caller adds advice that it has tried. */
  stop(doubt: Doubt): never {
    this.refusal = doubt;
    const choices = doubt.topic === "choice" ? (doubt.remedies ?? []) : [];
    const advice = choices.map((remedy) => sentenceOf(remedy, this.wording));
    this.fail(doubt.place, [doubt.cause, ...advice].join(" "));
  }

  /** Refuses the first of these options that is set, unless to its value in `harmless`. */
  forbid(keys: readonly (keyof ReadSettings)[], reason: string, harmless: ReadSettings = {}): void {
    const key = keys.find((each) => ![undefined, harmless[each]].includes(this.options[each]));
    if (key === undefined) return;
    const name = this.wording({ [key]: this.options[key] === false ? false : undefined });
    this.fail({}, `${name} does not apply, since ${reason}.`, "option");
  }

  /** Throws an error from outside the reader again, now with its place in the file. */
  relay(place: FilePlace, error: unknown, code?: ErrorCode): never {
    if (!(error instanceof FairheatError)) throw error;
    this.fail(place, error.message, code ?? error.code);
  }

  checkSize(place: FilePlace, width: number, height: number): void {
    try {
      checkCells(width, height, this.maxCells);
    } catch (error) {
      this.relay(place, error);
    }
  }

  warn(place: FilePlace, message: string): void {
    this.warnings.push(this.locate(place, message));
  }

  omit(place: FilePlace, message: string): void {
    this.omissions.push(this.locate(place, message));
  }

  note(region: string, description: string): void {
    this.regions.push([region, description]);
  }

  /** Names one line or several, as in "lines 3 to 5". */
  lines(first: number, last = first): string {
    return first === last ? `${this.unit} ${first}` : `${this.unit}s ${first} to ${last}`;
  }

  lacksTable(count: number): never {
    const held = count === 1 ? "only one" : count;
    this.fail({}, `there is no table ${show(this.table)}: it holds ${held}.`, "option");
  }

  /** Notes that the file is `what`, a format that cannot hold records, and refuses to look for any. */
  expectMatrix(what: string): void {
    if (this.recordColumns)
      this.fail({}, `${what} is a matrix, with no columns to name.`, "option");
    this.note("Format", what);
  }

  /** Runs a library's parser. On a damaged file those throw errors of any kind, which become ours. */
  async parse<Result>(what: string, run: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await run();
    } catch (cause) {
      throw this.damaged(what, cause);
    }
  }

  damaged(what: string, cause: unknown): FairheatError {
    if (cause instanceof FairheatError) return cause;
    const detail = show(String(Object(cause).message)).slice(1, -1);
    const message = `${this.name}: ${what} is damaged or cut short${detail && ` (${detail})`}.`;
    return new FairheatError("data", message, { cause });
  }

  /** Puts the file's name and a place before a message. */
  locate({ line, column }: FilePlace, message: string): string {
    const parts = [this.name];
    if (line !== undefined) parts.push(this.lines(line));
    if (column !== undefined) parts.push(`column ${show(column)}`);
    return `${parts.join(", ")}: ${message}`;
  }
}
