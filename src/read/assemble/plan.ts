import { refuse } from "../../error/check.ts";
import { BinTable } from "../../shape/bin/bin.ts";
import { CalendarTable } from "../../shape/calendar.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import type { CellReader } from "../cell/cell-reader.ts";
import { isProse, kindOf, looksLikeDate } from "../cell/cell.ts";
import { findColumn } from "../cell/names.ts";
import { areCounts, dateWriter } from "../clean/date-labels.ts";
import type { ReadAxis } from "../options.ts";
import type { Reading } from "../reading.ts";
import { namesOf, type TableFrame } from "../region/frame.ts";
import type { WantedColumn } from "../region/header.ts";
import type { FieldRole, GridBuilder, RecordField } from "./field.ts";
import { LongForm } from "./long-form.ts";

const OWNER = "long form";

/** How the options ask for records to become a grid: by a pivot, by bins or as a calendar. */
export class RecordPlan {
  /** The columns that are needed, by the names that the options give them. */
  readonly wanted: WantedColumn[];
  readonly #reading: Reading;
  readonly #axes: ReadAxis[];
  readonly #isBinned: boolean;

  constructor(reading: Reading) {
    const { options } = reading;
    const { date, bin } = options;
    const [x, y] = [options.x, options.y].map((axis) =>
      typeof axis === "string" ? { field: axis } : axis,
    );
    this.#reading = reading;
    this.#axes = x && y ? [x, y] : [{ field: date!, type: "time" }];
    const isKeyed =
      options.fill || this.#axes.some((axis) => axis.part || axis.order || axis.cumulative);
    const isStepped = this.#axes.some((axis) => axis.step !== undefined);
    this.#isBinned =
      date !== undefined || (bin ?? (this.#axes.some(needsBins) || (isStepped && !isKeyed)));
    this.wanted = reading.recordColumns!.map((name, i) => ({
      name,
      isValued: this.#axes[i]
        ? roleOf(this.#axes[i], this.#isBinned) !== "label"
        : name !== options.facet,
    }));
  }

  /** Has the builder check its options, so that a mistake shows before a long file is read. */
  check(): void {
    if (this.#isBinned && this.#axes.some(({ part }) => part))
      refuse(OWNER, "time parts and bins cannot be combined.");
    // Whether steps make bins depends on the cells, but only a pivot can fill.
    const { fill } = this.#reading.options;
    if (fill && (this.#axes.length < 2 || this.#axes.some(needsBins) || this.#reading.options.bin))
      this.#reading.forbid(["fill"], "only a pivot carries values on, and not bins or a calendar");
    this.#builder(String, this.#isBinned);
  }

  /** What takes a table's records, now that its first rows show what its columns hold. */
  collector(frame: TableFrame, reader: CellReader): LongForm {
    const { na, bin, aggregate, value, facet, extras } = this.#reading.options;
    const names = namesOf(frame);
    const placeOf = (name: string): number => findColumn(names, name, this.#reading);
    const ownName = (name: string): string => names[placeOf(name)] || name;
    const firstOf = (at: number): unknown =>
      frame.body.find(({ cells }) => kindOf(cells[at], na) !== "missing")?.cells[at];
    const isText = (at: number): boolean =>
      isProse(firstOf(at), na) && !looksLikeDate(String(firstOf(at)).trim());
    // A step on one side and names on the other can only be a pivot.
    const isNamed = (axis: ReadAxis): boolean =>
      axis.step === undefined && isText(placeOf(axis.field));
    const isPivot =
      bin === undefined &&
      !this.#axes.some(needsBins) &&
      this.#axes.length > 1 &&
      this.#axes.some(isNamed);
    const isBinned = this.#isBinned && !isPivot;
    const fieldOf = (name: string, role: FieldRole): RecordField => ({
      at: placeOf(name),
      name: ownName(name),
      role,
    });
    const keys = this.#axes.map((axis) => ({
      ...fieldOf(axis.field, roleOf(axis, isBinned)),
      isPart: axis.part !== undefined,
    }));
    this.#applyDateOptions(keys, frame);
    const isPicked = aggregate === "first" || aggregate === "last";
    const roleOfValue = (name: string): FieldRole =>
      isPicked && isProse(firstOf(placeOf(name)), na) ? "word" : "number";
    const fields = {
      x: keys[0],
      y: keys[1],
      value: value === undefined ? undefined : fieldOf(value, roleOfValue(value)),
      facet: facet === undefined ? undefined : fieldOf(facet, "label"),
      extras:
        extras &&
        Object.values(extras).map((each) =>
          each.value === undefined ? undefined : fieldOf(each.value, "number"),
        ),
    };
    return new LongForm(this.#reading, reader, this.#builder(ownName, isBinned), fields, frame);
  }

  /** Applies `epoch` and `dateOrder` to keys that no other option says are dates. */
  #applyDateOptions(keys: RecordField[], { body }: TableFrame): void {
    const { epoch } = this.#reading.options;
    let hasDates = keys.some(({ role }) => role === "date");
    for (const key of keys) {
      const labels = body
        .map(({ cells }) => String(cells[key.at] ?? "").trim())
        .filter((text) => /\d/.test(text));
      const isCounted = epoch !== undefined && areCounts(labels, epoch);
      // Once one key holds dates, large numbers in the other are more likely ids or sizes.
      if (isCounted && hasDates) continue;
      if (key.role === "label") key.writeLabel = dateWriter(labels, this.#reading);
      if (key.role === "position" && isCounted) key.role = "date";
      hasDates ||= isCounted;
    }
  }

  /** `ownName` gives a column's name as the file spells it, which becomes a title. */
  #builder(ownName: (name: string) => string, isBinned: boolean): GridBuilder {
    const { options, maxCells } = this.#reading;
    const {
      aggregate,
      extras,
      facet,
      fill,
      layout,
      timeZone,
      weekStart,
      dateDomain: domain,
    } = options;
    const value = options.value === undefined ? undefined : ownName(options.value);
    const shared = { value, aggregate, extras, facet, timeZone, weekStart };
    const [x, y] = this.#axes.map((axis) => ({ ...axis, field: ownName(axis.field) }));
    if (!y) return new CalendarTable(OWNER, { date: x.field, domain, layout, ...shared }, maxCells);
    if (isBinned) return new BinTable(OWNER, { x, y, ...shared }, maxCells);
    return new PivotTable(OWNER, { x: asKey(x), y: asKey(y), fill, ...shared }, maxCells);
  }
}

function needsBins({ type, bins, step, domain }: ReadAxis): boolean {
  return (bins ?? domain ?? (step === undefined ? type : undefined)) !== undefined;
}

function roleOf({ part, step, type }: ReadAxis, isBinned: boolean): FieldRole {
  if (part || type === "time") return "date";
  if (!isBinned && step === undefined) return "label";
  return type === undefined ? "position" : "number";
}

/** An axis as a pivot takes it. There, `type` only told the reader whether stepped cells are dates. */
function asKey(axis: ReadAxis): ReadAxis {
  const { type, ...key } = axis;
  return key.step === undefined || type === "log" ? axis : key;
}
