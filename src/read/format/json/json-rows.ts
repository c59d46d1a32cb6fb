import { isRecord } from "../../../error/check.ts";
import { show } from "../../../error/show.ts";
import type { Grid } from "../../../grid/grid.ts";
import type { Builder } from "../../build/builder.ts";
import { CellReader } from "../../cell/cell-reader.ts";
import { cellText, kindOf, labelOf } from "../../cell/cell.ts";
import { LongForm } from "../../build/long-form.ts";
import { isNumericKey, mostlyWords } from "../../region/matrix-layout.ts";
import { Matrix } from "../../build/matrix.ts";
import type { Reading } from "../../reading.ts";

/** Takes the items of a JSON array, or the lines of JSON Lines. */
export interface ItemSink {
  add(item: unknown, line: number): void;
  finish(): Grid;
}

/** A sink for items like those of `sample`, which are all arrays or all records. */
export function itemSink(sample: unknown[], reading: Reading, builder?: Builder): ItemSink {
  if (isRecord(sample[0])) return recordSink(sample.filter(isRecord), reading, builder);
  return arraySink(sample.filter(Array.isArray), reading, builder);
}

function arraySink(rows: unknown[][], reading: Reading, builder?: Builder): ItemSink {
  const { header, rowLabels, na } = reading.options;
  const [first = [], second = []] = rows;
  const isText = (cell: unknown): boolean => typeof cell === "string";
  const isAboveNumbers = second.slice(1).some((cell) => typeof cell === "number");
  const hasHeader =
    header ??
    (first.slice(1).every(isText) &&
      (isAboveNumbers || mostlyWords(first.slice(first.length > 1 ? 1 : 0), na)));
  const names = first.map((cell) => (hasHeader ? labelOf(cell, {}, reading) : ""));
  const firsts = rows.slice(Number(hasHeader), 200).map((row) => row[0]);
  const start = Number(rowLabels ?? (first.length > 1 && mostlyWords(firsts, na)));
  const reader = new CellReader(reading);
  const table = builder
    ? new LongForm(reading, reader, builder, names)
    : new Matrix(reading, reader, {
        labelAt: start ? 0 : undefined,
        start,
        width: Math.max(0, first.length - start),
        columnLabels: hasHeader ? names.slice(start) : undefined,
      });
  return {
    add(cells: unknown, line: number) {
      if (!Array.isArray(cells)) {
        reading.fail({ line }, `${show(cells)} is not an array of values.`);
      } else if (cells.length !== first.length) {
        const counts = `this one has ${cells.length} values, not ${first.length}`;
        reading.fail({ line }, `the rows are ragged: ${counts}.`);
      } else if (!(hasHeader && cells === first)) table.add({ cells, line });
    },
    finish: () => table.finish(),
  };
}

type JsonRecord = Record<string, unknown>;

function recordSink(records: JsonRecord[], reading: Reading, builder?: Builder): ItemSink {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  const names = [...keys];
  if (!builder) reading.checkSize({}, names.length - 1, records.length);
  const reader = new CellReader(reading);
  const table = builder
    ? new LongForm(reading, reader, builder, names)
    : wideTable(names, records.slice(0, 200), reading, reader);
  const used = table instanceof LongForm ? table.used : [...names.keys()];
  return {
    add(record: unknown, line: number) {
      if (!isRecord(record)) return reading.fail({ line }, `${show(record)} is not a record.`);
      const stray = builder ? undefined : Object.keys(record).find((key) => !keys.has(key));
      if (stray !== undefined) {
        reading.fail({ line }, `the field ${show(stray)} is not in the first records.`);
      }
      const cells: unknown[] = [];
      for (const at of used)
        cells[at] = Object.hasOwn(record, names[at]) ? record[names[at]] : null;
      table.add({ cells, line });
    },
    finish: () => table.finish(),
  };
}

/** Each record is a row and each field a column. The field that names the rows moves first. */
function wideTable(
  names: string[],
  records: JsonRecord[],
  reading: Reading,
  reader: CellReader,
): Matrix {
  const { rowLabels, na } = reading.options;
  const cellsOf = (name: string): unknown[] => records.map((record) => record[name]);
  // JavaScript lists keys such as "2020" first, wherever the file had them.
  const lead = names.find((name) => kindOf(name) !== "number");
  const others = names.filter((name) => name !== lead);
  let label =
    rowLabels === false ? undefined : names.find((name) => mostlyWords(cellsOf(name), na));
  if (label === undefined && lead !== undefined) {
    if (rowLabels ?? isNumericKey(lead, others, cellsOf(lead), reading)) label = lead;
  }
  if (label !== undefined) names.unshift(...names.splice(names.indexOf(label), 1));
  const start = label === undefined ? 0 : 1;
  return new Matrix(reading, reader, {
    labelAt: start ? 0 : undefined,
    start,
    width: names.length - start,
    columnLabels: names.slice(start).map(cellText),
  });
}
