import { show } from "../../../error/show.ts";
import type { Grid } from "../../../grid/grid.ts";
import type { NumberArray, Values } from "../../../kernel/arrays.ts";
import { PLAIN_NUMBER } from "../../../shape/records/to-number.ts";
import { latin1, viewOf } from "../../input/bytes.ts";
import { peek } from "../../input/peek.ts";
import { fromChunks, type ByteInput } from "../../input/source.ts";
import type { Reading } from "../../reading.ts";

// The format is described in NumPy's numpy.lib.format.
const NPY_MAGIC = "\x93NUMPY";

type NpyArray = NumberArray | BigInt64Array | BigUint64Array;

const ARRAYS = new Map<
  string,
  {
    new (from: ArrayBuffer, offset: number, length: number): NpyArray;
    new (length: number): NpyArray;
  }
>([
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
export async function readNpy(input: ByteInput, reading: Reading): Promise<Grid> {
  reading.expectMatrix("a NumPy array");
  reading.forbid(["decimal"], "a NumPy array holds no text", { decimal: "." });
  const { values, ...size } = await readArray(input, reading);
  return { ...size, values: withMissing(values, reading.options.na) };
}

/** Each block goes straight to its place in the array, so that the file is held once. */
export async function readArray(
  input: ByteInput,
  reading: Reading,
): Promise<Grid & { values: NpyArray }> {
  const [[first = new Uint8Array(0)], all] = await peek(input.blocks, () => true);
  const { start, type, isBigEndian, isByColumn, width, height } = readHeader(first, reading);
  const itemSize = Number(type[1]);
  const size = width * height * itemSize;
  const checkSize = (found: number, isAll: boolean): void => {
    const shape = `${height} x ${width} values`;
    if (found > size) reading.fail({}, `there is more in the file than its ${shape}.`);
    if (found < size && isAll)
      reading.fail(
        {},
        `the file is cut short: ${shape} need ${start + size} bytes, not ${start + found}.`,
      );
  };
  async function* body(): AsyncGenerator<Uint8Array> {
    let found = -start;
    for await (const block of all) {
      checkSize((found += block.length), false);
      yield block === first ? block.subarray(start) : block;
    }
    checkSize(found, true);
  }
  if (input.size !== undefined) checkSize(input.size - start, true);
  // The header may lie, so the array is allocated only once a sixteenth of a stream has arrived.
  let arrived = 0;
  const [, blocks] = await peek(
    fromChunks(body()).blocks,
    (block) => input.size !== undefined || (arrived += block.length) * 16 >= size,
  );
  const Stored = ARRAYS.get(type)!;
  const values = new (type === "f2" ? Float32Array : Stored)(width * height);
  let at = 0;
  for await (const block of blocks) {
    if (isBigEndian) swapBytes(block, itemSize);
    const stored = new Stored(
      block.buffer as ArrayBuffer,
      block.byteOffset,
      block.length / itemSize,
    );
    const items = type === "f2" ? Float32Array.from(stored as Uint16Array, fromHalf) : stored;
    if (!isByColumn) (values as Float64Array).set(items as Float64Array, at);
    else
      for (let i = 0; i < items.length; i++)
        values[((at + i) % height) * width + Math.floor((at + i) / height)] = items[i];
    at += items.length;
  }
  return { width, height, values };
}

function swapBytes(bytes: Uint8Array, itemSize: number): void {
  for (let item = 0; item < bytes.length; item += itemSize) {
    for (let low = item, high = item + itemSize - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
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

/** Makes the values listed in `na` missing. Integers beyond 2^53 stay exact. */
export function withMissing(values: NpyArray, na: readonly string[] = []): Values {
  const marks = na
    .map((mark) => mark.trim())
    .filter((mark) => PLAIN_NUMBER.test(mark) || /^[+-]?Infinity$/.test(mark));
  if (marks.length === 0) return values;
  if (values instanceof BigInt64Array || values instanceof BigUint64Array) {
    const whole = marks.filter((mark) => Number.isInteger(Number(mark)));
    const missing = new Set(
      whole.map((mark) => BigInt(/^[+-]?\d+$/.test(mark) ? mark : Number(mark))),
    );
    const isExact = (value: bigint): boolean =>
      missing.has(value) || Number.isSafeInteger(Number(value));
    if (!values.every(isExact))
      return Array.from(values, (value) => (missing.has(value) ? null : value));
    // A double is as wide as these integers, so they are converted in place.
    const doubles = new Float64Array(values.buffer);
    values.forEach((value, at) => (doubles[at] = missing.has(value) ? NaN : Number(value)));
    return doubles;
  }
  const missing = new Set(
    marks.map(Number).map(values instanceof Float32Array ? Math.fround : Number),
  );
  const marked =
    values instanceof Float32Array || values instanceof Float64Array
      ? values
      : new Float64Array(values);
  for (let at = 0; at < marked.length; at++) if (missing.has(marked[at])) marked[at] = NaN;
  return marked;
}
