/** When a set builds and uses its prefilters. Times are in nanoseconds. No value changes an answer, and the tests set them low. */
export const SET_COSTS = {
  /** Finding the words of one pattern, and its share of their automaton. */
  plan: 50_000,
  /** A larger set is planned at once, since compiling each of its patterns for one search would take longer. */
  manyPatterns: 200,
  /** Looking for the words, and handling their hits: to start, and for each unit. */
  scanStart: 100,
  scanUnit: 10,
  /** One pattern's share of compiling a joint DFA, and one of its counted steps. */
  buildJoint: 20_000,
  step: 5,
  /** From this length on, patterns are run only on the regions around their words. */
  longText: 1024,
  /** Such a text is read in chunks of this length. */
  chunk: 32_768,
  /** Regions with less between them are joined, since starting a search costs as much as reading that far. */
  shortestGap: 64,
  /** This many patterns do better on their own than with a shared pass. */
  fewPatterns: 4,
};

/** What one pattern takes for a text by itself. `unanchored` is the chance that it has to read all of it. */
export function loopTime(length: number, unanchored: number): number {
  return 20 + unanchored * length;
}
