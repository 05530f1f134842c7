import type { CompiledPattern } from '../compiled-pattern.ts';
import type { PikeVm } from '../pike/pike-vm.ts';
import { compile } from '../program/compile.ts';
import { BitParallel } from './bit-parallel.ts';

/** On a shorter text, building tables costs more than they save. */
const SHORTEST_FOR_TABLES = 2048;

/** Finds every position at which some match of a pattern ends. */
export class EndFinder {
  private readonly pattern: CompiledPattern;
  private readonly vm: PikeVm;
  private bits: BitParallel | undefined;

  constructor(pattern: CompiledPattern) {
    this.pattern = pattern;
    this.vm = pattern.lookarounds.vmFor(compile(pattern.expression, { unicode: pattern.unicode }));
  }

  ends(text: string): number[] {
    const { sticky, lookarounds } = this.pattern;
    if (text.length >= SHORTEST_FOR_TABLES) {
      const { program } = this.vm;
      this.bits ??= new BitParallel(
        program,
        program.looks.map((look) => lookarounds.conditionOf(look)),
        8 << 20,
      );
      const ends = this.bits.ends(text, sticky);
      if (ends !== undefined) return ends;
    }
    const ends: number[] = [];
    this.vm.sweep(text, sticky, (at) => ends.push(at));
    return ends;
  }
}
