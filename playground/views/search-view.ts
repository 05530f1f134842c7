/** The Search view: keywords or a regex, their hits in a text, and the time beside `RegExp`. */
import type { MatchKind } from 'nerode/keywords';
import { fill, h } from '../page/dom.ts';
import { ask } from '../page/runner.ts';
import { type Choices, Store } from '../page/store.ts';
import type { View } from '../page/view.ts';
import {
  checkbox,
  labelled,
  menu,
  openInBox,
  regexBox,
  segments,
  textArea,
  textInput,
} from '../parts/controls.ts';
import { Figures } from '../parts/figures.ts';
import { MarkedText } from '../parts/marked-text.ts';
import { ProblemNote } from '../parts/problem-note.ts';
import { Race } from '../parts/race.ts';
import { counted, numeral } from '../wording.ts';
import type { Found, SearchRequest } from '../work/search.ts';
import { EXAMPLES, INITIAL, OPENING, type SearchState } from './search-examples.ts';

const KINDS = { keywords: 'Keywords', regex: 'Regex' };
const MATCH_KINDS: Choices<MatchKind> = {
  overlapping: 'Overlapping',
  'leftmost-longest': 'Leftmost longest',
  'leftmost-first': 'Leftmost first',
};

const LEGEND =
  'Dashed edges are failure links, of which those to the root are left out. ' +
  'A dotted edge is an output link that differs from the failure link.';

function requestOf({ kind, keywords, pattern, flags, text, ...options }: SearchState): SearchRequest {
  return { query: kind === 'regex' ? { kind, pattern, flags } : { kind, list: keywords, ...options }, text };
}

function tallyOf({ count, tally }: Found): HTMLElement[] {
  const items = tally.map((entry) => h('li', {}, entry.word, ' ', h('b', {}, numeral(entry.count))));
  return [h('h2', 'total', counted(count, 'hit')), h('ul', 'words', ...items)];
}

export function searchView(): View<SearchState> {
  const store = new Store({ initial: INITIAL, choices: { kind: KINDS, match: MATCH_KINDS } });
  store.reset(OPENING);
  const anyScript = checkbox('but not in scripts without spaces', store.bind('anyScript'));
  store.bind('wholeWord').watch((isOn) => (anyScript.hidden = !isOn));
  const keywords = h(
    'div',
    'stack tight',
    textArea('Keywords', store.bind('keywords'), 'One keyword a line'),
    h(
      'div',
      'row',
      menu('Which hits', store.bind('match'), MATCH_KINDS),
      checkbox('Ignore case', store.bind('ignoreCase')),
    ),
    h('div', 'row', checkbox('Whole words', store.bind('wholeWord')), anyScript),
    h(
      'div',
      'row',
      checkbox('Ignore accents', store.bind('ignoreAccents')),
      checkbox('Normalize', store.bind('normalize')),
      checkbox('Ignore repeats', store.bind('ignoreRepeats')),
    ),
    h(
      'div',
      'fields',
      labelled('Aliases', textInput('Aliases', store.bind('aliases'), '@=a 0=o')),
      labelled('Skip', textInput('Skip', store.bind('skip'), 'Characters inside a hit')),
      labelled('Allow', textInput('Allow', store.bind('allow'), 'Phrases, with commas between')),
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
