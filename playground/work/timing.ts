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
/** The first runs build tables and wait for the browser's compiler, and may use up the time by themselves. */
const LEAST_RUNS = 5;
/** Further runs after one this slow could outlast the page's patience. */
const SLOW_RUN_MILLISECONDS = 200;
/** A second way after a run this slow could outlast the page's patience, and lose the first result. */
const SLOW_MILLISECONDS = 1000;
const WORD_CHAR = String.raw`[\p{L}\p{M}\p{Nd}_]`;

function time(text: string, countIn: (text: string) => number): Timing {
  const copies = Math.ceil(LEAST_LENGTH / (text.length + 1));
  const long = new Array<string>(copies).fill(text).join('\n');
  const deadline = performance.now() + MILLISECONDS_OF_RUNS;
  let milliseconds = Infinity;
  for (let runs = 1; ; runs++) {
    const start = performance.now();
    const count = countIn(long);
    const end = performance.now();
    milliseconds = Math.min(milliseconds, end - start);
    const isEnough =
      runs >= LEAST_RUNS ||
      (runs > 1 && milliseconds > SLOW_RUN_MILLISECONDS) ||
      milliseconds > SLOW_MILLISECONDS;
    if (end >= deadline && isEnough) return { milliseconds, count, length: long.length, copies };
  }
}

/** `RegExp` cannot report hits that overlap, nor fold text, so both sides do the nearest search that it can. */
function comparable({ kind, list, match, ignoreCase, wholeWord }: KeywordQuery): KeywordQuery {
  return { kind, list, match: match === 'overlapping' ? 'leftmost-longest' : match, ignoreCase, wholeWord };
}

function alternationOf(query: KeywordQuery): RegExp {
  const { keywords, match, ignoreCase, wholeWord } = keywordsOf(query);
  const ordered = match === 'leftmost-first' ? keywords : keywords.toSorted((a, b) => b.length - a.length);
  const any = ordered.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|') || '[]';
  const source = wholeWord ? `(?<!${WORD_CHAR})(?:${any})(?!${WORD_CHAR})` : any;
  return new RegExp(source, ignoreCase ? 'giu' : wholeWord ? 'gu' : 'g');
}

/** Gives -1 at an empty match, past which `test` does not move. */
function countByTest(native: RegExp, text: string): number {
  let count = 0;
  for (let end = (native.lastIndex = 0); native.test(text); end = native.lastIndex, count++) {
    if (native.lastIndex === end) return -1;
  }
  return count;
}

export function timeNerode({ query, text }: SearchRequest): Timing {
  const matcher = query.kind === 'regex' ? regexOf(query) : keywordsOf(comparable(query));
  return time(text, (long) => matcher.count(long));
}

export function timeRegExp({ query, text }: SearchRequest): Timing {
  const native =
    query.kind === 'regex'
      ? new RegExp(query.pattern, regexOf(query).flags)
      : alternationOf(comparable(query));
  // Neither way builds match objects. Which is quicker depends on the pattern and the browser.
  const byMatch = time(text, (long) => long.match(native)?.length ?? 0);
  if (byMatch.milliseconds > SLOW_MILLISECONDS) return byMatch;
  const byTest = time(text, (long) => countByTest(native, long));
  return byTest.count === byMatch.count && byTest.milliseconds < byMatch.milliseconds ? byTest : byMatch;
}
