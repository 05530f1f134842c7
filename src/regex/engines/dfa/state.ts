/** A state of a lazy DFA, and the phases of a search that it can be in. */
/** A new thread starts at every position. */
export const SEEKING = 0;
/** A thread starts here, and none later. */
export const STARTING = 1;
/** The threads of an anchored search are under way. */
export const ANCHORED = 2;
/** A match is known, and only threads that would replace it are left. */
export const EXTENDING = 3;

export type Phase = typeof SEEKING | typeof STARTING | typeof ANCHORED | typeof EXTENDING;

/** What a Pike VM would know at one position, less the positions themselves. */
export interface State {
  /** The instructions that follow the last character read. Where order matters, the preferred come first. */
  readonly threads: readonly number[];
  /**
   * Threads that an earlier search followed through this same text and found to lead nowhere. They are carried
   * along, so that a live thread that joins one is dropped instead of failing in the same way again.
   */
  readonly doomed: readonly number[];
  /** Whether the doomed threads have already read the next character. */
  readonly doomedAreAhead: boolean;
  /** In a program of several expressions, those that matched just before the last character. */
  readonly matches: readonly number[];
  /** The column that stands for the last character read. */
  readonly context: number;
  readonly phase: Phase;
}

export const NONE: readonly number[] = [];

export function startState(phase: Phase, context: number): State {
  return { threads: NONE, doomed: NONE, doomedAreAhead: false, matches: NONE, context, phase };
}

export function isIdle({ phase, threads, doomed }: State): boolean {
  return phase === SEEKING && threads.length === 0 && doomed.length === 0;
}

function mix(hash: number, values: readonly number[]): number {
  let mixed = hash + values.length;
  for (let i = 0; i < values.length; i++) mixed = Math.imul(mixed ^ (mixed >>> 15) ^ values[i], 0x2c1b3c6d);
  return mixed;
}

/** A small integer on every engine. */
export function hashOf({ threads, doomed, matches, context, phase }: State): number {
  return mix(mix(mix(Math.imul(4 * context + phase, 0x9e3779b1), threads), doomed), matches) >>> 2;
}

function sameList(left: readonly number[], right: readonly number[]): boolean {
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) if (left[i] !== right[i]) return false;
  return true;
}

export function sameState(left: State, right: State): boolean {
  return (
    left.context === right.context &&
    left.phase === right.phase &&
    left.doomedAreAhead === right.doomedAreAhead &&
    sameList(left.threads, right.threads) &&
    sameList(left.doomed, right.doomed) &&
    sameList(left.matches, right.matches)
  );
}

/** The state, its lists and its place in a hash table, with pointers of 64 bits. */
export function bytesOf({ threads, doomed, matches }: State): number {
  return 200 + 8 * (threads.length + doomed.length + matches.length);
}
