import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  Type,
  type DataType,
} from "@uwdata/flechette";
import { decompressZstd } from "hyparquet-compressors";
import { allBytes, type Input } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";
import type { Table } from "../../table.ts";
import { longestColumn } from "./arrow-lengths.ts";
import { columnarTable, nestedCells, type Column } from "./columnar.ts";
import { decompressLz4Frame } from "./lz4-frame.ts";

const LIMIT = { bytes: 2 ** 30, rows: 2 ** 26, rowsPerByte: 256, freeRows: 2 ** 20 };
const WHAT = "the Arrow file";

/** An Arrow file or stream, which Feather is too. */
export async function arrowTable(input: Input, reading: Reading): Promise<Table> {
  reading.note("Format", "Arrow");
  const bytes = await allBytes(input, reading);
  return reading.parse(WHAT, () => {
    const most = Math.min(LIMIT.rows, Math.max(LIMIT.freeRows, bytes.length * LIMIT.rowsPerByte));
    if (longestColumn(bytes) > most) {
      reading.fail(
        {},
        `a batch claims over the limit of ${most} rows. Save it in smaller batches.`,
        "limit",
      );
    }
    const { schema, children } = withCodecs(reading, () =>
      tableFromIPC(bytes, { useBigInt: true }),
    );
    if (schema.fields.length === 0) throw new Error("it has no columns");
    const columns = schema.fields.map(({ name, type }): Column => ({ name, time: timeOf(type) }));
    const groups = children[0].data.map(({ length }, batch) => {
      const read = ({ type, data }: (typeof children)[number]): ArrayLike<unknown> =>
        "children" in type ? nestedCells(length) : data[batch].slice(0, length);
      return { length, read: (at: number) => reading.parse(WHAT, () => read(children[at])) };
    });
    return columnarTable({ columns, groups, pandas: schema.metadata?.get("pandas") }, reading);
  });
}

function timeOf(type: DataType): Column["time"] {
  if (type.typeId === Type.Timestamp) return type.timezone ? "zoned" : "plain";
  return type.typeId === Type.Date ? "plain" : undefined;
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
