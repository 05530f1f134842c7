import type { CompiledPattern } from '../../program/compiled-pattern.ts';
import { LoopingEngine } from '../../engine.ts';
import type { PikeVm } from './pike-vm.ts';

/** The engine that takes every pattern, and against which the others are tested. */
export class PikeEngine extends LoopingEngine {
  private readonly vm: PikeVm;

  constructor(pattern: CompiledPattern) {
    super(pattern);
    this.vm = pattern.lookarounds.vmFor(pattern.program);
  }

  test(text: string, from: number): boolean {
    return this.vm.test(text, from, this.pattern.sticky);
  }

  find(text: string, from: number, slots: Int32Array): boolean {
    if (!this.vm.find(text, from, this.pattern.sticky)) return false;
    slots[0] = this.vm.origin;
    slots[1] = this.vm.finish;
    return true;
  }

  capture(text: string, from: number, slots: Int32Array): boolean {
    return this.captureFrom(text, from, this.pattern.sticky, slots);
  }

  /** As `capture`, for a caller that may know already that the match starts at `from`, and where it ends. */
  captureFrom(text: string, from: number, anchored: boolean, slots: Int32Array, end?: number): boolean {
    const { vm } = this;
    if (!vm.capture(text, from, anchored, slots, end)) return false;
    slots[0] = vm.origin;
    slots[1] = vm.finish;
    this.pattern.lookarounds.fillCaptures(vm.program, text, slots);
    return true;
  }
}
