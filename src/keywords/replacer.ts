import { checkString, wrongArgument } from '../core/arguments.ts';
import { ArgumentError } from '../core/errors.ts';
import { type Splicer, splicerFor } from '../core/splicer.ts';
import type { Replacer, Text } from '../core/streams.ts';
import type { KeywordMatch } from './match.ts';
import type { KeywordScanner } from './scanner.ts';

/**
 * What a hit is replaced by: one string for all, an array with a string for each keyword, or a function of
 * the hit and the text that it covers. Strings are taken as they are; `$` means nothing special.
 */
export type KeywordReplacement =
  string | readonly string[] | ((match: KeywordMatch, matched: string) => string);

/** A long chunk is rewritten in slices, so that its hits are never all held at once. */
const SLICE_LENGTH = 1 << 18;

function checkReplacement(by: KeywordReplacement, keywordCount: number): KeywordReplacement {
  if (typeof by === 'string' || typeof by === 'function') return by;
  if (!Array.isArray(by)) throw wrongArgument('the replacement', 'a string, an array or a function', by);
  if (by.length !== keywordCount) {
    throw new ArgumentError(
      `there must be one replacement for each of the ${keywordCount} keywords, not ${by.length}`,
    );
  }
  return by;
}

export class KeywordReplacer<Chunk extends Text> implements Replacer<Chunk> {
  private readonly scanner: KeywordScanner;
  private readonly by: KeywordReplacement;
  private splicer: Splicer<Chunk> | undefined;

  /** The scanner's hits must not overlap. */
  constructor(scanner: KeywordScanner, by: KeywordReplacement, keywordCount: number) {
    this.scanner = scanner;
    this.by = checkReplacement(by, keywordCount);
  }

  write(chunk: Chunk): Chunk {
    this.feed(chunk);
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
      if (typeof by === 'function') {
        splicer.insert(checkString('the result of the replacement function', by(hit, splicer.cut(hit.end))));
        continue;
      }
      const text = typeof by === 'string' ? by : by[hit.index];
      if (typeof text !== 'string')
        throw wrongArgument(`the replacement at index ${hit.index}`, 'a string', text);
      splicer.skip(hit.end);
      splicer.insert(text);
    }
    splicer.keep(this.scanner.settled);
  }
}
