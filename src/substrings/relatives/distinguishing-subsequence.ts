/** Finds a shortest subsequence of one text that another text lacks. */
import { LimitError } from '../../core/errors.ts';
import { STUCK, type SubsequenceGraph } from './subsequence-graph.ts';

/** For each state of the first text, the furthest state of the second seen with it or an earlier one. */
class Frontier {
  /** A Fenwick tree of maxima. */
  private readonly tree: Int32Array;

  constructor(stateCount: number) {
    this.tree = new Int32Array(stateCount);
  }

  /** Records the pair, unless a known one has used no more of the first text and no less of the second. */
  admit(own: number, other: number): boolean {
    const { tree } = this;
    for (let at = own; at > 0; at -= at & -at) if (tree[at] >= other) return false;
    for (let at = own; at < tree.length; at += at & -at) tree[at] = Math.max(tree[at], other);
    return true;
  }
}

/**
 * The shortest, then least, word that `own` accepts and `other` does not; there must be one. It is a breadth-first search of
 * their product that leaves out each pair which an earlier one outdoes: whatever gets `other` stuck from the
 * later pair does so from the earlier one too.
 */
export function distinguishingSubsequence(
  own: SubsequenceGraph,
  other: SubsequenceGraph,
  maxSteps: number,
): string {
  const frontier = new Frontier(own.stateCount);
  const ownStates = [0];
  const otherStates = [0];
  const parents = [0];
  for (let place = 0; ; place++) {
    if (place * own.alphabet.length > maxSteps) {
      throw new LimitError('telling the texts apart takes too many steps', maxSteps, 'maxSteps');
    }
    for (const letter of own.alphabet) {
      const ownState = own.next(ownStates[place], letter);
      if (ownState === STUCK) continue;
      const otherState = other.next(otherStates[place], letter);
      if (otherState === STUCK) {
        const word = [own.characterInto(ownState)];
        for (let at = place; at > 0; at = parents[at]) word.push(own.characterInto(ownStates[at]));
        return word.reverse().join('');
      }
      if (!frontier.admit(ownState, otherState)) continue;
      ownStates.push(ownState);
      otherStates.push(otherState);
      parents.push(place);
    }
  }
}
