import type { ColumnMetaData, DataReader, PageHeader } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { parquetHeader } from "hyparquet/src/column.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { crc32 } from "../../../kernel/crc32.ts";
import { viewOf } from "../../input/bytes.ts";

/** Writers pad their last run, but by far less than this. */
const MOST_PADDING = 1 << 16;

/**
 * Throws if the pages of a flat column claim more values or bytes than the column has. The library
 * allocates what each claims, so one damaged count would end the process. It also ignores checksums.
 */
export function checkPages(bytes: Uint8Array, chunk: ColumnMetaData, isOptional: boolean): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  const size = Number(chunk.total_uncompressed_size);
  for (let left = Number(chunk.num_values); left > 0 && reader.offset < bytes.length - 1;) {
    const header = parquetHeader(reader);
    const data = header.data_page_header ?? header.data_page_header_v2;
    const count = (data ?? header.dictionary_page_header)?.num_values ?? 0;
    const isSound =
      count >= 0 && count <= (data ? left : 8 * size) && header.compressed_page_size >= 0;
    if (!isSound || !(header.uncompressed_page_size <= size))
      throw new Error("a page claims more than its column holds");
    const page = bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
    if (header.crc !== undefined && (crc32(page) ^ header.crc) !== 0)
      throw new Error("a page fails its checksum");
    if (!data) continue;
    left -= count;
    const [levels, values] = partsOf(page, header, chunk, isOptional);
    checkRuns(levels, 1, count);
    if (chunk.type === "BOOLEAN" && data.encoding === "RLE")
      checkRuns(values.subarray(4), 1, count);
    else if (/RLE|DICTIONARY/.test(data.encoding)) checkRuns(values.subarray(1), values[0], count);
  }
}

/** A page's levels, which say where values are missing, and its values. */
function partsOf(
  page: Uint8Array,
  header: PageHeader,
  { codec }: ColumnMetaData,
  isOptional: boolean,
): Uint8Array[] {
  const { data_page_header_v2: second, uncompressed_page_size: size } = header;
  if (second) {
    const start = second.repetition_levels_byte_length + second.definition_levels_byte_length;
    const rest = page.subarray(start);
    if (!(second.num_nulls >= 0 && start >= 0)) throw new Error("a page's header is not sound");
    const isPacked = second.is_compressed !== false && size > start;
    return [
      page.subarray(second.repetition_levels_byte_length, start),
      isPacked ? decompressPage(rest, size - start, codec, compressors) : rest,
    ];
  }
  const whole = decompressPage(page, size, codec, compressors);
  const start = isOptional ? 4 + viewOf(whole).getUint32(0, true) : 0;
  return [whole.subarray(4, start), whole.subarray(start)];
}

/** Walks the runs of Parquet's hybrid of repeats and packed bits. */
function checkRuns(bytes: Uint8Array, bitWidth: number, count: number): void {
  const reader: DataReader = { view: viewOf(bytes), offset: 0 };
  for (let seen = 0; seen < count && reader.offset < bytes.length;) {
    const header = readVarInt(reader);
    const length = header >>> 1;
    seen += header & 1 ? 8 * length : length;
    reader.offset += header & 1 ? length * bitWidth : Math.ceil(bitWidth / 8);
    if (seen > count + MOST_PADDING) throw new Error("a run is longer than its page");
  }
}
