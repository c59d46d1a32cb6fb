import type { Grid } from "../../grid/grid.ts";
import { isPanels, type Panels } from "../../grid/panels.ts";
import type { Evidence } from "../advice/evidence.ts";
import { suspicionsOf } from "../advice/suspicions.ts";
import { CellReader } from "../cell/cell-reader.ts";
import { findColumn } from "../cell/names.ts";
import { Cleaner } from "../clean/cleaner.ts";
import { tellOfTotals } from "../clean/totals.ts";
import { allowedValues } from "../options.ts";
import type { Reading } from "../reading.ts";
import { TableBody } from "../region/body.ts";
import { findColumns, refuseRecords } from "../region/columns.ts";
import { findFrame, frameOf, namesOf } from "../region/frame.ts";
import { chooseTable, sampled } from "../region/tables.ts";
import type { Demand, RawTable, Schema } from "../table.ts";
import { WideTable } from "./wide-table.ts";

/**
 * Finds a table's regions from its first rows, and streams it into a grid. Each row passes through
 * the body, which finds the table's end, the cleaner, and a collector for wide tables or for records.
 */
export async function assemble(
  table: RawTable,
  reading: Reading,
  evidence: Evidence,
): Promise<Grid | Panels> {
  const { schema } = table;
  const plan = reading.recordColumns && new (await import("./plan.ts")).RecordPlan(reading);
  const demand: Demand = { columns: schema && neededColumns(schema, reading) };
  const found = schema
    ? { ...(await sampled(table.rows(demand))), isFirst: true, nextTable: 2 }
    : await chooseTable(table.rows(demand), reading);
  const { sample, rows } = found;
  evidence.sample = sample;
  evidence.isComplete = found.isWhole;
  evidence.isFirstTable = found.isFirst;
  const frame = schema ? frameOf(schema, sample) : findFrame(sample, table, reading, plan?.wanted);
  evidence.frame = frame;
  if (!plan) refuseRecords((evidence.columns = findColumns(frame, table, reading)), frame, reading);

  const reader = new CellReader(reading, { ...table, missing: frame.missing }, frame.body);
  const collector = plan
    ? plan.collector(frame, reader)
    : new WideTable(reading, reader, evidence.columns!);
  const cleaner = new Cleaner(frame, table, collector, reading);
  const body = schema ? undefined : new TableBody(frame, reading, cleaner);
  demand.fastPath = () =>
    cleaner.isIdle && body?.isSteady !== false ? collector.fastPath : undefined;
  demand.columns = [...collector.used, ...cleaner.used];
  for await (const batch of rows) {
    evidence.watch(batch, !plan);
    for (const row of batch) (body ?? cleaner).add(row);
    if (body?.isOver) break;
  }
  evidence.isComplete ||= !body?.isOver;
  body?.finish(found.nextTable);
  cleaner.finish();
  const grid = collector.finish();
  tellOfTotals(reading);
  if (!plan && !isPanels(grid)) reading.doubts.push(...suspicionsOf(grid, evidence, reading));
  return grid;
}

/** Refuses the options that a format with a schema cannot obey. Gives the columns to decode, if known. */
function neededColumns(schema: Schema, reading: Reading): number[] | undefined {
  if (reading.table !== undefined && reading.table !== "1") reading.lacksTable(1);
  const header = schema.names !== undefined;
  const harmless = { header, headerRows: Number(header) };
  reading.forbid(
    ["header", "headerRows"],
    "this format says what the columns are called",
    harmless,
  );
  if (!reading.recordColumns) return undefined;
  const names = namesOf(schema);
  const needed = [...reading.recordColumns, ...allowedValues(reading.options).keys()];
  return needed.map((name) => findColumn(names, name, reading));
}
