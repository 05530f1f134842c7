/** What the regex kernels and their callers agree on. The kernels compile this file too, so it holds only literals. */

/** The cells of RESULTS after `walk`, as indexes of 32-bit numbers. */
export const ROW_REACHED = 0;
/** How many final matches it passed, and where the last of them ends. */
export const END_COUNT = 1;
export const LAST_END = 2;
/** Where the last match that is not final ends, or one of the two marks below, and the entry that found it. */
export const MATCH_AT = 3;
export const MATCH_ENTRY = 4;
export const MATCH_UNCHANGED = -2;
export const MATCH_NONE = -1;
