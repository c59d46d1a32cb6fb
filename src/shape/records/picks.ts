import { FairheatError } from "../../error/fairheat-error.ts";
import { show } from "../../error/show.ts";
import type { Accumulator } from "./accumulators.ts";
import { detached } from "./detached.ts";
import { PagedArray } from "./paged-array.ts";
import { PLAIN_NUMBER } from "./to-number.ts";

/**
 * The first or the last value of each cell. Text that is all numbers, as CSV parsers give it, is
 * read as numbers. Once there is a word, each distinct text is a category.
 */
export class Picks implements Accumulator {
  readonly #numbers = new PagedArray(NaN);
  /** Where in `#texts` a cell's value is, if it came as text. */
  readonly #places = new PagedArray(-1);
  readonly #texts: string[] = [];
  readonly #keepsFirst: boolean;
  readonly arrays = [this.#numbers, this.#places];
  #aNumber?: number;
  #aWord?: string;
  #ids?: Map<string, number>;

  constructor(which: "first" | "last") {
    this.#keepsFirst = which === "first";
  }

  add(cell: number, value: number): void {
    if (Number.isNaN(value)) return;
    this.#aNumber ??= value;
    this.#checkKinds();
    if (this.#takes(cell)) this.#numbers.set(cell, value);
  }

  addText(cell: number, text: string): void {
    if (text.trim() === "") return;
    if (this.#aWord === undefined && !PLAIN_NUMBER.test(text.trim())) this.#aWord = text;
    this.#checkKinds();
    if (!this.#takes(cell)) return;
    this.#numbers.set(cell, this.#aWord === undefined ? Number(text) : 0);
    if (this.#places.get(cell) < 0) this.#places.set(cell, this.#texts.length);
    const place = this.#places.get(cell);
    if (this.#texts[place] !== text) this.#texts[place] = detached(text);
  }

  get(cell: number): number {
    const place = this.#places.get(cell);
    if (this.#aWord === undefined || place < 0) return this.#numbers.get(cell);
    return this.#categoryIds().get(this.#texts[place])!;
  }

  /** The texts that the cells ended with, in the order of the cells' first records. */
  categories(): string[] | undefined {
    return this.#aWord === undefined ? undefined : [...this.#categoryIds().keys()];
  }

  #categoryIds(): Map<string, number> {
    return (this.#ids ??= new Map([...new Set(this.#texts)].map((text, id) => [text, id])));
  }

  #takes(cell: number): boolean {
    return !this.#keepsFirst || Number.isNaN(this.#numbers.get(cell));
  }

  #checkKinds(): void {
    if (this.#aWord === undefined || this.#aNumber === undefined) return;
    const cause = `${show(this.#aWord)} is not a number, though other values are (${this.#aNumber}).`;
    throw new FairheatError("data", `${cause} For categories, give every value as text.`);
  }
}
