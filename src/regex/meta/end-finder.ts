/** Finds every position at which some match ends: on a lazy DFA, and where that explodes, bit-parallel. */
import { lookCount } from '../analysis/shape.ts';
import { BitParallel } from '../engines/bit-parallel/bit-parallel.ts';
import { compile } from '../program/compile.ts';
import type { Program } from '../program/program.ts';
import { BIT_PARALLEL, FORWARD_DFA, type Strategy } from './strategy.ts';
import { Sweeper } from './sweeper.ts';

export class EndFinder {
  private readonly strategy: Strategy;
  private readonly program: Program;
  private readonly sweeper: Sweeper;
  private bits: BitParallel | undefined;

  constructor(strategy: Strategy) {
    const { expression, unicode, settings, budget } = strategy.pattern;
    this.strategy = strategy;
    this.program = compile(expression, { unicode });
    this.sweeper = new Sweeper(this.program, lookCount(expression), settings.maxCacheBytes / 2, budget);
  }

  ends(text: string): number[] {
    const first =
      this.strategy.engineForEnds(this.program, text) === FORWARD_DFA ? this.byDfa(text, true) : undefined;
    // At worst the DFA is a simulation with sets of states, which takes any pattern.
    return first ?? this.byBits(text) ?? this.byDfa(text, false)!;
  }

  private byDfa(text: string, mayGiveUp: boolean): number[] | undefined {
    const { strategy, sweeper } = this;
    const ends: number[] = [];
    const keep = (at: number): boolean => ends.push(at) > 0;
    strategy.ran |= FORWARD_DFA;
    return sweeper.sweepUnless((dfa) => mayGiveUp && dfa.isThrashing, text, strategy.pattern.sticky, keep)
      ? ends
      : undefined;
  }

  private byBits(text: string): number[] | undefined {
    const { program, strategy } = this;
    const { sticky, settings, budget } = strategy.pattern;
    const looks = this.sweeper.lookarounds.conditionsOf(program);
    strategy.ran |= BIT_PARALLEL;
    this.bits ??= new BitParallel(program, looks, sticky, settings.maxCacheBytes / 2, budget);
    return this.bits.ends(text, text.length >= strategy.costs.shortestUnrolled);
  }
}
