/** A function that calls `compute` once for each key. It keeps every result while it lives. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return keptIn(new Map<Key, Value>(), compute);
}

/** As `memoize`, but the keys are objects, and each result is dropped along with its key. */
export function memoizeWeakly<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return keptIn(new WeakMap<Key, Value>(), compute);
}

interface ResultStore<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): void;
}

function keptIn<Key, Value>(
  results: ResultStore<Key, Value>,
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
