/// <reference lib="es2024.arraybuffer" />

const PAGE_BITS = 16;
const PAGE_SIZE = 1 << PAGE_BITS;
const PAGE_BYTES = PAGE_SIZE * Float64Array.BYTES_PER_ELEMENT;
/** Pages after this many are resizable, so that `release` can free their memory at once. */
const FEW_PAGES = 16;

/** Doubles in pages that are allocated when first written, so that growing never copies. */
export class PagedArray {
  readonly #pages: (Float64Array<ArrayBuffer> | undefined)[] = [];
  readonly #unset: number;

  constructor(unset: number) {
    this.#unset = unset;
  }

  get(index: number): number {
    const page = this.#pages[index >>> PAGE_BITS];
    return page === undefined ? this.#unset : page[index & (PAGE_SIZE - 1)];
  }

  set(index: number, value: number): void {
    const page = (this.#pages[index >>> PAGE_BITS] ??= this.#newPage());
    page[index & (PAGE_SIZE - 1)] = value;
  }

  add(index: number, amount: number): void {
    const page = (this.#pages[index >>> PAGE_BITS] ??= this.#newPage());
    page[index & (PAGE_SIZE - 1)] += amount;
  }

  /** Empties the array. Shrinking a page frees its memory now, without waiting for the garbage collector. */
  release(): void {
    for (const page of this.#pages.splice(0)) if (page?.buffer.resizable) page.buffer.resize(0);
  }

  #newPage(): Float64Array<ArrayBuffer> {
    const resizable = this.#pages.length < FEW_PAGES ? undefined : { maxByteLength: PAGE_BYTES };
    return new Float64Array(new ArrayBuffer(PAGE_BYTES, resizable), 0, PAGE_SIZE).fill(this.#unset);
  }
}
