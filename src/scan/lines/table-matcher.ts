/**
 * Selects lines on their bytes, with a line table. What the table cannot judge goes to a matcher that decodes its
 * text: single lines, which are gathered and searched together, or whole blocks while such lines are many.
 */
import { LF } from '../../core/line-ends.ts';
import { IntList } from '../../core/containers/int-list.ts';
import { ByteBuffer } from '../../core/byte-buffer.ts';
import { Backoff } from '../backoff.ts';
import { lineEvents } from './kernels.ts';
import { HIT, LINES_LENGTH, UNSURE } from './layout.ts';
import type { LineScanner } from './scanner.ts';
import { lineStart, windowEnd } from './bounds.ts';
import type { LineMatcher, VisitMatch } from './matcher.ts';

/** The share of a block that is worth gathering, and the bytes that always are, so that no short file pauses the table. */
const MOST_UNSURE = 1 / 6;
const SMALL_GATHER = 1 << 12;

export class TableMatcher implements LineMatcher {
  private readonly scanner: LineScanner;
  private readonly buildDecoding: () => LineMatcher;
  private builtDecoding: LineMatcher | undefined;
  private readonly backoff = new Backoff();
  /** The ends of lines in the block. Those of unsure lines are complemented. */
  private readonly events = new IntList();
  private readonly unsureLines = new ByteBuffer();
  private readonly found = new IntList();

  constructor(scanner: LineScanner, buildDecoding: () => LineMatcher) {
    this.scanner = scanner;
    this.buildDecoding = buildDecoding;
  }

  private get decoding(): LineMatcher {
    return (this.builtDecoding ??= this.buildDecoding());
  }

  matchingLines(block: Uint8Array, ends: IntList): void {
    const hits = this.scan(block, true);
    if (hits === undefined) return this.decoding.matchingLines(block, ends);
    const events = this.events.values.subarray(0, this.events.length);
    if (hits === events.length) return ends.append(events);
    const found = this.searchUnsure();
    let gathered = 0;
    let next = 0;
    for (const event of events) {
      if (event >= 0) {
        ends.push(event);
        continue;
      }
      gathered += ~event - lineStart(block, ~event) + 1;
      if (next < found.length && found.values[next] === gathered - 1) {
        ends.push(~event);
        next++;
      }
    }
  }

  countLines(block: Uint8Array): number {
    const hits = this.scan(block, false);
    if (hits === undefined) return this.search(block).length;
    return this.events.length === 0 ? hits : hits + this.searchUnsure().length;
  }

  forEachMatch(lines: Uint8Array, visit: VisitMatch): void {
    this.decoding.forEachMatch(lines, visit);
  }

  /** Fills `events`, and returns the number of certain hits, or `undefined` if the table is not to be used. */
  private scan(block: Uint8Array, listsHits: boolean): number | undefined {
    if (!this.backoff.allows(block.length)) return undefined;
    const { scanner, events } = this;
    events.length = 0;
    let total = 0;
    for (let start = 0, end; start < block.length; start = end) {
      end = windowEnd(block, start, LINES_LENGTH - 1);
      if (end - start >= LINES_LENGTH) {
        total += this.judgeLongLine(block, start, end, listsHits);
        continue;
      }
      const hits = scanner.scan(block, start, end, listsHits);
      if (hits === undefined) return undefined;
      total += hits;
      events.append(lineEvents());
    }
    const hasPaid = events.length === (listsHits ? total : 0) || this.gatherUnsure(block);
    this.backoff.record(hasPaid);
    return hasPaid ? total : undefined;
  }

  private judgeLongLine(block: Uint8Array, start: number, end: number, listsHits: boolean): number {
    const verdict = this.scanner.judge(block.subarray(start, end));
    const last = block[end - 1] === LF ? end - 1 : end;
    if (verdict === UNSURE) this.events.push(~last);
    else if (verdict === HIT && listsHits) this.events.push(last);
    return Number(verdict === HIT);
  }

  /** Copies the unsure lines, unless they are so many that it is quicker to search the whole block. */
  private gatherUnsure(block: Uint8Array): boolean {
    const { events, unsureLines } = this;
    let room = MOST_UNSURE * block.length + SMALL_GATHER;
    unsureLines.length = 0;
    for (let i = 0; i < events.length && room >= 0; i++) {
      const end = ~events.values[i];
      if (end < 0) continue;
      const start = lineStart(block, end);
      room -= end - start + 1;
      if (room >= 0) unsureLines.append(block, start, Math.min(end + 1, block.length));
    }
    return room >= 0;
  }

  /** The ends of the matching lines among the unsure ones, as offsets in a text of those lines alone. */
  private searchUnsure(): IntList {
    const { unsureLines } = this;
    return this.search(unsureLines.view());
  }

  private search(lines: Uint8Array): IntList {
    this.found.length = 0;
    this.decoding.matchingLines(lines, this.found);
    return this.found;
  }
}
