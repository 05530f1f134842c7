import { diagramOf } from 'nerode/formats';
import { Keywords, type MatchKind } from 'nerode/keywords';
import { Regex } from 'nerode/regex';
import { counted } from '../wording.ts';
import { type Excerpt, excerptOf, type Span } from './excerpt.ts';
import { draw, type Figure, LARGEST_DRAWING, TOO_LARGE } from './figure.ts';
import { showExample } from './members.ts';
import { remember } from './remember.ts';

export interface KeywordQuery {
  readonly kind: 'keywords';
  /** One keyword a line. */
  readonly list: string;
  readonly match: MatchKind;
  readonly ignoreCase: boolean;
  readonly wholeWord: boolean;
}

export interface RegexQuery {
  readonly kind: 'regex';
  readonly pattern: string;
  readonly flags: string;
}

export interface SearchRequest {
  readonly query: KeywordQuery | RegexQuery;
  readonly text: string;
}

export interface Found {
  readonly count: number;
  readonly excerpt: Excerpt;
  /** The keywords that were found most often. */
  readonly tally: readonly { readonly word: string; readonly count: number }[];
  readonly machine?: Figure;
}

const TALLY_SHOWN = 12;

export const keywordsOf = remember(2, ({ list, match, ignoreCase, wholeWord }: KeywordQuery) => {
  const lines = new Set(list.split('\n').filter((line) => line.trim() !== ''));
  return new Keywords(lines, { match, ignoreCase, wholeWord });
});

export const regexOf = remember(
  1,
  ({ pattern, flags }: RegexQuery) => new Regex(pattern, flags.includes('g') ? flags : `${flags}g`),
);

function* spansOf(regex: Regex, text: string): Generator<Span> {
  for (const { index, 0: found } of text.matchAll(regex)) yield { start: index, end: index + found.length };
}

async function machineOf(keywords: Keywords): Promise<Figure> {
  const view = keywords.view();
  const title = 'Aho-Corasick machine';
  const facts = `${counted(keywords.keywords.length, 'keyword')} · ${counted(view.states.length, 'state')}`;
  if (view.states.length > LARGEST_DRAWING) return { title, facts, note: TOO_LARGE };
  const { states, edges } = diagramOf(view, { labels: 'words' });
  // Most suffix links go to the root, and would hide the few that teach something.
  const telling = edges.filter(({ kind, to }) => kind === 'transition' || to !== 0);
  return draw({ title, facts, subject: { states, edges: telling } });
}

export async function search({ query, text }: SearchRequest): Promise<Found> {
  if (query.kind === 'regex') {
    const regex = regexOf(query);
    return { count: regex.count(text), excerpt: excerptOf(text, spansOf(regex, text)), tally: [] };
  }
  const keywords = keywordsOf(query);
  const counts = keywords.countEach(text).map((count, index) => ({ word: keywords.keywords[index], count }));
  return {
    count: counts.reduce((sum, { count }) => sum + count, 0),
    excerpt: excerptOf(text, keywords.matches(text)),
    tally: counts
      .sort((a, b) => b.count - a.count)
      .slice(0, TALLY_SHOWN)
      .map(({ word, count }) => ({ word: showExample(word), count })),
    machine: await machineOf(keywords),
  };
}
