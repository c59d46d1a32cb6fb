import { FairheatError, type ErrorCode } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { checkCells } from "../shape/records/cell-limit.ts";
import { MAX_CELLS } from "../grid/limits.ts";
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

  constructor(name: string, options: ReadOptions) {
    this.name = name;
    this.options = options;
    this.maxCells = options.maxCells ?? MAX_CELLS;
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

  #where({ line, column }: Place): string {
    const parts = [this.name];
    if (line !== undefined) parts.push(`${this.unit} ${line}`);
    if (column !== undefined) parts.push(`column ${show(column)}`);
    return parts.join(", ");
  }
}
