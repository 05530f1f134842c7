/** What can be drawn, and how it becomes a diagram under the caller's options. */
import { checkChoice, checkOptions, wrongArgument } from '../../core/arguments.ts';
import { Machine } from '../../automata/machine.ts';
import type { TrieView } from '../../keywords/trie.ts';
import type { KeywordsView } from '../../keywords/view.ts';
import type { IndexView } from '../../substrings/view.ts';
import { showText } from '../../syntax/labels.ts';
import type { Diagram, DiagramEdge } from './diagram.ts';
import { diagramOfIndex, diagramOfMachine, diagramOfTrie } from './sources.ts';

/** The plain data that `view()` gives. */
export type View = TrieView | KeywordsView | IndexView;

/** An `Nfa` or `Dfa`, a `Trie`, `Keywords`, a substring index, the `view()` of one, or a diagram of your own. */
export type Drawable = Machine | View | { view(): View } | Diagram;

/** What to show of a machine, and which way round. */
export interface DrawOptions {
  /** Where the picture grows to from the start state. Default `'right'`. */
  readonly direction?: 'right' | 'down';
  /**
   * What is written in a state: its name (the default, or its number if it has none), its number, or in a trie or
   * index the longest word that leads to it.
   */
  readonly labels?: 'names' | 'numbers' | 'words';
  /** Which edges to draw. Default `'all'`. With `'links'` the picture is the tree of suffix links. */
  readonly show?: 'all' | 'transitions' | 'links';
}

export const DRAW_OPTIONS = ['direction', 'labels', 'show'] as const;

/** A longer label would dwarf the picture, so it ends in an ellipsis. */
const LONGEST_LABEL = 160;

function fit(text: string): string {
  const shown = showText(String(text));
  return shown.length > LONGEST_LABEL
    ? `${shown.slice(0, LONGEST_LABEL - 1).replace(/\p{Cs}$/u, '')}…`
    : shown;
}

function convert(drawable: Drawable, withWords: boolean): Diagram {
  if (drawable instanceof Machine) return diagramOfMachine(drawable);
  const isObject = typeof drawable === 'object' && drawable !== null;
  const data = isObject && 'view' in drawable ? drawable.view() : drawable;
  if (!isObject || !Array.isArray((data as Diagram).states)) {
    throw wrongArgument('what is drawn', 'a machine, something with view(), a view or a diagram', drawable);
  }
  if ('edges' in data) return data;
  return 'transitions' in data ? diagramOfIndex(data, withWords) : diagramOfTrie(data as TrieView, withWords);
}

function checkEdge(edge: DiagramEdge, stateCount: number): Required<DiagramEdge> {
  const { from, to, label = '', kind = 'transition' } = edge;
  for (const end of [from, to]) {
    if (Number.isInteger(end) && end >= 0 && end < stateCount) continue;
    throw wrongArgument('each end of an edge', `an integer below ${stateCount}`, end);
  }
  checkChoice('the kind of an edge', kind, ['transition', 'suffix-link', 'output-link']);
  return { from, to, label: fit(label), kind };
}

/** The states and edges that the writers would draw, with every label as it would be shown. */
export function diagramOf(drawable: Drawable, options: DrawOptions = {}): Diagram {
  const { direction = 'right', labels = 'names', show = 'all' } = checkOptions(options, DRAW_OPTIONS);
  checkChoice('direction', direction, ['right', 'down']);
  checkChoice('labels', labels, ['names', 'numbers', 'words']);
  checkChoice('show', show, ['all', 'transitions', 'links']);
  const { states, edges } = convert(drawable, labels === 'words');
  const isShown = (edge: DiagramEdge): boolean =>
    show === 'all' || edge.kind === (show === 'links' ? 'suffix-link' : 'transition');
  return {
    states: states.map((state, id) => ({
      ...state,
      label: labels === 'numbers' ? String(id) : fit(state.label),
      ...(state.note !== undefined && { note: fit(state.note) }),
      ...(show === 'links' && { start: false }),
    })),
    edges: edges.map((edge) => checkEdge(edge, states.length)).filter(isShown),
  };
}
