import { DEAD, MATCH } from '../../scan/regex/entry.ts';
import { LazyDfa } from '../engines/dfa/dfa.ts';
import { DfaWalker } from '../engines/dfa/walker.ts';
import { Lookarounds } from './lookarounds.ts';
import type { Program } from '../program/program.ts';

/** The share of the cache that the DFAs of lookarounds get, two for each. */
const LOOKAROUND_SHARE = 1 / 8;
/** How much is read between two looks at whether the cache still pays. */
const STRIDE = 1024;

/** A lazy DFA that sees every match of a program without groups, preferred or not. */
export class Sweeper {
  readonly walker: DfaWalker;
  readonly lookarounds: Lookarounds;

  /** `lookCount` is the number of lookarounds in the program, at any depth. */
  constructor(program: Program, lookCount: number, maxBytes: number) {
    const walkerOf = (walked: Program, share: number): DfaWalker => {
      const conditions = this.lookarounds.conditionsOf(walked);
      return new DfaWalker(new LazyDfa(walked, { conditions, ordered: false, maxBytes: share * maxBytes }));
    };
    this.lookarounds = new Lookarounds(program.unicode, (body) =>
      walkerOf(body, LOOKAROUND_SHARE / (2 * lookCount)),
    );
    this.walker = walkerOf(program, 1 - LOOKAROUND_SHARE);
  }

  /**
   * Reads `text` forward, and gives `visit` each position at which matches end until it returns false. In a program
   * of several expressions it also gets their indexes. Returns false if it stopped because `givesUp` said so.
   */
  sweepUnless(
    givesUp: (dfa: LazyDfa) => boolean,
    text: string,
    anchored: boolean,
    visit: (at: number, ids: readonly number[]) => boolean,
  ): boolean {
    const { walker } = this;
    const { dfa } = walker;
    walker.begin(text, 0, anchored);
    while (walker.at <= text.length) {
      if (givesUp(dfa)) return false;
      const entry = walker.forward(text, Math.min(walker.at + STRIDE, text.length + 1), MATCH);
      if ((entry & MATCH && !visit(walker.matchAt, dfa.cache.stateAt(entry).matches)) || entry & DEAD) break;
    }
    return true;
  }
}
