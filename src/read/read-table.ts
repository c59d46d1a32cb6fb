import type { Grid } from "../grid/grid.ts";
import type { Collector } from "./assemble/collector.ts";
import { Matrix } from "./assemble/matrix.ts";
import { CellReader } from "./cell/cell-reader.ts";
import { extentOf } from "./cell/cell.ts";
import { peek } from "./input/peek.ts";
import { isTitled } from "./pick.ts";
import type { Reading } from "./reading.ts";
import { Body } from "./region/body.ts";
import { findColumns } from "./region/columns.ts";
import { findFrame, frameOf, roughFrame, type Frame } from "./region/frame.ts";
import type { Demand, Row, Table } from "./table.ts";

/** How much of a table is looked at to find its regions. */
const SAMPLE = { rows: 200, cells: 100_000, leastRows: 4 };

type Rows = AsyncGenerator<Row[]>;

/** Finds a table's regions from its first rows, and streams its body into a grid. */
export async function readTable(table: Table, reading: Reading): Promise<Grid> {
  const { schema } = table;
  const { plan } = reading;
  if (schema && reading.table !== undefined && reading.table !== "1") reading.lacksTable(1);
  const demand: Demand = { columns: schema && plan?.locate(schema) };
  const all = table.rows(demand);
  const [sample, rows] = await sampled(schema ? all : await wantedTable(all, reading));
  if (!schema && sample.length === 0) reading.fail({}, "there is no data in it.");
  const frame = schema ? frameOf(schema, sample) : findFrame(sample, table, reading);
  const reader = new CellReader(reading, { ...table, missing: frame.missing });
  const collector: Collector = plan
    ? plan.collector(frame, reader)
    : new Matrix(reading, reader, findColumns(frame, reading), table.mergesCells);
  if (schema) {
    demand.fastPath = () => collector.fastPath;
    demand.columns = collector.used;
    for await (const batch of rows) for (const row of batch) collector.add(row);
  } else {
    const body = new Body(frame, reading, collector);
    demand.fastPath = () => (body.isSteady ? collector.fastPath : undefined);
    await pour(rows, frame, body);
    body.report();
  }
  return collector.finish();
}

/** The first rows from the first that holds anything, and all the rows from there. */
async function sampled(rows: Rows): Promise<[sample: Row[], all: Rows]> {
  let [rowCount, cellCount] = [0, 0];
  const [head, all] = await peek(rows, (batch) => {
    for (const { cells } of batch) {
      rowCount += extentOf(cells) > 0 ? 1 : 0;
      cellCount += cells.length;
    }
    return rowCount >= (cellCount > SAMPLE.cells ? SAMPLE.leastRows : SAMPLE.rows);
  });
  const seen = head.flat();
  const first = seen.findIndex(({ cells }) => extentOf(cells) > 0);
  return [first < 0 ? [] : seen.slice(first, first + SAMPLE.rows), all];
}

/** Passes over the tables that come before the one that the `table` option asks for. */
async function wantedTable(rows: Rows, reading: Reading): Promise<Rows> {
  if (reading.table === undefined) return rows;
  for (; ; reading.tableNumber++) {
    const [sample, all] = await sampled(rows);
    if (sample.length === 0) reading.lacksTable(reading.tableNumber - 1);
    const frame = roughFrame(sample, reading);
    const isWanted = reading.table === String(reading.tableNumber);
    if (isWanted || isTitled(frame.preamble, reading.table)) return all;
    rows = await pour(all, frame, new Body(frame, reading));
  }
}

/** Gives `body` its rows, and returns those that follow it. */
async function pour(rows: Rows, { after }: Frame, body: Body): Promise<Rows> {
  // A loop of `for await` would close the rows on leaving.
  for (let next = await rows.next(); !next.done; next = await rows.next()) {
    for (const row of next.value) if (row.line > after) body.add(row);
    if (body.isOver) break;
  }
  const rest = body.end();
  return (async function* () {
    yield rest;
    yield* rows;
  })();
}
