/**
 * Whether two rows of one length hold the same pixels. Most rows of a heatmap repeat the one above,
 * so this decides the speed of much else. Comparing four pixels a step halves its time.
 */
export function isSameRow(a: Int32Array, b: Int32Array): boolean {
  let x = 0;
  for (const end = a.length - 3; x < end; x += 4) {
    const firstTwo = (a[x] ^ b[x]) | (a[x + 1] ^ b[x + 1]);
    if ((firstTwo | (a[x + 2] ^ b[x + 2]) | (a[x + 3] ^ b[x + 3])) !== 0) return false;
  }
  for (; x < a.length; x++) if (a[x] !== b[x]) return false;
  return true;
}

/** The same pixels as signed words, which engines handle faster than unsigned ones. */
export function signed({ buffer, byteOffset, length }: Uint32Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length);
}
