/** The code for single steps of a plan. Each does what the method of the same name in `Interpreter` does. */
import type { CharSet } from '../../../../core/char-set.ts';
import type { Anchor, Boundary, Look } from '../../../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../../../syntax/standard-sets.ts';
import { GAVE_UP } from '../attempt.ts';
import { ENDLESS, type Step } from '../plan.ts';
import { NO_CHAR } from '../../../program/characters.ts';
import type { CharTable } from '../../../program/char-table.ts';
import * as W from './assembler.ts';
import { type Code, get, int, type Label, set } from './assembler.ts';
import * as Frame from './frame.ts';
import {
  AT,
  CHARACTER,
  CREDIT,
  LIMIT,
  OWN,
  RECORD,
  SPARE,
  STOP,
  TEXT_END,
  TEXT_START,
  TOP,
} from './frame.ts';
import type { SetCode } from './set-code.ts';

/** A run that is no longer than this goes unit by unit. */
const SHORT_RUN = 3;
const PAIR_OFFSET = 0x10000 - (0xd800 << 10) - 0xdc00;

export const change = (local: number, by: Code): Code => set(local, W.add(get(local), by));
export const least = (left: Code, right: Code): Code => W.select(left, right, W.less(left, right));
export const positionOf = (address: Code): Code => W.shiftRight(W.subtract(address, get(TEXT_START)), int(1));

export function finish(outcome: number): Code {
  return [W.store(int(0), Frame.CREDIT_LEFT, get(CREDIT)), W.leave(int(outcome))];
}

/** Takes the units from `from` to `to`, and one more, off the credit. */
export function charge(from: Code, to: Code): Code {
  return change(CREDIT, W.subtract(W.shiftRight(W.subtract(from, to), int(1)), int(1)));
}

export function push(resumption: number, own: Code): Code {
  return [
    W.when(W.greater(get(TOP), int(Frame.STACK_LIMIT)), finish(GAVE_UP)),
    [int(resumption), own, get(AT)].map((value, i) => W.store(get(TOP), 4 * i, value)),
    change(TOP, int(Frame.FRAME_BYTES)),
  ];
}

export function write(slot: number, value: Code, isCertain: boolean): Code {
  const address = Frame.SLOTS + 4 * slot;
  const remember = W.when(
    W.greater(get(TOP), int(Frame.STACK)),
    push(~address, W.load(get(RECORD), address)),
  );
  return [isCertain ? [] : remember, W.store(get(RECORD), address, value)];
}

/** The copy of the text ends with a zero, so the second unit can always be read. */
export function isPairAt(address: Code): Code {
  return W.equal(W.and(W.load(address), int(0xfc00fc00 | 0)), int(0xdc00d800 | 0));
}

/** Moves on eight units at a time, to the first for which `mask` has bits, but not beyond `stop`. */
export function skipTo(mask: Code, stop: Code): Code {
  const eightMore = (again: Label, done: Label): Code => [
    W.jumpIf(W.tee(SPARE, mask), done),
    change(AT, int(16)),
    W.jumpIf(W.less(get(AT), get(STOP)), again),
  ];
  // If the loop runs out, `SPARE` is 0 and has 32 trailing zeros, which also leads past `stop`.
  return [
    set(STOP, stop),
    W.block((done) => W.loop((again) => eightMore(again, done))),
    set(AT, least(W.add(get(AT), W.trailingZeros(get(SPARE))), get(STOP))),
  ];
}

export class StepCode {
  private readonly sets: SetCode;
  private readonly fail: Label;

  /** `fail` is where a way that has failed goes. */
  constructor(sets: SetCode, fail: Label) {
    this.sets = sets;
    this.fail = fail;
  }

  /** Whether what lies at `AT` is in `guard`. */
  peek(guard: CharTable | undefined): Code {
    if (guard === undefined) return int(1);
    return W.either(W.less(get(AT), get(LIMIT)), this.holdsAt(guard.set), int(Number(guard.has(NO_CHAR))));
  }

  read(chars: CharSet): Code {
    return this.readOr(chars, this.fail);
  }

  assert(assertion: Anchor | Boundary): Code {
    if (assertion.kind === 'boundary') {
      const sidesAgree = W.equal(this.isBefore(assertion.word), this.isAfter(assertion.word));
      return assertion.negated ? this.require(sidesAgree) : W.jumpIf(sidesAgree, this.fail);
    }
    const isStart = assertion.at.endsWith('start');
    const isEdge = W.equal(get(AT), get(isStart ? TEXT_START : TEXT_END));
    if (assertion.at.startsWith('text')) return this.require(isEdge);
    return this.require(
      W.or(isEdge, isStart ? this.isBefore(LINE_TERMINATORS) : this.isAfter(LINE_TERMINATORS)),
    );
  }

  look({ body, behind, negated }: Look, index: number): Code {
    if (body.kind !== 'chars' || (behind && this.sets.needsPairs(body.set))) {
      return this.require(W.callImport(int(index), positionOf(get(AT))));
    }
    const matches = behind ? this.isBefore(body.set) : this.isAfter(body.set);
    return negated ? W.jumpIf(matches, this.fail) : this.require(matches);
  }

  /** `resumption` is the case of `giveBack`. */
  readMost({ members, arg, isAmbiguous }: Step, resumption: number): Code {
    const run = this.run(members!.set, arg);
    return isAmbiguous ? [set(OWN, get(AT)), run, this.pushIfLonger(resumption)] : run;
  }

  giveBack({ members, guard }: Step, resumption: number): Code {
    const isLonger = W.greater(get(AT), get(OWN));
    const overPair = W.when(W.and(isLonger, isPairAt(W.subtract(get(AT), int(2)))), change(AT, int(-2)));
    return [
      set(STOP, get(AT)),
      W.loop((again) => [
        change(AT, int(-2)),
        this.sets.needsPairs(members!.set) ? overPair : [],
        guard === undefined ? [] : W.jumpIf(W.and(isLonger, W.not(this.holdsAt(guard.set))), again),
      ]),
      charge(get(AT), get(STOP)),
      this.pushIfLonger(resumption),
    ];
  }

  /** `OWN` is how many characters the run may still read. `resumption` is the case of `readOneMore`. */
  readFewest(step: Step, resumption: number): Code {
    const { members, guard, arg } = step;
    const skip =
      guard !== undefined && arg === ENDLESS
        ? [this.run(members!.set.minus(guard.set), ENDLESS), this.require(this.peek(guard))]
        : W.loop((again) =>
            W.when(W.not(this.peek(guard)), this.require(get(OWN)), this.readCounted(step), W.jump(again)),
          );
    return [skip, W.when(get(OWN), push(resumption, get(OWN)))];
  }

  readOneMore(step: Step, resumption: number): Code {
    return [this.readCounted(step), this.readFewest(step, resumption)];
  }

  private readCounted({ members }: Step): Code {
    return [this.read(members!.set), change(OWN, int(-1))];
  }

  private pushIfLonger(resumption: number): Code {
    return W.when(W.greater(get(AT), get(OWN)), push(resumption, get(OWN)));
  }

  /** Reads as many characters of `chars` as there are, up to `max`. */
  private run(chars: CharSet, max: number): Code {
    const { sets } = this;
    const goesByUnits = max === ENDLESS ? sets.isBlindToPairs(chars) : !sets.needsPairs(chars);
    const outsiders = goesByUnits && max > SHORT_RUN ? sets.outsiders(chars) : undefined;
    if (outsiders !== undefined) {
      return skipTo(
        [set(Frame.VECTOR, W.loadUnits(get(AT))), outsiders],
        max === ENDLESS ? get(LIMIT) : least(W.add(get(AT), int(2 * max)), get(LIMIT)),
      );
    }
    const goesOn = max === ENDLESS ? int(1) : W.tee(STOP, W.subtract(get(STOP), int(1)));
    const reads = W.block((done) => W.loop((again) => [this.readOr(chars, done), W.jumpIf(goesOn, again)]));
    return [set(STOP, int(max)), reads];
  }

  private readOr(chars: CharSet, otherwise: Label): Code {
    const width = this.sets.needsPairs(chars)
      ? W.select(int(4), int(2), W.greater(get(CHARACTER), int(0xffff)))
      : int(2);
    return [
      W.jumpIf(W.atLeast(get(AT), get(LIMIT)), otherwise),
      W.jumpIf(W.not(this.holdsAt(chars)), otherwise),
      change(AT, width),
    ];
  }

  private require(condition: Code): Code {
    return W.jumpIf(W.not(condition), this.fail);
  }

  private isBefore(chars: CharSet): Code {
    const holds = [set(CHARACTER, W.loadUnit(W.subtract(get(AT), int(2)))), this.sets.has(chars)];
    return W.either(W.greater(get(AT), get(TEXT_START)), holds, int(0));
  }

  private isAfter(chars: CharSet): Code {
    return W.either(W.less(get(AT), get(TEXT_END)), this.holdsAt(chars), int(0));
  }

  /** Leaves the character at `AT` in `CHARACTER`. */
  private holdsAt(chars: CharSet): Code {
    const joined = W.add(
      W.add(W.shiftLeft(get(CHARACTER), int(10)), W.loadUnit(get(AT), 2)),
      int(PAIR_OFFSET),
    );
    return [
      set(CHARACTER, W.loadUnit(get(AT))),
      this.sets.needsPairs(chars) ? W.when(isPairAt(get(AT)), set(CHARACTER, joined)) : [],
      this.sets.has(chars),
    ];
  }
}
