/** The textbook Aho-Corasick machine as plain data, for drawing and teaching. */
import { IN_WORD, NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import type { Automaton } from './automaton.ts';

/** An edge of a trie. Its label is one UTF-16 unit. */
export interface TrieEdge {
  readonly label: string;
  readonly to: number;
}

/** A state of the Aho-Corasick machine. */
export interface KeywordsState {
  /** The text that leads here from the root. With case ignored, it is spelt as in one of the keywords. */
  readonly prefix: string;
  readonly edges: readonly TrieEdge[];
  /** The failure link: the state of the longest proper suffix of `prefix`. The root has none. */
  readonly suffixLink: number | undefined;
  /** The nearest state along the failure links at which a keyword ends. */
  readonly outputLink: number | undefined;
  /** The indexes of the keywords that equal `prefix`. */
  readonly keywords: readonly number[];
}

/** The textbook Aho-Corasick machine of a list. States are numbered breadth first, from the root at 0. */
export interface KeywordsView {
  readonly states: readonly KeywordsState[];
}

/** The automaton must be an overlapping one without whole words, so that its second root is unused. */
export function viewOf(automaton: Automaton, keywords: readonly string[]): KeywordsView {
  const { nodeCount, firstChild, link, firstHit, nextHit } = automaton;
  const idOf = (node: number): number => (node === ROOT ? ROOT : node - IN_WORD);
  const endsKeyword = (node: number): boolean => firstHit[node] !== firstHit[link[node]];

  const spelledBy = new Int32Array(nodeCount);
  for (let node = nodeCount - 1; node > IN_WORD; node--) {
    spelledBy[node] = endsKeyword(node) ? firstHit[node] : spelledBy[firstChild[node]];
  }

  const states: KeywordsState[] = [];
  for (let node = ROOT; node < nodeCount; node++) {
    if (node === IN_WORD) continue;
    const depth = automaton.depthOf(node);
    const edges: TrieEdge[] = [];
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      edges.push({ label: keywords[spelledBy[child]][depth], to: idOf(child) });
    }
    const own: number[] = [];
    const suffixHit = firstHit[link[node]];
    for (let index = firstHit[node]; index !== suffixHit; index = nextHit[index]) own.push(index);
    const suffixLink = idOf(link[node]);
    states.push({
      prefix: node === ROOT ? '' : keywords[spelledBy[node]].slice(0, depth),
      edges,
      suffixLink: node === ROOT ? undefined : suffixLink,
      outputLink:
        suffixHit === NO_HIT
          ? undefined
          : endsKeyword(link[node])
            ? suffixLink
            : states[suffixLink].outputLink,
      keywords: own,
    });
  }
  return { states };
}
