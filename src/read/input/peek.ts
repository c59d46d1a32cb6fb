/** A stream that items can be put back on. Doing so again adds no layer, so it may be done any number of times. */
class PushbackStream<Item> implements AsyncIterableIterator<Item> {
  /** The items that were put back, the next one last. */
  readonly waiting: Item[] = [];
  readonly #rest: AsyncIterator<Item>;

  constructor(rest: AsyncIterator<Item>) {
    this.#rest = rest;
  }

  async next(): Promise<IteratorResult<Item>> {
    return this.waiting.length > 0 ? { value: this.waiting.pop()! } : this.#rest.next();
  }

  async return(): Promise<IteratorResult<Item>> {
    await this.#rest.return?.();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

/** A stream of some items that were read, and then of the rest. */
export function unread<Item>(
  head: readonly Item[],
  rest: AsyncIterableIterator<Item>,
): AsyncIterableIterator<Item> {
  const all: PushbackStream<Item> =
    rest instanceof PushbackStream ? rest : new PushbackStream(rest);
  for (const item of head.toReversed()) all.waiting.push(item);
  return all;
}

/** Reads items until `isEnough` says so of the latest, and returns them and the whole stream. */
export async function peek<Item>(
  items: AsyncIterableIterator<Item>,
  isEnough: (latest: Item) => boolean,
): Promise<[head: Item[], all: AsyncIterableIterator<Item>]> {
  const head: Item[] = [];
  for (let next = await items.next(); !next.done; next = await items.next()) {
    head.push(next.value);
    if (isEnough(next.value)) break;
  }
  return [head, unread(head, items)];
}
