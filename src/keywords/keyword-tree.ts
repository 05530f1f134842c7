/**
 * Builds the trie of a whole list, level by level. The keywords that pass through a node lie side by side in
 * one array; sorting them by their next class gives the node's children. So nodes come out breadth first with
 * sorted edges, without a hash table or an object per node.
 */
import { int32s, uint16s } from '../core/small-arrays.ts';
import { type Edges, IN_WORD, NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import { TrieFrontier } from './frontier.ts';
import type { Rules } from './options.ts';

export interface KeywordTree extends Edges {
  /** The first node of each depth. */
  readonly levelStarts: readonly number[];
  /** The first keyword that each node spells, or `NO_HIT`. */
  readonly keywordAt: Int32Array;
  /** For each keyword, the next one that is equal to it, or `NO_HIT`. */
  readonly nextEqual: Int32Array;
}

const MOST_SPARE = 1024;

/**
 * Keyword `k` is `classes[starts[k], starts[k + 1])`; only the `included` ones, ascending, enter the tree.
 *
 * For leftmost-first, a keyword is left out if an earlier one is a prefix of it and would be a hit wherever it
 * is. Among the rest the longest is also the first listed, so one search serves both leftmost kinds.
 */
export function buildTree(
  classes: Uint16Array,
  starts: Int32Array,
  included: Int32Array,
  alphabet: { readonly count: number; readonly firstWordClass: number },
  { match }: Rules,
): KeywordTree {
  const capacity = classes.length + IN_WORD + 1;
  const firstChild = int32s(capacity + 1);
  const label = uint16s(capacity);
  const keywordAt = int32s(capacity);
  const nextEqual = int32s(starts.length - 1).fill(NO_HIT);
  const frontier = new TrieFrontier(included, alphabet.count);
  const { keywords, classes: nextClasses } = frontier;
  const dropsShadowed = match === 'leftmost-first';
  const levelStarts: number[] = [];

  // Until a node is expanded, its `firstChild` holds the end of its group.
  firstChild[ROOT] = firstChild[IN_WORD] = keywords.length;
  let nodeCount = IN_WORD + 1;
  for (let node = ROOT, depth = 0; node < nodeCount; depth++) {
    levelStarts.push(node);
    for (let levelEnd = nodeCount, read = 0, kept = 0; node < levelEnd; node++) {
      const groupStart = kept;
      let first = NO_HIT;
      let last = NO_HIT;
      for (const groupEnd = firstChild[node]; read < groupEnd; read++) {
        const keyword = keywords[read];
        const at = starts[keyword] + depth;
        if (at === starts[keyword + 1]) {
          if (first === NO_HIT) first = keyword;
          else nextEqual[last] = keyword;
          last = keyword;
        } else if (!dropsShadowed || first === NO_HIT || classes[at] >= alphabet.firstWordClass) {
          keywords[kept] = keyword;
          nextClasses[kept++] = classes[at];
        }
      }
      keywordAt[node] = first;
      firstChild[node] = nodeCount;
      if (kept - groupStart > 1) frontier.sort(groupStart, kept);
      for (let i = groupStart; i < kept; i++) {
        if (i === groupStart || nextClasses[i] !== nextClasses[i - 1]) label[nodeCount++] = nextClasses[i];
        firstChild[nodeCount - 1] = i + 1;
      }
    }
  }
  firstChild[nodeCount] = nodeCount;

  // Only a large array is worth a copy that frees its spare room.
  const trim = <T extends Int32Array | Uint16Array>(array: T, length: number): T =>
    (capacity - length > Math.max(MOST_SPARE, length / 4)
      ? array.slice(0, length)
      : array.subarray(0, length)) as T;
  return {
    nodeCount,
    firstChild: trim(firstChild, nodeCount + 1),
    label: trim(label, nodeCount),
    keywordAt: trim(keywordAt, nodeCount),
    levelStarts,
    nextEqual,
  };
}
