import type { CompiledPattern } from '../program/compiled-pattern.ts';
import { compile } from '../program/compile.ts';
import type { Program } from '../program/program.ts';
import { lookCount } from '../analysis/shape.ts';
import { Sweeper } from './sweeper.ts';
import { BitParallel } from '../engines/bit-parallel/bit-parallel.ts';

/** From this length of text on, generating a loop takes less time than it saves. */
const SHORTEST_UNROLLED = 100_000;
/** Up to this many instructions, the generated loop is as quick as a DFA, which must stop at each end. */
const LARGEST_BITS_FIRST = 128;

/** Finds every position at which some match ends: on a lazy DFA, and where that explodes, bit-parallel. */
export class EndFinder {
  private readonly pattern: CompiledPattern;
  private readonly program: Program;
  private readonly sweeper: Sweeper;
  private bits: BitParallel | undefined;

  constructor(pattern: CompiledPattern) {
    const { expression, unicode, settings } = pattern;
    this.pattern = pattern;
    this.program = compile(expression, { unicode });
    this.sweeper = new Sweeper(this.program, lookCount(expression), settings.maxCacheBytes / 2);
  }

  ends(text: string): number[] {
    const { ops, assertions, looks } = this.program;
    const isPlain = !this.pattern.sticky && assertions.length + looks.length === 0;
    const bitsFirst = isPlain && ops.length <= LARGEST_BITS_FIRST && text.length >= SHORTEST_UNROLLED;
    return (bitsFirst ? undefined : this.byDfa(text)) ?? this.byBits(text) ?? this.byThrashingDfa(text);
  }

  private byDfa(text: string): number[] | undefined {
    const ends: number[] = [];
    const keep = (at: number): boolean => ends.push(at) > 0;
    return this.sweeper.sweepUnless((dfa) => dfa.isThrashing, text, this.pattern.sticky, keep)
      ? ends
      : undefined;
  }

  private byBits(text: string): number[] | undefined {
    const { program, pattern } = this;
    const looks = this.sweeper.lookarounds.conditionsOf(program);
    this.bits ??= new BitParallel(program, looks, pattern.sticky, pattern.settings.maxCacheBytes / 2);
    return this.bits.ends(text, text.length >= SHORTEST_UNROLLED);
  }

  /** At worst this is a simulation with sets of states, which takes any pattern. */
  private byThrashingDfa(text: string): number[] {
    const ends: number[] = [];
    this.sweeper.walker.sweep(text, this.pattern.sticky, (at) => ends.push(at));
    return ends;
  }
}
