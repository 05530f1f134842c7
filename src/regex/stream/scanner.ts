import type { Scanner, Text } from '../../core/streams.ts';
import { byName, groupText } from '../meta/match-array.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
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
  readonly needsGroups = true;
  private readonly pattern: CompiledPattern;
  private matches: RegexMatch[] = [];

  constructor(parts: StreamParts) {
    super(parts);
    this.pattern = parts.pattern;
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

  accept(text: string, slots: Int32Array): boolean {
    const { pattern } = this;
    const captures: RegexMatch['captures'] = [text.substring(slots[0], slots[1])];
    for (let group = 1; group <= pattern.groupCount; group++) captures.push(groupText(text, slots, group));
    const start = this.offsetOf(text, slots[0]);
    this.matches.push({
      start,
      end: this.offsetOf(text, slots[1]),
      captures,
      groups: byName(pattern, captures),
    });
    return true;
  }
}
