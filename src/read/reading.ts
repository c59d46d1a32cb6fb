import { FairheatError, type ErrorCode } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { checkCells } from "../shape/records/cell-limit.ts";
import { MAX_CELLS } from "../grid/limits.ts";
import type { Plan } from "./assemble/plan.ts";
import type { ReadOptions } from "./options.ts";

/** A spot in a file. A column is given by its name, or by its number if it has none. */
export interface Place {
  line?: number;
  column?: string | number;
}

/** One read of one file: its options, and how to speak of a place in it. */
export class Reading {
  readonly name: string;
  readonly options: ReadOptions;
  readonly maxCells: number;
  /** What `Place.line` counts. The rows of a JSON document are not tied to its lines. */
  unit: "line" | "row" | "record" = "line";
  /** How records become a grid. Without it, the file is a matrix. */
  plan?: Plan;
  /** What is left of the `table` option, once a sheet or a member has been picked by it. */
  table?: string;
  /** The sheet or the member that is being read. */
  partName?: string;
  /** Which of the tables that lie one below another is being read. */
  tableNumber = 1;
  /** The line that the text so far ends on, once a parser counts lines and the decoder need not. */
  lineReached?: () => number;
  /** How many layers of packing have been opened. */
  layers = 0;
  /** What each part of the file was taken for. */
  readonly regions: [region: string, description: string][] = [];

  constructor(name: string, options: ReadOptions) {
    this.name = name;
    this.options = options;
    this.maxCells = options.maxCells ?? MAX_CELLS;
    this.table = options.table?.toString();
  }

  fail(place: Place, cause: string, code: ErrorCode = "data"): never {
    throw new FairheatError(code, `${this.#where(place)}: ${cause}`);
  }

  /** Throws an error of the grid builders again, now naming its place. */
  relay(place: Place, error: unknown, code?: ErrorCode): never {
    if (!(error instanceof FairheatError)) throw error;
    this.fail(place, error.message, code ?? error.code);
  }

  checkSize(place: Place, width: number, height: number): void {
    try {
      checkCells(width, height, this.maxCells);
    } catch (error) {
      this.relay(place, error);
    }
  }

  warn(place: Place, message: string): void {
    this.options.onWarning?.(`${this.#where(place)}: ${message}`);
  }

  note(region: string, description: string): void {
    this.regions.push([region, description]);
  }

  /** Notes a region that runs from one line to another. */
  noteLines(region: string, first: number, last = first): void {
    this.note(
      region,
      first === last ? `${this.unit} ${first}` : `${this.unit}s ${first} to ${last}`,
    );
  }

  lacksTable(count: number): never {
    const held = count === 1 ? "only one" : count;
    this.fail({}, `there is no table ${show(this.table)}: it holds ${held}.`, "option");
  }

  /** Refuses the options of long form for `what`, and notes it as the format. */
  expectMatrix(what: string): void {
    if (this.plan) this.fail({}, `${what} is a matrix, with no columns to name.`, "option");
    this.note("Format", what);
  }

  /** Runs a parser that reports a damaged file with whatever error it happens upon. */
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

  #where({ line, column }: Place): string {
    const parts = [this.name];
    if (line !== undefined) parts.push(`${this.unit} ${line}`);
    if (column !== undefined) parts.push(`column ${show(column)}`);
    return parts.join(", ");
  }
}
