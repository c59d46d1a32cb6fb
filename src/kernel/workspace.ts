/** More than a strip of pixels needs. */
const LENGTH = 1 << 18;

/**
 * Gives out arrays that share their memory, so each lasts only until the next is asked for.
 * Touching fresh memory can cost several times as much as the work that is done in it.
 */
export function workspace<Numbers extends Float64Array | Uint16Array | Uint8Array>(
  Kind: new (length: number) => Numbers,
): (length: number) => Numbers {
  let kept: Numbers | undefined;
  return (length) =>
    length > LENGTH
      ? new Kind(length)
      : ((kept ??= new Kind(LENGTH)).subarray(0, length) as Numbers);
}
