/** A lazy DFA that sees every match of a program without groups, preferred or not. */
import { DEAD, MATCH } from '../../scan/regex/entry.ts';
import type { LazyDfa } from '../engines/dfa/dfa.ts';
import type { DfaWalker } from '../engines/dfa/walker.ts';
import type { Program } from '../program/program.ts';
import type { StepBudget } from '../program/step-budget.ts';
import { Lookarounds } from './lookarounds.ts';

/** The share of the cache that the DFAs of lookarounds get. */
const LOOKAROUND_SHARE = 1 / 8;
/** How much is read between two looks at whether the cache still pays. */
const STRIDE = 1024;

export class Sweeper {
  readonly walker: DfaWalker;
  readonly lookarounds: Lookarounds;

  /** `lookCount` is the number of lookarounds in the program, at any depth. */
  constructor(program: Program, lookCount: number, maxBytes: number, budget: StepBudget) {
    this.lookarounds = new Lookarounds(program.unicode, budget, (LOOKAROUND_SHARE * maxBytes) / lookCount);
    this.walker = this.lookarounds.walkerFor(program, (1 - LOOKAROUND_SHARE) * maxBytes);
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
