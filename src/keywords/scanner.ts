/** Searches a text that arrives in chunks, which may split a character. */
import { ArgumentError } from '../core/errors.ts';
import { checkText, type Scanner, type Text } from '../core/streams.ts';
import { checkHitCount, HitList, type KeywordMatch } from './match.ts';
import type { WindowSearch } from './search.ts';
import { lastCut, windowEnd } from './windows.ts';

function join(head: Text, tail: Text): Text {
  if (head.length === 0) return tail;
  if (typeof head === 'string') return head + (tail as string);
  const joined = new Uint8Array(head.length + tail.length);
  joined.set(head);
  joined.set(tail as Uint8Array, head.length);
  return joined;
}

export class KeywordScanner implements Scanner<KeywordMatch> {
  private readonly searchFor: (text: Text) => WindowSearch;
  private search: WindowSearch | undefined;
  /** The start of a character whose rest has not arrived. */
  private partial: Text = '';
  private hasEnded = false;

  constructor(searchFor: (text: Text) => WindowSearch) {
    this.searchFor = searchFor;
  }

  /** No hit that is still to be reported starts before this offset. */
  get settled(): number {
    return this.search?.settled ?? 0;
  }

  write(chunk: Text): KeywordMatch[] {
    this.checkOpen();
    checkText('a chunk', chunk);
    if (this.search !== undefined && typeof chunk !== typeof this.partial) {
      throw new ArgumentError('the chunks of one text must be all strings or all bytes');
    }
    const search = (this.search ??= this.searchFor(chunk));
    const text = join(this.partial, chunk);
    const limit = lastCut(text, 0, text.length, search.keepsPairs);
    // Bytes are copied, because the caller may fill its buffer again.
    this.partial = typeof text === 'string' ? text.slice(limit) : new Uint8Array(text.subarray(limit));
    const found = new HitList();
    for (let start = 0; start < limit;) {
      const end = windowEnd(text, start, limit, search.longestStep, search.keepsPairs);
      search.step(text, start, end, false, found);
      checkHitCount(found.hits.length, 'write shorter chunks');
      start = end;
    }
    return found.hits;
  }

  end(): KeywordMatch[] {
    this.checkOpen();
    this.hasEnded = true;
    const found = new HitList();
    this.search?.step(this.partial, 0, this.partial.length, true, found);
    return found.hits;
  }

  private checkOpen(): void {
    if (this.hasEnded) throw new ArgumentError('the text has ended: make a new scanner for the next one');
  }
}
