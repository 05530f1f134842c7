/**
 * One pass of one automaton over a text, a window at a time. A step leaves *events* in the scratch area: the places where
 * keywords end, each with the first of them. They are read before the step returns, so that user code may start
 * other searches between any two steps.
 */
import type { Text } from '../core/streams.ts';
import { NO_HIT, ROOT } from '../scan/keywords/machine.ts';
import type { Cursor } from '../scan/keywords/plain-table.ts';
import { heap } from '../scan/memory.ts';
import { loadString, loadUtf8 } from '../scan/window.ts';
import type { Automaton } from './automaton.ts';
import { ByteOffsets } from './byte-offsets.ts';
import type { HitSink } from './match.ts';
import { Selection } from './selection.ts';
import { FULL_STEP } from './windows.ts';

/** About the most hits that one step may find, so that a lazy search holds few at a time. */
const BATCH_HITS = 1 << 18;

/** The longest window for a list of which `mostHits` keywords can end at one place. */
export function stepFor(mostHits: number): number {
  return Math.max(4, Math.min(FULL_STEP, Math.floor(BATCH_HITS / mostHits)));
}

/** A search that takes its text in windows: `PlainSearch` or `GeneralSearch`. */
export interface WindowSearch {
  /** No hit that is still to be reported starts before this offset. */
  readonly settled: number;
  /** Whether a window must not end between the halves of a surrogate pair. */
  readonly keepsPairs: boolean;
  /** The longest window for the next step. */
  readonly longestStep: number;
  /** Scans `text[start, end)`, and adds the hits that are now certain to `output`. */
  step(text: Text, start: number, end: number, isLast: boolean, output: HitSink): void;
}

export class PlainSearch implements WindowSearch, Cursor {
  node: number = ROOT;
  eventCount: number = 0;
  settled: number = 0;
  readonly keepsPairs: boolean;
  readonly longestStep: number;
  private readonly automaton: Automaton;
  private readonly byteOffsets: ByteOffsets | undefined;
  private readonly selection: Selection | undefined;
  /** The offset of the window in the whole text. */
  private base = 0;
  /** A keyword that ended with the last window, and is a whole word unless the next unit continues it. */
  private unconfirmed = NO_HIT;

  constructor(automaton: Automaton, readsBytes: boolean) {
    this.automaton = automaton;
    this.keepsPairs = automaton.classes.readsPairs;
    this.longestStep = stepFor(automaton.longestChain);
    this.byteOffsets = readsBytes ? new ByteOffsets(automaton.greatestDepth) : undefined;
    this.selection = automaton.isLeftmost ? new Selection() : undefined;
  }

  /** Without `output`, it only leaves the events for the caller to read at once. */
  step(text: Text, start: number, end: number, isLast: boolean, output?: HitSink): void {
    const { automaton, selection } = this;
    const length = typeof text === 'string' ? loadString(text, start, end) : loadUtf8(text, start, end);
    this.eventCount = 0;
    if (this.unconfirmed !== NO_HIT) {
      heap().events.set([0, this.unconfirmed]);
      this.eventCount = 1;
    }
    automaton.walker.scan(this, length, text.length - start);
    if (automaton.rules.wholeWord) this.keepWholeWords(length, isLast);
    if (output === undefined) return;

    this.report(selection ?? output);
    const alive = isLast ? 0 : automaton.undecidedAt(this.node);
    this.settled = this.offsetOf(length - alive);
    selection?.release(this.settled, output);
    this.byteOffsets?.leave(length, alive, this.base);
    this.base += end - start;
  }

  private offsetOf(place: number): number {
    return this.byteOffsets === undefined ? this.base + place : this.byteOffsets.at(place, this.base);
  }

  /** The automaton has checked the unit before each hit. This checks the one after. */
  private keepWholeWords(length: number, isLast: boolean): void {
    const { classes } = this.automaton;
    const { units, events } = heap();
    let kept = 0;
    this.unconfirmed = NO_HIT;
    for (let i = 0; i < 2 * this.eventCount; i += 2) {
      const end = events[i];
      if (end < length) {
        const next = classes.classBetween(
          end > 0 ? units[end - 1] : 0,
          units[end],
          end + 1 < length ? units[end + 1] : 0,
        );
        if (next >= classes.firstWordClass) continue;
      } else if (!isLast) {
        this.unconfirmed = events[i + 1];
        break;
      }
      events[kept++] = end;
      events[kept++] = events[i + 1];
    }
    this.eventCount = kept / 2;
  }

  private report(output: HitSink): void {
    const { automaton } = this;
    const { nextHit, isLeftmost } = automaton;
    const { events } = heap();
    for (let i = 0; i < 2 * this.eventCount; i += 2) {
      const place = events[i];
      const end = this.offsetOf(place);
      for (let index = events[i + 1]; index !== NO_HIT; index = isLeftmost ? NO_HIT : nextHit[index]) {
        output.add(this.offsetOf(place - automaton.lengthOf(index)), end, index);
      }
    }
  }
}
