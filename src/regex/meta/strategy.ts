import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { Engine } from '../engine.ts';
import { PikeEngine } from '../engines/pike/pike-engine.ts';
import { explain } from './explain.ts';
import { FastEngine } from './fast-engine.ts';
import { Machines } from './automata.ts';
import { type Tuning, TUNING } from './costs.ts';

/** Many patterns are used once, on a short string. So each starts on the Pike VM, and moves on when that adds up. */
export class ChosenEngine implements Engine {
  /** The accelerators, once they have taken over. */
  private fast: FastEngine | undefined;
  private readonly pattern: CompiledPattern;
  private readonly tuning: Tuning;
  private pike: PikeEngine | undefined;
  private searched = 0;

  constructor(pattern: CompiledPattern, tuning: Tuning) {
    this.pattern = pattern;
    this.tuning = tuning;
  }

  test(text: string, from: number): boolean {
    return (this.fast ?? this.warmUp(text)).test(text, from);
  }

  findEnd(text: string, from: number): number {
    return (this.fast ?? this.warmUp(text)).findEnd(text, from);
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    return (this.fast ?? this.warmUp(text)).find(text, from, slots);
  }

  capture(text: string, from: number, slots: Int32Array): boolean {
    return (this.fast ?? this.warmUp(text)).capture(text, from, slots);
  }

  count(text: string, from: number): number {
    return (this.fast ?? this.warmUp(text)).count(text, from);
  }

  findMany(text: string, from: number, spans: Int32Array): number {
    return (this.fast ?? this.warmUp(text)).findMany(text, from, spans);
  }

  findEnds(text: string, from: number, ends: Int32Array): number {
    return (this.fast ?? this.warmUp(text)).findEnds(text, from, ends);
  }

  explain(): string {
    return explain(this.fast ?? this.accelerators(), this.fast !== undefined);
  }

  private accelerators(): FastEngine {
    return new FastEngine(new Machines(this.pattern, this.tuning));
  }

  private warmUp(text: string): Engine {
    this.searched += text.length + 1;
    if (this.searched <= this.tuning.warmUp) return (this.pike ??= new PikeEngine(this.pattern));
    this.pike = undefined;
    return (this.fast = this.accelerators());
  }
}

/** Called once for each pattern, at its first search. */
export function chooseEngine(pattern: CompiledPattern, tuning: Tuning = TUNING): ChosenEngine {
  return new ChosenEngine(pattern, tuning);
}
