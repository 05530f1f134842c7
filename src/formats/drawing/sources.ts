/** The diagram of each kind of machine. */
import type { Machine } from '../../automata/machine.ts';
import { CharSet } from '../../core/char-set.ts';
import { soleCodePoint } from '../../automata/model/alphabet.ts';
import type { TrieView } from '../../keywords/trie.ts';
import type { KeywordsView } from '../../keywords/view.ts';
import type { IndexView } from '../../substrings/view.ts';
import { showChars, showWord } from '../../syntax/labels.ts';
import type { Diagram, DiagramEdge } from './diagram.ts';

/** One edge for each pair of states. */
function mergeParallel(edges: Iterable<{ from: number; to: number; read: CharSet | string }>): DiagramEdge[] {
  const merged = new Map<string, { from: number; to: number; words: string[]; sets: CharSet[] }>();
  for (const { from, to, read } of edges) {
    const key = `${from} ${to}`;
    if (!merged.has(key)) merged.set(key, { from, to, words: [], sets: [] });
    const { words, sets } = merged.get(key)!;
    if (typeof read !== 'string') sets.push(read);
    else if (soleCodePoint(read) !== undefined) sets.push(CharSet.from(read));
    else words.push(showWord(read));
  }
  return Array.from(merged.values(), ({ from, to, words, sets }) => {
    const parts = sets.length === 0 ? words : [...words, showChars(CharSet.unionOf(sets))];
    return { from, to, label: parts.join(', ') };
  });
}

function link(from: number, to: number | undefined, kind: DiagramEdge['kind']): DiagramEdge[] {
  return to === undefined || to === from ? [] : [{ from, to, kind }];
}

function showOutput(output: unknown): string {
  if (typeof output !== 'object') return String(output);
  return JSON.stringify(output, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

export function diagramOfMachine(machine: Machine): Diagram {
  return {
    states: machine.states().map(({ name, start, accepting, output }) => ({
      label: name,
      start,
      accepting,
      ...(output !== undefined && { note: showOutput(output) }),
    })),
    edges: mergeParallel(machine.edges().map(({ from, chars, to }) => ({ from, to, read: chars ?? '' }))),
  };
}

export function diagramOfTrie({ states }: TrieView | KeywordsView, withWords: boolean): Diagram {
  const transitions = states.flatMap(({ edges }, from) =>
    edges.map(({ label, to }) => ({ from, to, read: label })),
  );
  const links = states.flatMap((state, from) => {
    if (!('keywords' in state)) return [];
    const { suffixLink, outputLink } = state;
    // Where the two agree, the double border of their target says so.
    const output = outputLink === suffixLink ? undefined : outputLink;
    return [...link(from, suffixLink, 'suffix-link'), ...link(from, output, 'output-link')];
  });
  return {
    states: states.map((state, id) => ({
      label: withWords ? showWord(state.prefix) : String(id),
      start: id === 0,
      accepting: 'keywords' in state ? state.keywords.length > 0 : state.isWord,
    })),
    edges: [...mergeParallel(transitions), ...links],
  };
}

export function diagramOfIndex({ kind, roots, states, transitions }: IndexView, withWords: boolean): Diagram {
  // The root of the odd palindromes stands for no word, but for one of length -1.
  const wordOf = (id: number): string =>
    kind === 'palindromic-tree' && id === 1 ? '−1' : showWord(states[id].longest);
  return {
    states: states.map(({ id, isFinal, isClone }) => ({
      label: withWords ? wordOf(id) : String(id),
      start: roots.includes(id),
      accepting: isFinal,
      clone: isClone,
    })),
    edges: [
      ...mergeParallel(transitions.map(({ from, label, to }) => ({ from, to, read: label }))),
      ...states.flatMap((state) => link(state.id, state.link, 'suffix-link')),
    ],
  };
}
