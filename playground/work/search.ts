/** The job of the Search view: the hits, their tally and the drawing. */
import { diagramOf } from 'nerode/formats';
import {
  ArgumentError,
  Keywords,
  type KeywordsView,
  type MatchKind,
  UnsupportedError,
} from 'nerode/keywords';
import { Regex } from 'nerode/regex';
import { counted } from '../wording.ts';
import { type Excerpt, excerptOf, type Span } from './excerpt.ts';
import { draw, type Figure, LARGEST_DRAWING, TOO_LARGE } from './figure.ts';
import { showExample } from './members.ts';
import { remember } from './remember.ts';

/** The options that `RegExp` does not have. */
export interface FoldingQuery {
  /** Whether whole words are `'auto'`. */
  readonly anyScript?: boolean;
  readonly normalize?: boolean;
  readonly ignoreAccents?: boolean;
  readonly ignoreRepeats?: boolean;
  /** Pairs such as `@=a`, between spaces or commas. */
  readonly aliases?: string;
  readonly skip?: string;
  /** Phrases between commas. */
  readonly allow?: string;
}

export interface KeywordQuery extends FoldingQuery {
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
const NOT_DRAWN = 'The machine is drawn only without the options for accents, disguises and allowed phrases.';

function aliasesOf(pairs: string): Record<string, string> {
  const aliases: Record<string, string> = {};
  const rest = pairs.replace(
    /(\S)=(.)(?![^\s,])/gu,
    (_, from: string, to: string) => ((aliases[from] = to), ''),
  );
  const [stray] = rest.match(/[^\s,]+/) ?? [];
  if (stray) throw new ArgumentError(`an alias is one character for another, as in @=a, not "${stray}"`);
  return aliases;
}

export const keywordsOf = remember(2, (query: KeywordQuery) => {
  const { list, match, ignoreCase, wholeWord, anyScript, normalize, ignoreAccents, ignoreRepeats, skip } =
    query;
  return new Keywords(new Set(list.split('\n').filter((line) => line.trim() !== '')), {
    match,
    ignoreCase,
    wholeWord: wholeWord && anyScript ? 'auto' : wholeWord,
    normalize,
    ignoreAccents,
    ignoreRepeats,
    aliases: aliasesOf(query.aliases ?? ''),
    skip,
    allow: query.allow?.split(/[,，]/).flatMap((phrase) => phrase.trim() || []),
  });
});

export const regexOf = remember(
  1,
  ({ pattern, flags }: RegexQuery) => new Regex(pattern, flags.includes('g') ? flags : `${flags}g`),
);

function* spansOf(regex: Regex, text: string): Generator<Span> {
  for (const { index, 0: found } of text.matchAll(regex)) yield { start: index, end: index + found.length };
}

function viewOf(keywords: Keywords): KeywordsView | undefined {
  try {
    return keywords.view();
  } catch (error) {
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}

async function machineOf(keywords: Keywords): Promise<Figure> {
  const title = 'Aho-Corasick machine';
  const view = viewOf(keywords);
  if (view === undefined)
    return { title, facts: counted(keywords.keywords.length, 'keyword'), note: NOT_DRAWN };
  const facts = `${counted(keywords.keywords.length, 'keyword')} · ${counted(view.states.length, 'state')}`;
  if (view.states.length > LARGEST_DRAWING) return { title, facts, note: TOO_LARGE };
  const { states, edges } = diagramOf(view, { labels: 'words' });
  // Most failure links go to the root, and would hide the few that teach something.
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
      .filter(({ count }) => count > 0 || counts.length <= TALLY_SHOWN)
      .sort((a, b) => b.count - a.count)
      .slice(0, TALLY_SHOWN)
      .map(({ word, count }) => ({ word: showExample(word), count })),
    machine: await machineOf(keywords),
  };
}
