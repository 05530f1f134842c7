/** The library's one use of `new Function`. */
let isForbidden = false;

/** Compiles a function, or gives `undefined` if the host forbids that. The host is asked only until it refuses. */
export function generateFunction<Signature>(
  parameters: readonly string[],
  body: string,
): Signature | undefined {
  if (isForbidden) return undefined;
  try {
    return new Function(...parameters, body) as Signature;
  } catch (error) {
    // Hosts refuse with an EvalError or a TypeError. A SyntaxError would be a fault of ours.
    if (error instanceof SyntaxError) throw error;
    isForbidden = true;
    return undefined;
  }
}
