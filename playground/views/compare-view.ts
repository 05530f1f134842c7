/** The Compare view: two languages, their relation, and the words that tell them apart. */
import type { Relation } from 'nerode/automata';
import { card, fill, h, wordList } from '../page/dom.ts';
import { ask } from '../page/runner.ts';
import { Store } from '../page/store.ts';
import type { View } from '../page/view.ts';
import { Figures } from '../parts/figures.ts';
import { ProblemNote } from '../parts/problem-note.ts';
import { type Notation, NOTATIONS, SAMPLE_TABLE, SourceField } from '../parts/source-field.ts';
import type { Region } from '../work/compare.ts';

const INITIAL = {
  leftNotation: 'regex' as Notation,
  left: String.raw`\d+(\.\d+)?`,
  leftFlags: '',
  rightNotation: 'regex' as Notation,
  right: String.raw`(0|[1-9]\d*)(\.\d*)?`,
  rightFlags: '',
};

type State = typeof INITIAL;

const EXAMPLES: View<State>['examples'] = {
  'Two kinds of decimal': {},
  'A law that holds': {
    leftNotation: 'textbook',
    left: '(a + b)*',
    rightNotation: 'textbook',
    right: '(a*b*)*',
  },
  'A law that fails': {
    leftNotation: 'textbook',
    left: '(a + b)*',
    rightNotation: 'textbook',
    right: 'a* + b*',
  },
  'Check a machine': { leftNotation: 'machine', left: SAMPLE_TABLE, right: '[01]*1[01]' },
  'Routes that clash': { left: '/users/[^/]+', right: '/[a-z]+/new' },
};

const RELATIONS: Readonly<Record<Relation, readonly [headline: string, explanation: string]>> = {
  equal: ['A equals B', 'They accept exactly the same words.'],
  subset: ['A is a proper subset of B', 'B accepts every word of A, and more.'],
  superset: ['A is a proper superset of B', 'A accepts every word of B, and more.'],
  disjoint: ['A and B are disjoint', 'No word is in both.'],
  overlapping: ['A and B overlap', 'They share some words, and each has words that the other lacks.'],
};

const REGIONS = { onlyLeft: 'Only in A', both: 'In both', onlyRight: 'Only in B' } as const;

function sideField(store: Store<State>, side: 'left' | 'right', label: string): SourceField {
  const [notation, flags] = [`${side}Notation`, `${side}Flags`] as const;
  return new SourceField(label, {
    notation: store.bind(notation),
    text: store.bind(side),
    flags: store.bind(flags),
    get: () => ({ notation: store.state[notation], text: store.state[side], flags: store.state[flags] }),
    set: (source) => store.set({ [notation]: source.notation, [side]: source.text, [flags]: source.flags }),
  });
}

function regionCard(title: string, { words, hasMore }: Region): HTMLElement {
  if (words.length === 0) return card(title, h('p', 'note', 'No word.'));
  const list = wordList(words);
  list.classList.toggle('open-ended', hasMore);
  return card(title, list);
}

function verdictOf(relation: Relation): HTMLElement[] {
  const [headline, explanation] = RELATIONS[relation];
  const discs = [h('span', 'left', 'A'), h('span', 'right', 'B')];
  return [
    h('div', { className: `venn ${relation}`, ariaHidden: 'true' }, ...discs),
    h('div', {}, h('h2', {}, headline), h('p', {}, explanation)),
  ];
}

export function compareView(): View<State> {
  const store = new Store({
    initial: INITIAL,
    choices: { leftNotation: NOTATIONS, rightNotation: NOTATIONS },
  });
  const leftField = sideField(store, 'left', 'A');
  const rightField = sideField(store, 'right', 'B');
  const note = new ProblemNote();
  const verdict = h('div', { className: 'card relation', ariaLive: 'polite' });
  const regions = h('div', 'columns regions');
  const figures = new Figures();

  async function refresh(signal: AbortSignal): Promise<boolean> {
    note.show(undefined);
    const left = await leftField.check(signal);
    const right = await rightField.check(signal);
    if (left === undefined || right === undefined) return false;
    const { result, problem } = await ask('compare', { left, right }, signal);
    note.show(problem);
    if (problem) return false;
    fill(verdict, ...verdictOf(result.relation));
    const keys = Object.keys(REGIONS) as (keyof typeof REGIONS)[];
    fill(regions, ...keys.map((key) => regionCard(REGIONS[key], result[key])));
    figures.show(result.figures);
    return true;
  }

  return {
    name: 'compare',
    title: 'Compare',
    store,
    examples: EXAMPLES,
    inputs: h('div', 'stack', h('div', 'sides', leftField.element, rightField.element), note.element),
    results: h('div', 'stack', verdict, regions, figures.element),
    refresh,
    open: (file, target) => (rightField.element.contains(target) ? rightField : leftField).open(file),
  };
}
