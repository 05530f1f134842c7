/**
 * Keeps the latest results of a function of plain data. The page asks for a whole scene at every step, and this is
 * what makes a step cheap.
 */
export function remember<In, Out>(capacity: number, compute: (input: In) => Out): (input: In) => Out {
  const results = new Map<string, Out>();
  return (input) => {
    const key = JSON.stringify(input);
    const result = results.has(key) ? results.get(key)! : compute(input);
    results.delete(key);
    results.set(key, result);
    if (results.size > capacity) results.delete(results.keys().next().value!);
    return result;
  };
}

/** A getter that computes its value when it is first asked for. */
export function lazily<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
