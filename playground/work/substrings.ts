/** The suffix automaton of a text, as it stands after some of its letters. */
import { diagramOf, showWord } from 'nerode/formats';
import { type IndexView, SuffixAutomaton } from 'nerode/substrings';
import { counted, listed } from '../wording.ts';
import { type Excerpt, excerptOf, type Span } from './excerpt.ts';
import { draw, edgeKey, emphasize, type Figure, type Marks, sizeOf, TOO_LARGE } from './figure.ts';
import { remember } from './remember.ts';
import { type Step, stepAt } from './step.ts';

export interface SubstringsRequest {
  readonly text: string;
  readonly step: number;
  readonly query: string;
}

/** What is told of a state when it is pointed at. */
export interface StateFacts {
  readonly description: string;
  /** Where its longest word occurs. */
  readonly spans: readonly Span[];
}

export interface Indexed {
  readonly step: Step;
  readonly figures: readonly Figure[];
  readonly states: readonly StateFacts[];
  readonly answer: string;
  readonly excerpt: Excerpt;
  /** The occurrences of the query among the `letters`. */
  readonly hits: readonly Span[];
  /** One cell for each UTF-16 unit, if the text is short enough to be drawn. */
  readonly letters?: readonly string[];
}

/** A text of n letters has up to 2n states and 3n edges, which at this length is all that a picture holds. */
const LONGEST_DRAWN = 60;
const TITLES = ['Suffix automaton', 'Link tree'] as const;

const indexOf = remember(2, (text: string) => new SuffixAutomaton(text));

function pathOf({ transitions }: IndexView, query: string): Marks {
  const path = [];
  let state = 0;
  for (const letter of query.split('')) {
    const next = transitions.find(({ from, label }) => from === state && label === letter);
    if (next === undefined) break;
    path.push(next);
    state = next.to;
  }
  return { edges: new Map(emphasize(path.map(edgeKey), 'lit')) };
}

/** States are numbered as they are made, so the last letter's own state is followed only by its clone. */
function lastGrowth({ states }: IndexView, letter: string): { caption: string; added: number[] } {
  const own = states.findLast(({ isClone }) => !isClone)!;
  if (own.id === 0) return { caption: 'The empty text has one state, for the empty word.', added: [0] };
  const opening = `Append ${showWord(letter)}: state ${own.id} is new, and its suffix link goes to ${own.link}`;
  const clone = states.at(own.id + 1);
  if (clone === undefined) return { caption: `${opening}.`, added: [own.id] };
  const original = states.find(({ id, link }) => link === clone.id && id !== own.id)!;
  const reason = `${showWord(clone.longest)} now ends in more places than ${showWord(original.longest)}`;
  return { caption: `${opening}, a clone of ${original.id}: ${reason}.`, added: [own.id, clone.id] };
}

function factsOf({ states }: IndexView): StateFacts[] {
  return states.map(({ id, isClone, shortest, longest, endPositions }) => {
    const words = Array.from({ length: longest.length - shortest.length + 1 }, (_, cut) =>
      showWord(longest.slice(cut)),
    );
    const name = `State ${id}${isClone ? ', a clone' : ''}`;
    const description = `${name}: ${listed(words, 6)} · ends at {${listed(endPositions)}}`;
    return { description, spans: endPositions.map((end) => ({ start: end - longest.length, end })) };
  });
}

function answerOf(index: SuffixAutomaton, query: string): string {
  if (query === '') return `${counted(index.distinctSubstrings(), 'distinct substring')}.`;
  if (!index.has(query)) return 'Not a substring.';
  const ends = index.positions(query).map((start) => start + query.length);
  return `Occurs ${counted(ends.length, 'time')}, ending at ${listed(ends, 8)}.`;
}

export async function substrings({ text, step: wanted, query }: SubstringsRequest): Promise<Indexed> {
  const place = stepAt(wanted, text.length + 1);
  const index = indexOf(text.slice(0, place.index));
  const starts = query === '' ? [] : index.positions(query);
  const hits = starts.map((start) => ({ start, end: start + query.length }));
  const common = {
    answer: answerOf(index, query),
    excerpt: excerptOf(text, hits),
    hits: hits.slice(0, LONGEST_DRAWN),
    letters: text.length > LONGEST_DRAWN ? undefined : text.split('').map(showWord),
  };
  const facts = sizeOf(index.stateCount, index.transitionCount);
  if (index.length > LONGEST_DRAWN) {
    const step = { ...place, caption: `The index holds ${counted(index.length, 'letter')}.` };
    return { ...common, step, states: [], figures: [{ title: TITLES[0], facts, note: TOO_LARGE }] };
  }

  const view = index.view();
  const { caption, added } = lastGrowth(view, text.charAt(place.index - 1));
  const states = new Map(emphasize(added, 'lit'));
  const tree = diagramOf(view, { show: 'links' });
  const figures = [
    await draw({
      title: TITLES[0],
      facts,
      subject: diagramOf(view, { show: 'transitions' }),
      marks: { states, ...pathOf(view, query) },
    }),
    await draw({
      title: TITLES[1],
      facts: counted(view.states.filter(({ isClone }) => isClone).length, 'clone'),
      subject: tree,
      direction: 'down',
      marks: { states },
    }),
  ];
  return { ...common, step: { ...place, caption }, figures, states: factsOf(view) };
}
