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

/** Tries each start from `from` to `last`, and reads nothing from `limit` on. A match is left in `slots`. */
export type Attempt = (text: string, from: number, last: number, limit: number, slots: Int32Array) => Outcome;

/**
 * A frame of the stack is three numbers: the instruction to go back to, a number of its own, and the position.
 * To restore a slot, it is the slot's complement and the old value.
 */
export const FRAME = 3;
export const STACK_SIZE: number = FRAME << 16;

let stack: Int32Array | undefined;

/** An attempt never starts another, so one stack serves all. */
export function sharedStack(): Int32Array {
  return (stack ??= new Int32Array(STACK_SIZE));
}
