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
import { seekable, type ByteInput } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";
import type { RawTable } from "../../table.ts";
import { DAY } from "../../../time/names.ts";
import { columnarTable } from "./columnar.ts";
import { checkPages } from "./parquet-pages.ts";
import { countedTimes, decimals, nestedCells, type TypedColumn } from "./typed-column.ts";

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
export async function parquetTable(input: ByteInput, reading: Reading): Promise<RawTable> {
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
    const extra = (name: string) =>
      metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
    const elements = fields.map(({ element }) => element);
    const columns = await withArrowTypes(elements, extra("ARROW:schema"), reading);
    const scales = new Map(elements.map((element) => [element, takeScale(element)]));
    const scan = await parquetScan({ file, metadata, compressors, parsers, useOffsetIndex: false });
    let end = 0;
    const groups = metadata.row_groups.map((group) => {
      const length = Number(group.num_rows);
      const range = { rowStart: end, rowEnd: (end += length) };
      const chunks = new Map(
        group.columns.map(({ meta_data: each }) => [each?.path_in_schema[0], each]),
      );
      async function read({ element, children }: SchemaTree): Promise<ArrayLike<unknown>> {
        const chunk = chunks.get(element.name);
        if (!chunk) throw new Error("a row group lacks a column");
        checkChunk(chunk, length, reading);
        if (
          children.length > 0 ||
          element.repetition_type === "REPEATED" ||
          element.converted_type === "INTERVAL"
        )
          return nestedCells(length);
        const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
        checkPages(
          await slice(start, start + Number(chunk.total_compressed_size)),
          chunk,
          element.repetition_type !== "REQUIRED",
        );
        const cells = await scan.readColumn({ column: element.name, ...range });
        const scale = scales.get(element);
        return scale === undefined ? cells : decimals(cells, scale);
      }
      return { length, read: (at: number) => reading.parse(WHAT, () => read(fields[at])) };
    });
    return columnarTable({ columns, groups, pandas: extra("pandas") }, reading);
  });
}

/** What a column's values mean, as Parquet's LogicalTypes.md defines them. */
function parquetColumn({
  name,
  type,
  converted_type: old,
  logical_type: logical,
}: SchemaElement): TypedColumn {
  if (logical?.type === "TIMESTAMP")
    return { name, time: logical.isAdjustedToUTC ? "zoned" : "plain" };
  if (type === "INT96" || old?.startsWith("TIMESTAMP")) return { name, time: "zoned" };
  if (old === "DATE") return { name, time: "plain" };
  const unit = logical?.type === "TIME" ? logical.unit : /^TIME_(.*)/.exec(old ?? "")?.[1];
  if (unit)
    return {
      name,
      write: countedTimes(unit === "MILLIS" ? "ms" : unit === "MICROS" ? "us" : "ns"),
    };
  return { name, isText: type === "BYTE_ARRAY" };
}

/** Parquet has no durations or periods. Writers store them as plain integers, and add Arrow's schema. */
async function withArrowTypes(
  elements: SchemaElement[],
  schema: string | undefined,
  reading: Reading,
): Promise<TypedColumn[]> {
  const isPlain = (element: SchemaElement): boolean =>
    element.type === "INT64" && !element.logical_type;
  if (!schema || !elements.some(isPlain)) return elements.map(parquetColumn);
  const [{ decodeArrow }, { arrowColumn }] = await Promise.all([
    import("./arrow.ts"),
    import("./arrow-types.ts"),
  ]);
  const typed = new Map<string, TypedColumn>();
  try {
    const bytes = Uint8Array.from(atob(schema), (byte) => byte.charCodeAt(0));
    for (const field of decodeArrow(bytes, reading).schema.fields)
      typed.set(field.name, arrowColumn(field));
  } catch {
    reading.warn(
      {},
      "its Arrow schema could not be read, so any durations or periods are plain numbers.",
    );
  }
  return elements.map((element) => {
    const column = typed.get(element.name);
    return isPlain(element) && column?.write ? column : parquetColumn(element);
  });
}

/** The scale of a column of decimals. Its type is removed, so that the library gives the stored integers. */
function takeScale(element: SchemaElement): number | undefined {
  const { type, converted_type: old, logical_type: logical, scale = 0 } = element;
  // Without its type, the library would decode a BYTE_ARRAY as text.
  if ((old ?? logical?.type) !== "DECIMAL" || type === "BYTE_ARRAY") return undefined;
  element.converted_type = undefined;
  return logical?.type === "DECIMAL" ? logical.scale : scale;
}

function checkChunk(chunk: ColumnMetaData, rows: number, reading: Reading): void {
  const values = Math.max(Number(chunk.num_values), rows);
  if (chunk.total_uncompressed_size <= LIMIT.bytes && values <= LIMIT.values) return;
  const cause = `a column of one row group is over the limit of 512 MiB or ${LIMIT.values} values.`;
  reading.fail({}, `${cause} Save the file with smaller row groups.`, "limit");
}
