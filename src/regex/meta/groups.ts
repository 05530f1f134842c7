import { FOUND } from '../engines/backtrack/attempt.ts';
import type { PikeVm } from '../engines/pike/pike-vm.ts';
import type { Machines } from './automata.ts';

/** The Pike VM is so much slower that the backtracker gets this many times its usual credit. */
const PATIENCE = 4;

/** Works out the groups of a match whose span is known, in time that depends only on the span. */
export class Groups {
  private readonly machines: Machines;
  private vm: PikeVm | undefined;

  constructor(machines: Machines) {
    this.machines = machines;
  }

  /** `slots` starts with the span. */
  fill(text: string, slots: Int32Array): void {
    const { backtracker, lookarounds, pattern } = this.machines;
    const start = slots[0];
    const end = slots[1];
    backtracker.credit = backtracker.creditFor(PATIENCE * (end - start));
    if (backtracker.attempt(text, start, start, end, slots) !== FOUND) {
      (this.vm ??= lookarounds.vmFor(pattern.program)).capture(text, start, true, slots, end);
    }
    lookarounds.fillCaptures(pattern.program, text, slots);
  }
}
