/**
 * A Thompson automaton with ordered choices. The match is the first path to `MATCH`, trying `next` before `arg`
 * at each split. JavaScript's rule against empty iterations is compiled into the graph, which therefore has no
 * cycle that reads nothing: an engine needs no state but its place, and may drop any second visit to one.
 */
import type { CharSet } from '../../core/char-set.ts';
import type { Anchor, Boundary, Look } from '../../syntax/expression.ts';

/** Reads one character of `sets[arg]`. */
export const CHAR = 0;
/** Goes to `next`, or failing that to `arg`. */
export const SPLIT = 1;
/** Writes the position to slot `arg`. Group `g` starts at slot `2g` and ends at slot `2g + 1`. */
export const SAVE = 2;
/** Unsets the slots in `clears[arg]`, as each iteration does with the groups inside it. */
export const CLEAR = 3;
/** Goes on if `assertions[arg]` holds. */
export const ASSERT = 4;
/** Goes on if `looks[arg]` holds. */
export const LOOK = 5;
/** Accepts. In a program of several expressions, `arg` says which. */
export const MATCH = 6;
export const FAIL = 7;

/** The slots from `start` up to `end`, which is left out. */
export interface SlotRange {
  readonly start: number;
  readonly end: number;
}

/** Decides one of a program's lookarounds. */
export interface Condition {
  holds(text: string, at: number): boolean;
}

/** Instruction `pc` is `ops[pc]` with the argument `args[pc]`, followed by `nexts[pc]`. */
export interface Program {
  readonly ops: readonly number[];
  readonly args: readonly number[];
  readonly nexts: readonly number[];
  readonly start: number;
  readonly sets: readonly CharSet[];
  readonly clears: readonly SlotRange[];
  readonly assertions: readonly (Anchor | Boundary)[];
  /**
   * The outermost lookarounds; their bodies are programs of their own. One that captures is followed by a `SAVE`
   * to its first slot, from which `Lookarounds.fillCaptures` later works out its groups.
   */
  readonly looks: readonly Look[];
  /** The slots that this program and its lookarounds may write. Those of the whole match are not among them. */
  readonly slots: SlotRange;
  /** Whether a character is a code point or a UTF-16 unit. */
  readonly unicode: boolean;
  /** Whether the program reads from right to left. */
  readonly backward: boolean;
}
