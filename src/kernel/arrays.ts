/** Any typed array of numbers, as opposed to bigints. NaN is a missing value. */
export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/** The value of one cell. NaN, null and undefined all mean that it is missing. */
export type Value = number | bigint | null | undefined;

/** Any array or typed array of numbers. */
export type Values = NumberArray | BigInt64Array | BigUint64Array | readonly Value[];
