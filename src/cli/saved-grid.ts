import type { Grid } from "../grid/grid.ts";
import { isPanels, type Panels } from "../grid/panels.ts";
import type { Value, Values } from "../kernel/arrays.ts";
import { write, type Output } from "./streams.ts";

/** Cells are written this many at a time, since a large grid would not fit in one string. */
const BATCH = 1 << 14;

/** Writes a grid or panels as JSON, from which `readGrid` gets back all of it. */
export async function writeSaved(data: Grid | Panels, output: Output): Promise<void> {
  for (const piece of isPanels(data) ? panelsJson(data) : gridJson(data))
    await write(output, piece);
  await write(output, "\n");
}

function* panelsJson({ panels, columns }: Panels): Generator<string> {
  yield `{${columns === undefined ? "" : `"columns":${columns},`}"panels":[`;
  for (const [at, grid] of panels.entries()) {
    if (at > 0) yield ",";
    yield* gridJson(grid);
  }
  yield "]}";
}

function* gridJson({ values, extras, ...rest }: Grid): Generator<string> {
  yield `${toJson(rest).slice(0, -1)},"values":`;
  yield* cellsJson(values);
  if (extras) yield ',"extras":{';
  for (const [at, [name, cells]] of Object.entries(extras ?? {}).entries()) {
    yield `${at > 0 ? "," : ""}${toJson(name)}:`;
    yield* cellsJson(cells);
  }
  yield extras ? "}}" : "}";
}

function* cellsJson(values: Values): Generator<string> {
  yield "[";
  for (let start = 0; start < values.length; start += BATCH) {
    const batch = Array.from<Value, string>(values.slice(start, start + BATCH), toJsonNumber);
    yield (start > 0 ? "," : "") + batch.join(",");
  }
  yield "]";
}

/** As `JSON.stringify` writes it, but with infinite edges kept, and typed arrays as lists. */
function toJson(value: unknown): string {
  if (typeof value === "number") return toJsonNumber(value);
  if (typeof value !== "object" || value === null || value instanceof Date) {
    // JSON allows these control and bidirectional characters unescaped, but a terminal would act on
    // them.
    return JSON.stringify(value ?? null).replace(
      /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  if (Symbol.iterator in value)
    return `[${Array.from(value as Iterable<unknown>, toJson).join(",")}]`;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${entries.map(([key, each]) => `${toJson(key)}:${toJson(each)}`).join(",")}}`;
}

/**
 * JSON has no Infinity, and null would mean missing. So it is written as 1e999, which overflows to
 * Infinity when it is read.
 */
function toJsonNumber(value: Value): string {
  if (value == null || Number.isNaN(value)) return "null";
  return String(value).replace("Infinity", "1e999");
}
