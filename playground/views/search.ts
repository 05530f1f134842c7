import type { MatchKind } from 'nerode/keywords';
import { fill, h } from '../page/dom.ts';
import { ask } from '../page/runner.ts';
import { type Choices, Store } from '../page/store.ts';
import type { View } from '../page/view.ts';
import { checkbox, menu, openInBox, regexBox, segments, textArea, textInput } from '../parts/controls.ts';
import { Figures } from '../parts/figures.ts';
import { MarkedText } from '../parts/marked-text.ts';
import { ProblemNote } from '../parts/problem-note.ts';
import { Race } from '../parts/race.ts';
import { counted, numeral } from '../wording.ts';
import type { Found, SearchRequest } from '../work/search.ts';

const KINDS = { keywords: 'Keywords', regex: 'Regex' };
const MATCH_KINDS: Choices<MatchKind> = {
  overlapping: 'Overlapping',
  'leftmost-longest': 'Leftmost longest',
  'leftmost-first': 'Leftmost first',
};

const INITIAL = {
  kind: 'keywords' as keyof typeof KINDS,
  keywords: 'he\nshe\nhis\nhers',
  match: 'overlapping' as MatchKind,
  ignoreCase: true,
  wholeWord: false,
  pattern: String.raw`\b[a-z]+ing\b`,
  flags: 'i',
  text:
    'The ushers were showing people to their seats when she noticed his ticket lying on the stairs. ' +
    'He had been holding hers, and neither of them had thought of checking.\n\n' +
    '“Is this yours?” she whispered. Nothing in the theatre was moving but the curtain, and he was already ' +
    'searching his other pockets.',
};

type State = typeof INITIAL;

/** The same random bases at every visit. */
function bases(length: number, seed: number): string {
  return Array.from({ length }, () => 'ACGT'[(seed = (seed * 48271) % 2147483647) >> 29]).join('');
}

const EXAMPLES: View<State>['examples'] = {
  'he, she, his, hers': {},
  'Motifs in DNA': {
    keywords: 'GATTACA\nATTA\nTT\nTAC',
    text: 'CGGATTACAGTTCAATTACGCGATCGGATTTACAGGCATGCGATTACATTAGCCGTACGGCTAAGCTTGCA',
  },
  'Many keywords': {
    keywords: bases(9000, 7).match(/.{9}/g)!.join('\n'),
    ignoreCase: false,
    text: bases(8000, 1958),
  },
  'Words in -ing': { kind: 'regex' },
  'A regex that blows up': { kind: 'regex', pattern: '(a+)+b', flags: '', text: `aaab ${'a'.repeat(40)}` },
};

const LEGEND =
  'Dashed edges are suffix links, of which those to the root are left out. ' +
  'A dotted edge is an output link that differs from the suffix link.';

function requestOf({
  kind,
  keywords,
  match,
  ignoreCase,
  wholeWord,
  pattern,
  flags,
  text,
}: State): SearchRequest {
  const query =
    kind === 'regex' ? { kind, pattern, flags } : { kind, list: keywords, match, ignoreCase, wholeWord };
  return { query, text };
}

function tallyOf({ count, tally }: Found): HTMLElement[] {
  const items = tally.map((entry) => h('li', {}, entry.word, ' ', h('b', {}, numeral(entry.count))));
  return [h('h2', 'total', counted(count, 'hit')), h('ul', 'words', ...items)];
}

export function searchView(): View<State> {
  const store = new Store({ initial: INITIAL, choices: { kind: KINDS, match: MATCH_KINDS } });
  const keywords = h(
    'div',
    'stack tight',
    textArea('Keywords', store.bind('keywords'), 'One keyword a line'),
    h(
      'div',
      'row',
      menu('Which hits', store.bind('match'), MATCH_KINDS),
      checkbox('Ignore case', store.bind('ignoreCase')),
      checkbox('Whole words', store.bind('wholeWord')),
    ),
  );
  const pattern = textInput('Regex', store.bind('pattern'));
  const regex = regexBox(pattern, textInput('Flags', store.bind('flags'), 'flags'));
  const note = new ProblemNote();
  const text = new MarkedText(store.bind('text'));
  const hits = h('section', { className: 'card', ariaLabel: 'Hits', ariaLive: 'polite' });
  const race = new Race();
  const figures = new Figures();

  store.bind('kind').watch((kind) => {
    keywords.hidden = kind !== 'keywords';
    regex.hidden = kind !== 'regex';
  });

  async function refresh(signal: AbortSignal): Promise<boolean> {
    const { state } = store;
    const request = requestOf(state);
    const { result, problem } = await ask('search', request, signal);
    note.show(problem, state.pattern, pattern);
    if (problem) {
      text.unmark();
      return false;
    }
    text.show(result.excerpt);
    fill(hits, ...tallyOf(result));
    figures.show(result.machine ? [{ note: LEGEND, ...result.machine }] : []);
    await race.run(request, signal);
    return true;
  }

  function open(file: File, target: Element): void {
    if (keywords.contains(target)) openInBox(file, store.bind('keywords'));
    else text.open(file);
  }

  const kinds = h('div', 'row', h('h2', {}, 'Find'), segments('What to find', store.bind('kind'), KINDS));
  return {
    name: 'search',
    title: 'Search',
    store,
    examples: EXAMPLES,
    inputs: h('div', 'split', h('div', 'stack tight', kinds, keywords, regex, note.element), text.element),
    results: h('div', 'split', h('div', 'stack', hits, race.element), figures.element),
    refresh,
    open,
  };
}
