import {
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
  type ColumnMetaData,
  type ParquetParsers,
  type SchemaElement,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { seekable, type Input } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";
import type { Table } from "../../table.ts";
import { DAY } from "../../../time/names.ts";
import { columnarTable, type Column } from "./columnar.ts";

/** One column of one row group is decoded at once. */
const LIMIT = { bytes: 2 ** 29, values: 2 ** 24 };
const WHAT = "the Parquet file";

/** Times stay numbers: a Date for each would cost more than all the rest. */
const parsers: Partial<ParquetParsers> = {
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (count) => Number(count / 1000n),
  timestampFromNanoseconds: (count) => Number(count / 1_000_000n),
  dateFromDays: (days) => days * DAY,
};

/** A Parquet file, read one row group at a time. */
export async function parquetTable(input: Input, reading: Reading): Promise<Table> {
  reading.note("Format", "Parquet");
  const { size, slice } = await seekable(input, reading);
  const file = {
    byteLength: size,
    slice: async (start: number, end = size) =>
      new Uint8Array(await slice(Math.max(0, start), end)).buffer,
  };
  return reading.parse(WHAT, async () => {
    const metadata = await parquetMetadataAsync(file);
    const columns = parquetSchema(metadata).children.map(({ element }): Column => ({
      name: element.name,
      time: timeOf(element),
    }));
    const scan = await parquetScan({ file, metadata, compressors, parsers, useOffsetIndex: false });
    let end = 0;
    const groups = metadata.row_groups.map((group) => {
      const length = Number(group.num_rows);
      const range = { rowStart: end, rowEnd: (end += length) };
      const read = (at: number) =>
        reading.parse(WHAT, () => {
          const chunks = group.columns.flatMap(({ meta_data: chunk }) =>
            chunk?.path_in_schema[0] === columns[at].name ? [chunk] : [],
          );
          checkChunks(chunks, length, reading);
          return scan.readColumn({ column: columns[at].name, ...range });
        });
      return { length, read };
    });
    const pandas = metadata.key_value_metadata?.find(({ key }) => key === "pandas")?.value;
    return columnarTable({ columns, groups, pandas }, reading);
  });
}

function timeOf({
  type,
  converted_type: old,
  logical_type: logical,
}: SchemaElement): Column["time"] {
  if (logical?.type === "TIMESTAMP") return logical.isAdjustedToUTC ? "zoned" : "plain";
  if (old === "DATE") return "plain";
  return type === "INT96" || old?.startsWith("TIMESTAMP") ? "zoned" : undefined;
}

function checkChunks(chunks: ColumnMetaData[], rows: number, reading: Reading): void {
  const bytes = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
  const values = chunks.reduce((sum, chunk) => sum + Number(chunk.num_values), 0);
  if (bytes <= LIMIT.bytes && Math.max(values, rows) <= LIMIT.values) return;
  const cause = `a column of one row group is over the limit of 512 MiB or ${LIMIT.values} values.`;
  reading.fail({}, `${cause} Save the file with smaller row groups.`, "limit");
}
