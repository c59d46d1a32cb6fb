import { FairheatError } from "../../error/fairheat-error.ts";
import { BinTable } from "../../shape/bin/bin.ts";
import { CalendarTable } from "../../shape/calendar.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { isProse, kindOf, looksLikeDate } from "../cell/cell.ts";
import { columnsNamed, findColumn } from "../cell/names.ts";
import type { ReadAxis } from "../options.ts";
import type { Reading } from "../reading.ts";
import type { Frame } from "../region/frame.ts";
import type { Schema } from "../table.ts";
import { LongForm } from "./long-form.ts";

/** How a column's cells are read. A "position" is a number or a date, as its first cell shows. */
export type Role = "label" | "number" | "date" | "position" | "word";

/** A column that feeds a builder. */
export interface Field {
  name: string;
  role: Role;
  at: number;
  /** Whether its dates are grouped by one of their parts. */
  isPart?: boolean;
}

export type Builder = PivotTable<never> | BinTable<never> | CalendarTable<never>;
export type Fields = { x: Field; y?: Field; value?: Field };

const OWNER = "long form";
const MATRIX_ONLY = ["labelColumns", "columns", "drop", "tracks"] as const;

/** How the options ask for records to become a grid. They are checked before any file is opened. */
export class Plan {
  /** The columns that are needed, by the names that the options give them. */
  readonly wanted: Omit<Field, "at">[];
  readonly #reading: Reading;
  readonly #axes: ReadAxis[];
  readonly #isBinned: boolean;

  constructor(reading: Reading) {
    const { options } = reading;
    const { date, value, bin } = options;
    const [x, y] = [options.x, options.y].map((axis) =>
      typeof axis === "string" ? { field: axis } : axis,
    );
    const stray = MATRIX_ONLY.find((key) => options[key] !== undefined);
    if (stray)
      misused(`${stray} is for a matrix, and cannot be combined with x, y, date or value.`);
    if (date !== undefined && (x || y || bin))
      misused("A calendar takes date (--date) in place of x, y and bins.");
    if (date === undefined && !(x && y))
      misused("Long form needs both x and y (--x, --y), or date (--date) for a calendar.");
    if (date === undefined && options.dateDomain)
      misused("dateDomain (--date-domain) needs date (--date).");
    this.#reading = reading;
    this.#axes = x && y ? [x, y] : [{ field: date!, type: "time" }];
    const isKeyed = this.#axes.some((axis) => axis.part || axis.order || axis.cumulative);
    const isStepped = this.#axes.some((axis) => axis.step !== undefined);
    this.#isBinned =
      date !== undefined || (bin ?? (this.#axes.some(needsBins) || (isStepped && !isKeyed)));
    if (this.#isBinned && this.#axes.some(({ part }) => part))
      misused("Time parts and bins cannot be combined.");
    this.wanted = this.#axes.map((axis) => ({
      name: axis.field,
      role: roleOf(axis, this.#isBinned),
    }));
    if (value !== undefined) this.wanted.push({ name: value, role: "number" });
    this.#builder(
      this.wanted.map(({ name }) => name),
      this.#isBinned,
    );
  }

  /** How many of the wanted columns are among these. */
  matches(names: readonly string[]): number {
    return this.wanted.filter(({ name }) => columnsNamed(names, name).length > 0).length;
  }

  /** Where the wanted columns lie. */
  locate({ width, names = Array<string>(width).fill("") }: Schema): number[] {
    return this.wanted.map(({ name }) => findColumn(names, name, this.#reading));
  }

  /** What takes a table's records, now that its first rows show what its columns hold. */
  collector(frame: Frame, reader: CellReader): LongForm {
    const { na, bin, aggregate } = this.#reading.options;
    const places = this.locate(frame);
    const firstOf = (at: number): unknown =>
      frame.body.find(({ cells }) => kindOf(cells[at], na) !== "missing")?.cells[at];
    const isText = (at: number): boolean =>
      isProse(firstOf(at), na) && !looksLikeDate(String(firstOf(at)).trim());
    // A step on one side and names on the other can only be a pivot.
    const isNamed = (axis: ReadAxis, i: number): boolean =>
      axis.step === undefined && isText(places[i]);
    const isPivot =
      bin === undefined &&
      !this.#axes.some(needsBins) &&
      this.#axes.length > 1 &&
      this.#axes.some(isNamed);
    const isBinned = this.#isBinned && !isPivot;
    const fields = places.map((at, i): Field => {
      const takesWords =
        (aggregate === "first" || aggregate === "last") && isProse(firstOf(at), na);
      const role =
        i < this.#axes.length ? roleOf(this.#axes[i], isBinned) : takesWords ? "word" : "number";
      return {
        at,
        role,
        isPart: this.#axes[i]?.part !== undefined,
        name: frame.names?.[at] || this.wanted[i].name,
      };
    });
    const builder = this.#builder(
      fields.map(({ name }) => name),
      isBinned,
    );
    const [x, y] = fields.slice(0, this.#axes.length);
    return new LongForm(
      this.#reading,
      reader,
      builder,
      { x, y, value: fields[this.#axes.length] },
      frame,
    );
  }

  #builder(names: string[], isBinned: boolean): Builder {
    const { options, maxCells } = this.#reading;
    const { aggregate, timeZone, weekStart, dateDomain: domain } = options;
    const shared = { value: names[this.#axes.length], aggregate, timeZone, weekStart };
    const [x, y] = this.#axes.map((axis, i) => ({ ...axis, field: names[i] }));
    if (!y) return new CalendarTable(OWNER, { date: x.field, domain, ...shared }, maxCells);
    if (isBinned) return new BinTable(OWNER, { x, y, ...shared }, maxCells);
    return new PivotTable(OWNER, { x: asKey(x), y: asKey(y), ...shared }, maxCells);
  }
}

function needsBins({ type, bins, step, domain }: ReadAxis): boolean {
  return (bins ?? domain ?? (step === undefined ? type : undefined)) !== undefined;
}

function roleOf({ part, step, type }: ReadAxis, isBinned: boolean): Role {
  if (part || type === "time") return "date";
  if (!isBinned && step === undefined) return "label";
  return type === undefined ? "position" : "number";
}

/** In a pivot, `type` has only said how to read the cells that are put in steps. */
function asKey(axis: ReadAxis): ReadAxis {
  const { type, ...key } = axis;
  return key.step === undefined || type === "log" ? axis : key;
}

function misused(message: string): never {
  throw new FairheatError("option", message);
}
