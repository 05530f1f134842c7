import { Block } from '../../../../scan/arena.ts';
import { heap, instantiate } from '../../../../scan/memory.ts';
import { regexKernels } from '../../../../scan/regex/kernels.ts';
import { type Account, type Attempter, FOUND, type Outcome } from '../attempt.ts';
import type { Plan } from '../plan.ts';
import type { Condition } from '../../pike/pike-vm.ts';
import { CREDIT_LEFT, NEEDS_TEXT, RECORD_REACHED, SLOTS, START_REACHED } from './frame.ts';
import { generate } from './generate.ts';
import { LONGEST_COPY, MARGIN, residentText } from './resident-text.ts';

/** The parameters are those of frame.ts. */
type Run = (...parameters: number[]) => Outcome | typeof NEEDS_TEXT;

/** An address that no position reaches. */
const NOWHERE = 0x3fffffff;
/** More slots than these are quicker to copy by one call than by a loop. */
const FEW_SLOTS = 10;
const GROWTH = 4;
/** Each module takes several mappings of memory, and a process that runs out of those is killed. */
const MOST_MODULES = 2000;

let liveModules = 0;
let registry: FinalizationRegistry<undefined> | undefined;

export interface CompiledParts {
  readonly plan: Plan;
  readonly conditions: readonly Condition[];
  readonly account: Account;
  /** Takes over where a match is longer than a copy can be, or the memory is full. */
  readonly fallback: Attempter;
  /** How many units are copied at first. */
  readonly firstCopy: number;
}

/** Runs the generated code of a plan, and feeds it the text. */
export class CompiledBacktracker implements Attempter {
  private readonly run: Run;
  private readonly tables: Int32Array;
  private readonly parts: CompiledParts;
  private readonly slotCount: number;
  private readonly block = new Block();
  private readonly resident = residentText();
  private view: Int32Array | undefined;

  private constructor(run: Run, tables: Int32Array, parts: CompiledParts) {
    this.run = run;
    this.tables = tables;
    this.parts = parts;
    this.slotCount = parts.plan.slotCount;
  }

  /** Gives `undefined` if the plan is too large, too many are compiled, or WebAssembly is missing or forbidden. */
  static of(parts: CompiledParts): CompiledBacktracker | undefined {
    const generated = liveModules < MOST_MODULES && regexKernels() ? generate(parts.plan) : undefined;
    if (generated === undefined) return undefined;
    const ask = (index: number, at: number): number =>
      Number(parts.conditions[index].holds(residentText().text, at));
    const exports = instantiate<{ run: Run }>(generated.binary, { ask });
    if (exports === undefined) return undefined;
    const compiled = new CompiledBacktracker(exports.run, generated.tables, parts);
    liveModules++;
    if ('FinalizationRegistry' in globalThis) {
      (registry ??= new FinalizationRegistry(() => liveModules--)).register(compiled, undefined);
    }
    return compiled;
  }

  attempt(text: string, from: number, last: number, limit: number, slots: Int32Array): Outcome {
    const { resident } = this;
    let start = from;
    let length = this.parts.firstCopy;
    // A search from 0 is nearly always of a new text, and comparing two texts costs more than copying one.
    let isReady = (this.block.isPlaced || this.place()) && from > 0 && resident.covers(text, from);
    for (; isReady || this.load(text, start, length); isReady = false) {
      const outcome = this.call(start, last, limit, 0);
      if (outcome === FOUND) this.copyOut(slots, this.slotCount);
      if (outcome !== NEEDS_TEXT) return outcome;
      start = heap().i32[START_REACHED >> 2];
      if (resident.end - start >= LONGEST_COPY) break;
      length = Math.min(LONGEST_COPY, GROWTH * (resident.end - resident.start));
    }
    return this.parts.fallback.attempt(text, start, last, limit, slots);
  }

  /**
   * Writes the slots of up to `most` successive matches to `records`, and returns their number. It stops early after
   * an empty match, where the next starts more than `reach` further on, and at anything else that is not simple.
   */
  record(text: string, from: number, reach: number, most: number, records: Int32Array): number {
    if (!this.block.isPlaced || !this.resident.covers(text, from)) return 0;
    const { i32 } = heap();
    i32[RECORD_REACHED >> 2] = 0;
    this.call(from, from + reach, text.length, most - 1);
    const cells = i32[RECORD_REACHED >> 2] >> 2;
    this.copyOut(records, cells);
    return cells / this.slotCount;
  }

  private call(start: number, last: number, limit: number, wanted: number): ReturnType<Run> {
    const { origin, end, isWhole } = this.resident;
    const { account } = this.parts;
    const outcome = this.run(
      origin + 2 * start,
      origin + 2 * Math.min(last, end),
      origin + 2 * Math.min(limit, end),
      isWhole ? NOWHERE : origin + 2 * (end - MARGIN),
      origin,
      isWhole ? origin + 2 * end : NOWHERE,
      this.block.address,
      account.credit,
      wanted,
    );
    account.credit = heap().i32[CREDIT_LEFT >> 2];
    return outcome;
  }

  private copyOut(slots: Int32Array, count: number): void {
    const { i32 } = heap();
    if (count <= FEW_SLOTS) {
      for (let slot = 0; slot < count; slot++) slots[slot] = i32[(SLOTS >> 2) + slot];
      return;
    }
    // A view loses its length when the memory grows.
    if (this.view?.length !== count) this.view = i32.subarray(SLOTS >> 2, (SLOTS >> 2) + count);
    slots.set(this.view);
  }

  /** Placing the copy may drop the tables. */
  private load(text: string, from: number, length: number): boolean {
    return this.resident.load(text, from, length) && this.block.isPlaced;
  }

  private place(): boolean {
    if (!this.block.place(this.tables.byteLength)) return false;
    heap().i32.set(this.tables, this.block.address >> 2);
    return true;
  }
}
