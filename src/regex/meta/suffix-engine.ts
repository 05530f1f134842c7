import { NO_MATCH } from '../engines/dfa/walker.ts';
import { LoopingEngine } from '../engine.ts';
import { Groups } from './groups.ts';
import type { Machines } from './automata.ts';

/** For a pattern whose matches all end with the text: reads backward from there, and only as far as a match could go. */
export class SuffixEngine extends LoopingEngine {
  private readonly machines: Machines;
  private readonly groups: Groups;

  constructor(machines: Machines) {
    super(machines.pattern);
    this.machines = machines;
    this.groups = new Groups(machines);
  }

  test(text: string, from: number): boolean {
    const { reverse } = this.machines;
    return from === 0
      ? reverse.test(text, text.length, true)
      : reverse.furthest(text, text.length, from) !== NO_MATCH;
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    slots[0] = this.machines.reverse.furthest(text, text.length, from);
    slots[1] = text.length;
    return slots[0] !== NO_MATCH;
  }

  capture(text: string, from: number, slots: Int32Array): boolean {
    if (!this.find(text, from, slots)) return false;
    this.groups.fill(text, slots);
    return true;
  }
}
