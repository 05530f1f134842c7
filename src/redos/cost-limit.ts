/** Where linear growth is too slow all the same. Counted repeats are judged by this. */

export interface CostLimit {
  /** The steps for each character of the text. */
  readonly perChar: number;
  /** And this many more in all. */
  readonly once: number;
}

/**
 * The proved bound is not always reached. A pattern on which no attack passes the limit is safe if its bound is
 * within this multiple of the limit.
 */
export const TOLERANCE = 50;

/**
 * `RegExp` takes about a nanosecond for a step, so 100 kB at this limit take it half a second. A long list of words
 * costs steps for each of them without any ambiguity, so the limit grows with the source.
 */
export function costLimitOf(sourceLength: number): CostLimit {
  return { perChar: 5_000 + 10 * sourceLength, once: 4_000_000 };
}
