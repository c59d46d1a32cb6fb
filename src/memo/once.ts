/** A function that calls `compute` the first time, and returns the same result from then on. */
export function once<Value>(compute: () => Value): () => Value {
  let result: [Value] | undefined;
  return () => (result ??= [compute()])[0];
}
