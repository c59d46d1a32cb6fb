import {
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
  type ColumnMetaData,
  type ParquetParsers,
  type SchemaElement,
  type SchemaTree,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { seekable, type Input } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";
import type { Table } from "../../table.ts";
import { DAY } from "../../../time/names.ts";
import { columnarTable, nestedCells, type Column } from "./columnar.ts";
import { checkPages } from "./parquet-pages.ts";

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
    const fields = parquetSchema(metadata).children;
    const columns = fields.map(({ element }): Column => ({
      name: element.name,
      time: timeOf(element),
    }));
    const scan = await parquetScan({ file, metadata, compressors, parsers, useOffsetIndex: false });
    let end = 0;
    const groups = metadata.row_groups.map((group) => {
      const length = Number(group.num_rows);
      const range = { rowStart: end, rowEnd: (end += length) };
      async function read({ element, children }: SchemaTree): Promise<ArrayLike<unknown>> {
        const chunk = group.columns.find(
          ({ meta_data }) => meta_data?.path_in_schema[0] === element.name,
        )?.meta_data;
        if (!chunk) throw new Error("a row group lacks a column");
        checkChunk(chunk, length, reading);
        if (children.length > 0 || element.repetition_type === "REPEATED")
          return nestedCells(length);
        const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
        checkPages(
          await slice(start, start + Number(chunk.total_compressed_size)),
          chunk,
          element.repetition_type !== "REQUIRED",
        );
        return scan.readColumn({ column: element.name, ...range });
      }
      return { length, read: (at: number) => reading.parse(WHAT, () => read(fields[at])) };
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

function checkChunk(chunk: ColumnMetaData, rows: number, reading: Reading): void {
  const values = Math.max(Number(chunk.num_values), rows);
  if (chunk.total_uncompressed_size <= LIMIT.bytes && values <= LIMIT.values) return;
  const cause = `a column of one row group is over the limit of 512 MiB or ${LIMIT.values} values.`;
  reading.fail({}, `${cause} Save the file with smaller row groups.`, "limit");
}
