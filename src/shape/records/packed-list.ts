const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;
const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Some of a list's numbers, as `(base + units[i]) / scale`. */
interface Page {
  units: Float64Array | Uint32Array | Uint16Array | Uint8Array;
  base: number;
  scale: number;
}

/**
 * A list of doubles that only grows. Most data is short decimals, which it keeps without loss in
 * half the room or less.
 */
export class PackedList {
  length = 0;
  readonly #pages: Page[] = [];
  readonly #open = new Float64Array(PAGE_SIZE);

  push(value: number): void {
    this.#open[this.length++ % PAGE_SIZE] = value;
    if (this.length % PAGE_SIZE === 0) this.#pages.push(pack(this.#open));
  }

  get(index: number): number {
    const page = this.#pages[index >>> PAGE_BITS];
    const at = index % PAGE_SIZE;
    return page === undefined ? this.#open[at] : (page.base + page.units[at]) / page.scale;
  }
}

function pack(values: Float64Array): Page {
  const scale = SCALES.find((each) => values.every((v) => Math.round(v * each) / each === v));
  if (!scale) return unpacked(values);
  let [base, top] = [Infinity, -Infinity];
  for (const value of values) {
    base = Math.min(base, Math.round(value * scale));
    top = Math.max(top, Math.round(value * scale));
  }
  const Units = [Uint8Array, Uint16Array, Uint32Array].find(
    ({ BYTES_PER_ELEMENT }) => top - base < 256 ** BYTES_PER_ELEMENT,
  );
  if (!Units) return unpacked(values);
  const units = new Units(values.length);
  for (let i = 0; i < units.length; i++) units[i] = Math.round(values[i] * scale) - base;
  return { units, base, scale };
}

function unpacked(values: Float64Array): Page {
  return { units: values.slice(), base: 0, scale: 1 };
}
