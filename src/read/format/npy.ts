import { show } from "../../error/show.ts";
import type { Grid } from "../../grid/grid.ts";
import type { NumberArray } from "../../kernel/arrays.ts";
import { joinBytes, latin1, viewOf } from "../input/bytes.ts";
import type { Reading } from "../reading.ts";

// The format is described in NumPy's numpy.lib.format.
export const NPY_MAGIC = "\x93NUMPY";

type NpyArray = NumberArray | BigInt64Array | BigUint64Array;

const ARRAYS = new Map<string, new (buffer: ArrayBuffer) => NpyArray>([
  ["b1", Uint8Array],
  ["u1", Uint8Array],
  ["u2", Uint16Array],
  ["u4", Uint32Array],
  ["u8", BigUint64Array],
  ["i1", Int8Array],
  ["i2", Int16Array],
  ["i4", Int32Array],
  ["i8", BigInt64Array],
  ["f2", Uint16Array],
  ["f4", Float32Array],
  ["f8", Float64Array],
]);

/** Reads a NumPy array of up to two dimensions, in its own number type. */
export async function readNpy(
  first: Uint8Array,
  blocks: AsyncIterable<Uint8Array>,
  reading: Reading,
): Promise<Grid> {
  const { start, type, isBigEndian, isByColumn, width, height } = readHeader(first, reading);
  const itemSize = Number(type[1]);
  const end = start + width * height * itemSize;
  const shape = `${height} x ${width} values`;
  // Nothing is allocated on the header's word: the bytes must arrive first.
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const block of blocks) {
    parts.push(size === 0 ? block.subarray(start) : block);
    size += block.length;
    if (size > end) reading.fail({}, `there is more in the file than its ${shape}.`);
  }
  if (size < end)
    reading.fail({}, `the file is cut short: ${shape} need ${end} bytes, not ${size}.`);
  const bytes = joinBytes(parts);
  for (let at = 0; isBigEndian && at < bytes.length; at += itemSize)
    bytes.subarray(at, at + itemSize).reverse();
  const stored = new (ARRAYS.get(type)!)(bytes.buffer);
  const values = type === "f2" ? Float32Array.from(stored as Uint16Array, fromHalf) : stored;
  const byRow = isByColumn ? transposed(values, width, height) : values;
  return { width, height, values: withMissing(byRow, reading.options.na) };
}

function readHeader(bytes: Uint8Array, reading: Reading) {
  if (bytes.length < 12 || latin1(bytes.subarray(0, 6)) !== NPY_MAGIC || bytes[6] > 3) {
    reading.fail({}, "this is not a NumPy .npy file of version 1, 2 or 3.");
  }
  const start =
    bytes[6] === 1 ? 10 + viewOf(bytes).getUint16(8, true) : 12 + viewOf(bytes).getUint32(8, true);
  const header = latin1(bytes.subarray(10, start));
  const descr = /'descr': *(?:'([^']*)'|\[)/.exec(header);
  const order = /'fortran_order': *(True|False)/.exec(header);
  const sizes = /'shape': *\(([\d, L]*)\)/.exec(header);
  if (start > bytes.length || !descr || !order || !sizes) {
    reading.fail({}, "the NumPy header is damaged.");
  }
  const dtype = descr[1] ?? "structured";
  const type = dtype.replace(/^[<>|=]/, "");
  if (!ARRAYS.has(type)) {
    reading.fail({}, `the array's type is ${show(dtype)}. Save integers, floats or booleans.`);
  }
  const shape = (sizes[1].match(/\d+/g) ?? []).map(Number);
  const kept = shape.length > 2 ? shape.filter((size) => size !== 1) : shape;
  if (kept.length > 2) {
    reading.fail({}, `the array has the shape ${show(shape)}. Save a slice of two dimensions.`);
  }
  const [height, width] = [1, 1, ...kept].slice(-2);
  reading.checkSize({}, width, height);
  const isByColumn = order[1] === "True";
  return { start, type, isBigEndian: dtype[0] === ">", isByColumn, width, height };
}

/** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
function fromHalf(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

function transposed(byColumn: NpyArray, width: number, height: number): NpyArray {
  const byRow = byColumn.slice();
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) byRow[row * width + x] = byColumn[x * height + row];
  }
  return byRow;
}

function withMissing(values: NpyArray, na: readonly string[] = []): NpyArray {
  if (na.length === 0) return values;
  const marks = na.map(Number).map(values instanceof Float32Array ? Math.fround : Number);
  const marked = new (values instanceof Float32Array ? Float32Array : Float64Array)(values.length);
  return marked.map((_, at) => (marks.includes(Number(values[at])) ? NaN : Number(values[at])));
}
