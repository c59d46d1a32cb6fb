const PAGE_BITS = 14;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Doubles in pages that are allocated when first written, so that growing never copies. */
export class PagedArray {
  readonly #pages: (Float64Array | undefined)[] = [];
  readonly #unset: number;

  constructor(unset: number) {
    this.#unset = unset;
  }

  get(index: number): number {
    const page = this.#pages[index >>> PAGE_BITS];
    return page === undefined ? this.#unset : page[index & (PAGE_SIZE - 1)];
  }

  set(index: number, value: number): void {
    const page = (this.#pages[index >>> PAGE_BITS] ??= new Float64Array(PAGE_SIZE).fill(
      this.#unset,
    ));
    page[index & (PAGE_SIZE - 1)] = value;
  }
}
