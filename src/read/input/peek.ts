/** Reads items until `isEnough` says so of the latest, and returns them and the whole stream. */
export async function peek<Item>(
  items: AsyncGenerator<Item>,
  isEnough: (latest: Item) => boolean,
): Promise<[head: Item[], all: AsyncGenerator<Item>]> {
  const head: Item[] = [];
  for (let next = await items.next(); !next.done; next = await items.next()) {
    head.push(next.value);
    if (isEnough(next.value)) break;
  }
  async function* all(): AsyncGenerator<Item> {
    yield* head;
    yield* items;
  }
  return [head, all()];
}
