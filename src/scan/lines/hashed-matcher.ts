/**
 * Selects the lines that have one of many keywords, by the hashed prefilter of `Keywords` and a trie of bytes. The
 * kernels build both straight from the list, so a search starts within milliseconds even for 100,000 keywords, and
 * nothing is decoded. What they cannot take goes to a fallback: a list with a keyword of under five or over 255
 * bytes, and a block that has a line longer than a window or uses up its step budget.
 */
import type { IntList } from '../../core/containers/int-list.ts';
import { Block } from '../arena.ts';
import { Backoff } from '../backoff.ts';
import { BINARY } from '../keyword-lines.generated.ts';
import * as Layout from '../keywords/layout.ts';
import { CODES, WINDOW_LENGTH } from '../layout.ts';
import { embeddedKernels } from '../memory.ts';
import { copyBytes } from '../window.ts';
import { windowEnd } from './bounds.ts';
import { lineEvents } from './kernels.ts';
import { countLines, type LineMatcher, type VisitMatch } from './matcher.ts';

interface KeywordLineKernels {
  /** Builds the tables around the `length` bytes at `list`. Returns 0 if the list does not suit them. */
  build(table: number, list: number, length: number): number;
  /** Searches the `length` bytes from `CODES + 1` on, as `LineScanner.scan` does, or returns `GAVE_UP`. */
  scan(table: number, length: number, base: number, listsHits: number, ignoresCase: number): number;
}

const keywordLineKernels: () => KeywordLineKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY);

/** Room is left for a line feed at each end. */
const LONGEST_WINDOW = WINDOW_LENGTH - 2;

export class HashedMatcher implements LineMatcher {
  private readonly list: Uint8Array;
  private readonly ignoresCase: boolean;
  private readonly fallback: () => LineMatcher;
  private readonly block = new Block();
  private readonly backoff = new Backoff();
  private isUsable = true;

  /** A line feed ends each keyword of `list`, which is not empty. To ignore case, it must be lower-case ASCII. */
  constructor(list: Uint8Array, ignoresCase: boolean, fallback: () => LineMatcher) {
    this.list = list;
    this.ignoresCase = ignoresCase;
    this.fallback = fallback;
  }

  matchingLines(block: Uint8Array, ends: IntList): void {
    const known = ends.length;
    if (this.scan(block, ends) !== undefined) return;
    ends.length = known;
    this.fallback().matchingLines(block, ends);
  }

  countLines(block: Uint8Array): number {
    return this.scan(block) ?? countLines(this.fallback(), block);
  }

  forEachMatch(lines: Uint8Array, visit: VisitMatch): void {
    this.fallback().forEachMatch(lines, visit);
  }

  /** The number of lines with a keyword, or `undefined` if the block is the fallback's. */
  private scan(block: Uint8Array, ends?: IntList): number | undefined {
    if (!this.backoff.allows(block.length) || !this.place()) return undefined;
    const kernels = keywordLineKernels()!;
    let total = 0;
    for (let start = 0, end; start < block.length; start = end) {
      end = windowEnd(block, start, LONGEST_WINDOW);
      let hits = Layout.GAVE_UP;
      if (end - start <= LONGEST_WINDOW) {
        copyBytes(block.subarray(start, end), CODES + 1);
        hits = kernels.scan(
          this.block.address,
          end - start,
          start,
          Number(ends !== undefined),
          Number(this.ignoresCase),
        );
      }
      this.backoff.record(hits !== Layout.GAVE_UP);
      if (hits === Layout.GAVE_UP) return undefined;
      total += hits;
      ends?.append(lineEvents());
    }
    return total;
  }

  private place(): boolean {
    const { block, list } = this;
    if (!this.isUsable || block.isPlaced) return this.isUsable;
    const kernels = keywordLineKernels();
    // These are bounds, of which only the part in use takes memory. A keyword has two pairs and up to four slots.
    const mostKeywords = Math.ceil(list.length / (Layout.SHORTEST_BYTE_PREFIX + 1));
    const listOffset = Layout.CLASS_MAP + 8 * mostKeywords;
    const trieBytes = list.length * (Layout.RECORD_BYTES + 3) + 8 * mostKeywords + 64;
    const hashBytes =
      2 ** Layout.MOST_GRAM_BITS + (4 * mostKeywords + Layout.MOST_PROBES) * Layout.PREFIX_SLOT_BYTES;
    if (kernels === undefined || !block.place(listOffset + list.length + trieBytes + hashBytes))
      return (this.isUsable = false);
    copyBytes(list, block.address + listOffset);
    return (this.isUsable = kernels.build(block.address, block.address + listOffset, list.length) === 1);
  }
}
