/** Replaces hits in a text that is whole or arrives in chunks. */
import { checkString, wrongArgument } from '../core/arguments.ts';
import { ArgumentError, LimitError } from '../core/errors.ts';
import { appendOutput } from '../core/long-output.ts';
import { type Splicer, splicerFor } from '../core/splicer.ts';
import type { Replacer, Text } from '../core/streams.ts';
import type { Finder } from './keyword-list.ts';
import { HitList, type KeywordMatch } from './match.ts';
import type { MatchKind } from './options.ts';
import { Pass, searchWith } from './queries.ts';
import type { KeywordScanner } from './scanner.ts';
import { quickTest } from './short-strings.ts';

/**
 * What a hit is replaced by: one string for all, an array with a string for each keyword, or a function of
 * the hit and the text that it covers. Strings are taken as they are; `$` means nothing special.
 */
export type KeywordReplacement =
  string | readonly string[] | ((match: KeywordMatch, matched: string) => string);

/** A long chunk is rewritten in slices, so that its hits are never all held at once. */
const SLICE_LENGTH = 1 << 18;

export function checkReplacement(by: KeywordReplacement, keywordCount: number): KeywordReplacement {
  if (typeof by === 'string' || typeof by === 'function') return by;
  if (!Array.isArray(by)) throw wrongArgument('the replacement', 'a string, an array or a function', by);
  if (by.length !== keywordCount) {
    throw new ArgumentError(
      `there must be one replacement for each of the ${keywordCount} keywords, not ${by.length}`,
    );
  }
  return by;
}

/** `matched` is needed only if `by` is a function. */
function replacementOf(by: KeywordReplacement, hit: KeywordMatch, matched: string): string {
  if (typeof by === 'string') return by;
  if (typeof by === 'function')
    return checkString('the result of the replacement function', by(hit, matched));
  const text = by[hit.index];
  if (typeof text !== 'string')
    throw wrongArgument(`the replacement at index ${hit.index}`, 'a string', text);
  return text;
}

/** A whole string needs no buffers, which matters when it is one line. `match` must be a leftmost kind. */
export function replaceInString(
  finder: Finder,
  match: MatchKind,
  text: string,
  by: KeywordReplacement,
): string {
  if (quickTest(finder, text) === false) return text;
  const pass = new Pass(searchWith(finder, text, match), text);
  let output = '';
  let copied = 0;
  for (let found = new HitList(); pass.next(found); found = new HitList()) {
    for (const hit of found.hits) {
      const { start, end } = hit;
      const replacement = replacementOf(by, hit, typeof by === 'function' ? text.slice(start, end) : '');
      output = appendOutput(appendOutput(output, text.slice(copied, start)), replacement);
      copied = end;
    }
  }
  return appendOutput(output, text.slice(copied));
}

export class KeywordReplacer<Chunk extends Text> implements Replacer<Chunk> {
  private readonly scanner: KeywordScanner;
  private readonly by: KeywordReplacement;
  private readonly maxPending: number;
  private splicer: Splicer<Chunk> | undefined;
  private written = 0;

  /** The scanner's hits must not overlap. */
  constructor(scanner: KeywordScanner, by: KeywordReplacement, maxPending: number) {
    this.maxPending = maxPending;
    this.scanner = scanner;
    this.by = by;
  }

  write(chunk: Chunk): Chunk {
    // This is checked before the chunk is taken, so that the output up to the undecided hit is not lost.
    if (this.written - this.scanner.settled > this.maxPending)
      throw new LimitError('a hit in the stream depends on too much text', this.maxPending, 'maxPending');
    this.feed(chunk);
    this.written += chunk.length;
    return this.splicer!.take();
  }

  end(): Chunk {
    this.splicer ??= splicerFor('' as Chunk);
    this.splice(this.scanner.end());
    return this.splicer.take();
  }

  /** Like `write`, but keeps the output for a later call. */
  feed(chunk: Chunk): void {
    if (chunk?.length > SLICE_LENGTH) {
      for (let start = 0; start < chunk.length; start += SLICE_LENGTH) {
        const end = start + SLICE_LENGTH;
        this.feed(
          (typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end)) as Chunk,
        );
      }
      return;
    }
    const hits = this.scanner.write(chunk);
    (this.splicer ??= splicerFor(chunk)).push(chunk);
    this.splice(hits);
  }

  private splice(hits: readonly KeywordMatch[]): void {
    const { by } = this;
    const splicer = this.splicer!;
    for (const hit of hits) {
      splicer.keep(hit.start);
      const matched = typeof by === 'function' ? splicer.cut(hit.end) : '';
      splicer.skip(hit.end);
      splicer.insert(replacementOf(by, hit, matched));
    }
    splicer.keep(this.scanner.settled);
  }
}
