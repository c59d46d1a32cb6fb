import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  Type,
  type Table,
} from "@uwdata/flechette";
import { decompressZstd } from "hyparquet-compressors";
import { clamp } from "../../../numeric/clamp.ts";
import { allBytes, type ByteInput } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";
import type { RawTable } from "../../table.ts";
import { longestColumn } from "./arrow-lengths.ts";
import { arrowColumn, valueType } from "./arrow-types.ts";
import { columnarTable } from "./columnar.ts";
import { decompressLz4Frame } from "./lz4-frame.ts";
import { decimals, nestedCells } from "./typed-column.ts";

const LIMIT = { bytes: 2 ** 30, rows: 2 ** 26, rowsPerByte: 256, freeRows: 2 ** 20 };
const WHAT = "the Arrow file";

/** An Arrow file or stream, which Feather is too. */
export async function arrowTable(input: ByteInput, reading: Reading): Promise<RawTable> {
  reading.note("Format", "Arrow");
  const bytes = await allBytes(input, reading);
  return reading.parse(WHAT, () => {
    const { schema, children } = decodeArrow(bytes, reading);
    if (schema.fields.length === 0) throw new Error("it has no columns");
    const groups = children[0].data.map(({ length }, batch) => {
      const read = ({ type: stored, data }: (typeof children)[number]): ArrayLike<unknown> => {
        const type = valueType(stored);
        if ("children" in type) return nestedCells(length);
        const cells = data[batch].slice(0, length);
        return type.typeId === Type.Decimal ? decimals(cells, type.scale) : cells;
      };
      return { length, read: (at: number) => reading.parse(WHAT, () => read(children[at])) };
    });
    const columns = schema.fields.map(arrowColumn);
    return columnarTable({ columns, groups, pandas: schema.metadata?.get("pandas") }, reading);
  });
}

/** Decodes Arrow's messages, once their headers are known to be sound. */
export function decodeArrow(bytes: Uint8Array, reading: Reading): Table {
  const most = clamp(bytes.length * LIMIT.rowsPerByte, LIMIT.freeRows, LIMIT.rows);
  if (longestColumn(bytes) > most) {
    const cause = `a batch claims over the limit of ${most} rows.`;
    reading.fail({}, `${cause} Save it in smaller batches.`, "limit");
  }
  const table = withCodecs(reading, () =>
    tableFromIPC(bytes, { useBigInt: true, useDecimalInt: true }),
  );
  // The library notes the byte order, but reads every number as little-endian.
  if (table.schema.endianness)
    reading.fail({}, "this Arrow file is big-endian, which is not read. Save it as Parquet.");
  return table;
}

/** The library's codecs are global, so ours are in place only while one file is decoded. */
function withCodecs<Result>(reading: Reading, run: () => Result): Result {
  let unpacked = 0;
  const decoders = [
    [CompressionType.LZ4_FRAME, decompressLz4Frame],
    [
      CompressionType.ZSTD,
      (bytes: Uint8Array, size: number) => decompressZstd(bytes, new Uint8Array(size)),
    ],
  ] as const;
  const before = decoders.map(([type]) => getCompressionCodec(type));
  for (const [type, decompress] of decoders) {
    const decode = (bytes: Uint8Array, size: number): Uint8Array => {
      if ((unpacked += size) > LIMIT.bytes)
        reading.fail({}, "this unpacks to over the limit of 1 GiB. Save it as Parquet.", "limit");
      return decompress(bytes, size);
    };
    setCompressionCodec(type, { decode, encode: (bytes) => bytes });
  }
  try {
    return run();
  } finally {
    decoders.forEach(([type], i) => setCompressionCodec(type, before[i]!));
  }
}
