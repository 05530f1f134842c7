/** `matchAll` on a text that arrives in chunks. */
import type { Scanner, Text } from '../../core/streams.ts';
import type { MatchCursor } from '../api/match-cursor.ts';
import { ChunkReader } from './chunk-reader.ts';
import type { StreamParts } from './chunk-search.ts';

/** A match in a stream. Offsets are half-open, and count UTF-16 units of strings and bytes of `Uint8Array`s. */
export interface RegexMatch {
  start: number;
  end: number;
  /** The text of each group, as in the result of `exec`: the whole match comes first. */
  captures: [string, ...(string | undefined)[]];
  /** The named groups, if the pattern has any. */
  groups: Record<string, string | undefined> | undefined;
}

export class RegexScanner extends ChunkReader implements Scanner<RegexMatch> {
  readonly needsGroups: boolean;
  private matches: RegexMatch[] = [];

  constructor(parts: StreamParts) {
    super(parts);
    this.needsGroups = this.pattern.groupCount > 0;
  }

  write(chunk: Text): RegexMatch[] {
    this.matches = [];
    this.read(chunk);
    return this.matches;
  }

  end(): RegexMatch[] {
    this.matches = [];
    this.finish();
    return this.matches;
  }

  accept({ text, start, end, match, matched }: MatchCursor): boolean {
    const captures: RegexMatch['captures'] = [matched];
    for (let group = 1; group <= this.pattern.groupCount; group++) captures.push(match![group]);
    this.matches.push({
      start: this.offsetOf(text, start),
      end: this.offsetOf(text, end),
      captures,
      groups: match?.groups,
    });
    return true;
  }
}
