/** The lazy DFA of a pattern, as a machine that takes a line for the whole text and stops at the first match. */
import { HIT, MISS, UNSURE } from '../../scan/lines/layout.ts';
import type { LineMachine } from '../../scan/lines/line-machine.ts';
import { MATCH } from '../../scan/regex/entry.ts';
import { DfaAlphabet } from '../engines/dfa/alphabet.ts';
import { StateCache, UNKNOWN } from '../engines/dfa/state-cache.ts';
import { SEEKING, startState } from '../engines/dfa/state.ts';
import { Determinizer } from '../engines/dfa/determinizer.ts';
import type { Program } from '../program/program.ts';

/** A line is `UNSURE` if it needs a state that there is no room for, or a lookaround that sees far. */
export class LineDfa implements LineMachine {
  readonly start: number;
  readonly readsReturn: boolean;
  readonly runStarts: Int32Array;
  private readonly alphabet: DfaAlphabet;
  private readonly determinizer: Determinizer;
  private readonly cache: StateCache;

  constructor(program: Program, readsReturn: boolean, maxBytes: number) {
    const alphabet = (this.alphabet = new DfaAlphabet(program));
    this.readsReturn = readsReturn;
    this.runStarts = alphabet.classes.runStarts;
    this.determinizer = new Determinizer(program, alphabet, false);
    this.cache = new StateCache(alphabet.columnCount, maxBytes);
    this.start = this.cache.rowOf(startState(SEEKING, alphabet.contexts[alphabet.end]));
  }

  classOf(char: number): number {
    return this.alphabet.columnOf(char);
  }

  next(state: number, char: number): number {
    return this.follow(state, this.classOf(char));
  }

  verdictAtEnd(state: number): number {
    return this.follow(state, this.alphabet.end);
  }

  private follow(row: number, column: number): number {
    const cell = (row >> 2) + column;
    const known = this.cache.table[cell];
    if (known !== UNKNOWN) return known;
    const next = this.build(row, column);
    return (this.cache.table[cell] = next);
  }

  private build(row: number, column: number): number {
    const { cache } = this;
    let hasAsked = false;
    const { target, flags } = this.determinizer.step(cache.stateAt(row), column, () => (hasAsked = true));
    if (hasAsked) return UNSURE;
    if (flags & MATCH) return HIT;
    if (column === this.alphabet.end) return MISS;
    return cache.isFull ? (cache.knownRow(target) ?? UNSURE) : cache.rowOf(target);
  }
}
