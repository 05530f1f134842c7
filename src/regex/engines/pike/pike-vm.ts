/**
 * Pike's simulation: all threads advance together, one character at a time, in order of preference. A thread that
 * reaches an instruction second has the same future as the one before it and a worse claim, so it is dropped.
 * Each character therefore costs at most one visit to each instruction.
 */
import { widthOf } from '../../../core/utf16.ts';
import { charAfter, charBefore, holdsBetween, NO_CHAR } from '../../program/characters.ts';
import {
  ASSERT,
  CHAR,
  CLEAR,
  type Condition,
  LOOK,
  MATCH,
  type Program,
  SAVE,
  SPLIT,
} from '../../program/program.ts';
import { STEPS_PER_VISIT, type StepBudget } from '../../program/step-budget.ts';
import { Trail } from './trail.ts';

/** What a run has to find out. */
type Goal = 'any' | 'span' | 'groups' | 'waits';

const NO_STOP = -1;
/** A write to a trail allocates, and takes as long as this many visits. */
const WRITE_VISITS = 3;
/** Stamps stay small integers on every engine. */
const LAST_STAMP = 2 ** 30 - 1;

/** Threads in order of preference: where each is, where its match began, and what it has captured. */
class Threads {
  readonly pcs: number[] = [];
  readonly origins: number[] = [];
  readonly trails: (Trail | undefined)[] = [];
  count = 0;

  add(pc: number, origin: number, trail: Trail | undefined): void {
    this.pcs[this.count] = pc;
    this.origins[this.count] = origin;
    this.trails[this.count++] = trail;
  }
}

export class PikeVm {
  readonly program: Program;
  /** Where the last match began and ended, in the program's direction of reading. */
  origin = 0;
  finish = 0;
  /** The position at which the last search stopped reading. */
  stoppedAt = 0;

  private readonly conditions: readonly Condition[];
  private readonly budget: StepBudget;
  private visits = 0;
  /** An instruction has been visited at this position if it bears the current stamp. */
  private readonly stamps: number[];
  private stamp = 0;
  private current = new Threads();
  private upcoming = new Threads();
  /** The branches that a thread has yet to try at this position. */
  private readonly postponed = new Threads();
  private tracksGroups = false;
  private isOpenEnded = false;
  private isWaiting = false;
  private matchTrail: Trail | undefined;
  /** While set, it hears of every match, and no match ends a less preferred thread. */
  private listener: ((at: number, id: number) => void) | undefined;

  /** `conditions` has an entry for each of `program.looks`. */
  constructor(program: Program, conditions: readonly Condition[], budget: StepBudget) {
    this.budget = budget;
    this.program = program;
    this.conditions = conditions;
    this.stamps = new Array<number>(program.ops.length).fill(0);
  }

  /** Whether any match begins at `from` or, unless `anchored`, further on. Stops at the first sign of one. */
  test(text: string, from: number, anchored: boolean): boolean {
    return this.run(text, from, anchored, 'any');
  }

  /**
   * Finds the preferred match, and writes `origin`, `finish` and the program's slots. Groups inside lookarounds are
   * left to the caller. One that knows where the match finishes passes that as `stop`, and nothing further is read.
   */
  capture(text: string, from: number, anchored: boolean, slots: Int32Array, stop: number = NO_STOP): boolean {
    if (!this.run(text, from, anchored, 'groups', stop)) return false;
    Trail.replay(this.matchTrail, this.program.slots, slots, 0);
    return true;
  }

  /**
   * For a text that may go on: whether the attempt at `from` has a thread that waits at the end for a character,
   * and is preferred to every match.
   */
  waits(text: string, from: number): boolean {
    this.isWaiting = false;
    this.run(text, from, true, 'waits');
    return this.isWaiting;
  }

  /** Reports each position at which any match finishes, preferred or not, with the `MATCH` that it reached. */
  sweep(text: string, anchored: boolean, listener: (at: number, id: number) => void): void {
    this.listener = listener;
    try {
      this.run(text, this.program.backward ? text.length : 0, anchored, 'span');
    } finally {
      this.listener = undefined;
    }
  }

  private run(text: string, from: number, anchored: boolean, goal: Goal, stop: number = NO_STOP): boolean {
    const { backward, unicode, start } = this.program;
    this.tracksGroups = goal === 'groups';
    this.isOpenEnded = goal === 'waits';
    this.upcoming.count = 0;
    let matched = false;
    for (let at = from; ;) {
      const char = backward ? charBefore(text, at, unicode) : charAfter(text, at, unicode);
      const threads = this.beginStep();
      if (!matched && (!anchored || at === from)) threads.add(start, at, undefined);
      for (let i = 0; i < threads.count; i++) {
        if (this.follow(threads.pcs[i], threads.origins[i], threads.trails[i], text, at, char)) {
          matched = true;
          break;
        }
      }
      this.budget.spend(STEPS_PER_VISIT * this.visits);
      const isSettled = this.upcoming.count === 0 ? matched || anchored : matched && goal === 'any';
      if (isSettled || char === NO_CHAR || at === stop) {
        this.stoppedAt = at;
        return matched;
      }
      at += backward ? -widthOf(char) : widthOf(char);
    }
  }

  private beginStep(): Threads {
    if (this.stamp === LAST_STAMP) this.stamps.fill((this.stamp = 0));
    this.stamp++;
    this.visits = 1;
    const threads = this.upcoming;
    this.upcoming = this.current;
    this.upcoming.count = 0;
    return (this.current = threads);
  }

  private write(trail: Trail | undefined, start: number, end: number, value: number): Trail {
    this.visits += WRITE_VISITS + ((end - start) >> 4);
    return new Trail(trail, start, end, value, this.program.slots);
  }

  /** Takes one thread along every path up to and over `char`. Returns true if one of them is the new best match. */
  private follow(
    pc: number,
    origin: number,
    trail: Trail | undefined,
    text: string,
    at: number,
    char: number,
  ): boolean {
    const { program, stamps, stamp, postponed } = this;
    const { ops, args, nexts } = program;
    postponed.count = 0;
    for (;;) {
      let goesOn = false;
      if (stamps[pc] !== stamp) {
        stamps[pc] = stamp;
        this.visits++;
        const arg = args[pc];
        switch (ops[pc]) {
          case CHAR:
            if (program.sets[arg].has(char)) this.upcoming.add(nexts[pc], origin, trail);
            else if (char === NO_CHAR && this.isOpenEnded) this.isWaiting ||= !program.sets[arg].isEmpty;
            break;
          case SPLIT:
            postponed.add(arg, origin, trail);
            goesOn = true;
            break;
          case SAVE:
            if (this.tracksGroups) trail = this.write(trail, arg, arg + 1, at);
            goesOn = true;
            break;
          case CLEAR: {
            const { start, end } = program.clears[arg];
            if (this.tracksGroups) trail = this.write(trail, start, end, -1);
            goesOn = true;
            break;
          }
          case ASSERT:
            goesOn = holdsBetween(
              program.assertions[arg],
              charBefore(text, at, false),
              charAfter(text, at, false),
            );
            break;
          case LOOK:
            goesOn = this.conditions[arg].holds(text, at);
            break;
          case MATCH:
            if (this.listener === undefined) {
              this.origin = origin;
              this.finish = at;
              this.matchTrail = trail;
              return true;
            }
            this.listener(at, arg);
        }
      }
      if (goesOn) {
        pc = nexts[pc];
      } else {
        if (postponed.count === 0) return false;
        pc = postponed.pcs[--postponed.count];
        trail = postponed.trails[postponed.count];
      }
    }
  }
}
