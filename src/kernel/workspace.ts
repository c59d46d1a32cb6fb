import { once } from "../memo/once.ts";

/** The length of the shared array, which is more than a strip of pixels needs. */
const LENGTH = 1 << 18;

/**
 * Makes a function that gives out scratch arrays. They all share one buffer, so each may be used
 * only until the next is asked for. The buffer is reused because the first write to newly allocated
 * memory can take several times as long as the work itself.
 */
export function workspace<Numbers extends Float64Array | Uint16Array | Uint8Array>(
  ArrayType: new (length: number) => Numbers,
): (length: number) => Numbers {
  const shared = once(() => new ArrayType(LENGTH));
  return (length) =>
    length > LENGTH ? new ArrayType(length) : (shared().subarray(0, length) as Numbers);
}
