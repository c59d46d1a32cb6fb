import { FairheatError } from "../../error/fairheat-error.ts";
import { BinTable } from "../../shape/bin/bin.ts";
import { CalendarTable } from "../../shape/calendar.ts";
import type { Sink } from "../../shape/records/field.ts";
import type { Grid } from "../../grid/grid.ts";
import { PivotTable } from "../../shape/pivot/pivot.ts";
import type { ReadAxis } from "../options.ts";
import type { Reading } from "../reading.ts";

/** How a column's cells are read. A "position" is a number or a date, as its first cell shows. */
export type Role = "label" | "number" | "date" | "position";

export interface WantedColumn {
  name: string;
  role: Role;
}

/** A grid builder, and the columns of a long-form file that feed its x, y and value. */
export interface Builder {
  sink: Sink & { finish(): Grid };
  columns: [x: WantedColumn, y: WantedColumn | undefined, value: WantedColumn | undefined];
}

const OWNER = "long form";

/** The builder that the options ask for, or undefined if they leave the file a matrix. */
export function chooseBuilder({ options, maxCells }: Reading): Builder | undefined {
  const { date, value, aggregate, timeZone, weekStart, bin } = options;
  const [x, y] = [options.x, options.y].map((axis) =>
    typeof axis === "string" ? { field: axis } : axis,
  );
  const shared = { value, aggregate, timeZone, weekStart };
  const amount = value === undefined ? undefined : ({ name: value, role: "number" } as const);
  if (date !== undefined) {
    if (x || y || bin) misused("A calendar takes date (--date) in place of x, y and bins.");
    const sink = new CalendarTable(OWNER, { date, ...shared }, maxCells);
    return { sink, columns: [{ name: date, role: "date" }, undefined, amount] };
  }
  if (!x || !y) {
    if (!x && !y && !bin && value === undefined && aggregate === undefined) return undefined;
    misused("Long form needs both x and y (--x, --y), or date (--date) for a calendar.");
  }
  if (!(bin ?? (hasBins(x) || hasBins(y)))) {
    const sink = new PivotTable(OWNER, { x, y, ...shared }, maxCells);
    const key = ({ field, part }: ReadAxis): WantedColumn => ({
      name: field,
      role: part ? "date" : "label",
    });
    return { sink, columns: [key(x), key(y), amount] };
  }
  if (x.part || y.part) misused("Time parts and bins cannot be combined.");
  const position = ({ field, type }: ReadAxis): WantedColumn => ({
    name: field,
    role: type === undefined ? "position" : type === "time" ? "date" : "number",
  });
  const sink = new BinTable(OWNER, { x, y, ...shared }, maxCells);
  return { sink, columns: [position(x), position(y), amount] };
}

function hasBins({ type, bins, step, domain }: ReadAxis): boolean {
  return (type ?? bins ?? step ?? domain) !== undefined;
}

function misused(message: string): never {
  throw new FairheatError("option", message);
}
