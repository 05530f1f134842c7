/** What the interpreted and the generated backtracker have in common. */

export const FAILED = 0;
export const FOUND = 1;
/** The credit or the stack ran out, and nothing is known. */
export const GAVE_UP = 2;

export type Outcome = typeof FAILED | typeof FOUND | typeof GAVE_UP;

/** Each step back costs one, and so does each unit that must be read again. */
export interface Account {
  credit: number;
}

export interface Attempter {
  /** Tries each start from `from` to `last`, and reads nothing from `limit` on. A match is left in `slots`. */
  attempt(text: string, from: number, last: number, limit: number, slots: Int32Array): Outcome;
}
