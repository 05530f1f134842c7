/** The evidence that an automaton has many paths on one text. */
import type { LetterSet } from '../model/letters.ts';
import type { PathEdge, PathState } from '../model/path-automaton.ts';

/** A word on which two different paths loop. Repeating it multiplies the paths from `entry` to `exit`. */
export interface Pump {
  readonly entry: PathState;
  readonly exit: PathState;
  readonly word: readonly LetterSet[];
  readonly left: readonly PathEdge[];
  readonly right: readonly PathEdge[];
}

/** One letter of a walk of two paths side by side, as a list from the last letter back. */
export interface Stride {
  readonly letters: LetterSet;
  readonly left: PathEdge;
  readonly right: PathEdge;
  readonly previous: Stride | undefined;
}

export function pumpOf(last: Stride): Pump {
  const strides: Stride[] = [];
  for (let stride: Stride | undefined = last; stride; stride = stride.previous) strides.push(stride);
  strides.reverse();
  return {
    entry: last.left.to,
    exit: last.right.to,
    word: strides.map((stride) => stride.letters),
    left: strides.map((stride) => stride.left),
    right: strides.map((stride) => stride.right),
  };
}
