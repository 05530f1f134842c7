/** Times the same search in nerode and in `RegExp`. They are two jobs, since the second may have to be stopped. */
import { type KeywordQuery, keywordsOf, regexOf, type SearchRequest } from './search.ts';

export interface Timing {
  /** The best of the runs. */
  readonly milliseconds: number;
  readonly count: number;
  /** The length of what was searched, which is this many copies of the text. */
  readonly length: number;
  readonly copies: number;
}

/** Browsers blur their clocks, so a short text is repeated to about this length. */
const LEAST_LENGTH = 1_000_000;
const MILLISECONDS_OF_RUNS = 150;
const WORD_CHAR = String.raw`[\p{L}\p{M}\p{Nd}_]`;

function time(text: string, countIn: (text: string) => number): Timing {
  const copies = Math.ceil(LEAST_LENGTH / (text.length + 1));
  const long = new Array<string>(copies).fill(text).join('\n');
  const deadline = performance.now() + MILLISECONDS_OF_RUNS;
  let milliseconds = Infinity;
  for (;;) {
    const start = performance.now();
    const count = countIn(long);
    const end = performance.now();
    milliseconds = Math.min(milliseconds, end - start);
    if (end >= deadline) return { milliseconds, count, length: long.length, copies };
  }
}

/** `RegExp` cannot report hits that overlap, so both sides look for the leftmost-longest ones in that case. */
function withoutOverlaps(query: KeywordQuery): KeywordQuery {
  return query.match === 'overlapping' ? { ...query, match: 'leftmost-longest' } : query;
}

function alternationOf(query: KeywordQuery): RegExp {
  const { keywords, match, ignoreCase, wholeWord } = keywordsOf(query);
  const ordered = match === 'leftmost-first' ? keywords : keywords.toSorted((a, b) => b.length - a.length);
  const any = ordered.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || '[]';
  const source = wholeWord ? `(?<!${WORD_CHAR})(?:${any})(?!${WORD_CHAR})` : any;
  return new RegExp(source, ignoreCase ? 'giu' : wholeWord ? 'gu' : 'g');
}

export function timeNerode({ query, text }: SearchRequest): Timing {
  const matcher = query.kind === 'regex' ? regexOf(query) : keywordsOf(withoutOverlaps(query));
  return time(text, (long) => matcher.count(long));
}

export function timeRegExp({ query, text }: SearchRequest): Timing {
  const native =
    query.kind === 'regex'
      ? new RegExp(query.pattern, regexOf(query).flags)
      : alternationOf(withoutOverlaps(query));
  // A global `match` is the quickest way to all matches: it builds no match objects.
  return time(text, (long) => long.match(native)?.length ?? 0);
}
