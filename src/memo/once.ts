/** A function that calls `compute` the first time, and returns the same result from then on. */
export function once<Value>(compute: () => Value): () => Value {
  // The result is wrapped in an array, so that one that is undefined also counts as computed.
  let result: [Value] | undefined;
  return () => (result ??= [compute()])[0];
}
