/**
 * Lookarounds in linear time, after Barrière and Pit-Claudel (arXiv 2311.17620). One sweep of the body against
 * its own direction finds every position at which it matches. Groups inside are worked out once the match is
 * known, from the last position at which the lookaround was used.
 *
 * Most lookarounds are asked about few positions and read little there. So each is simply run where it is asked,
 * and the sweep is made only once those runs have cost as much as it would. The same goes for its groups, so that
 * all matches of a text together stay linear.
 */
import type { Expression, Look } from '../../syntax/expression.ts';
import { charAfter, charBefore } from '../program/characters.ts';
import { compile } from '../program/compile.ts';
import { NO_SLOTS, slotsOf } from '../program/slots.ts';
import type { Program, SlotRange } from '../program/program.ts';
import { lengthsOf, lookCount } from '../analysis/shape.ts';
import { sweepGroups } from '../engines/pike/group-sweep.ts';
import { type Condition, PikeVm } from '../engines/pike/pike-vm.ts';

/** A sweep for groups visits every instruction at every position, where a single run visits few. */
const GROUP_SWEEP_COST = 4;
/** A run that cannot read more than this many units is simply made each time. */
const SHORT_RUN = 128;
/** A DFA takes more of the call stack for each level of lookarounds than the deepest nesting leaves. */
const MOST_NESTED = 16;

/** What answers for the body of a lookaround: a Pike VM, or a DFA. */
export type Runner = Pick<PikeVm, 'test' | 'sweep' | 'stoppedAt'>;

/** Writes the groups of a lookaround that holds at `at`. Returns what that cost, in units read by a Pike VM. */
export type Capturer = (text: string, at: number, slots: Int32Array) => number;

/** These make quicker stand-ins for the Pike VM. */
type RunnerOf = (program: Program) => Runner;
type CapturerOf = (program: Program, look: Look, byPike: Capturer) => Capturer;

class Lookaround implements Condition {
  private readonly look: Look;
  private readonly owner: Lookarounds;
  /** The slots that a match of the body writes. */
  private readonly own: SlotRange;
  /** Whether a single run costs no more than a constant, on any text or on a short one. */
  private readonly isFlat: boolean;
  private readonly isNarrow: boolean;
  private program: Program | undefined;
  private capturer: Capturer | undefined;
  private runner: Runner | undefined;
  private sweeper: Runner | undefined;
  /** What is known about the last text: the characters read by single runs, and then a bit for each position. */
  private text = '';
  private spent = 0;
  private table: Uint8Array | undefined;
  /** Likewise for the groups, of which the table has the slots for each position. */
  private spentOnGroups = 0;
  private groups: Int32Array | undefined;

  constructor(look: Look, owner: Lookarounds) {
    this.look = look;
    this.owner = owner;
    this.isFlat = owner.runnerOf !== undefined && lookCount(look.body) === 0;
    this.isNarrow = this.isFlat && lengthsOf(look.body).max <= SHORT_RUN;
    this.own = look.negated ? NO_SLOTS : slotsOf(look);
  }

  holds(text: string, at: number): boolean {
    const { body, behind, negated } = this.look;
    if (body.kind !== 'chars') return this.bodyMatches(text, at) !== negated;
    return body.set.has((behind ? charBefore : charAfter)(text, at, this.owner.unicode)) !== negated;
  }

  /** If the match used this lookaround, turns the position that it left in `slots` into the groups. */
  fillCaptures(text: string, slots: Int32Array): void {
    const { look, owner, own } = this;
    if (own === NO_SLOTS || slots[own.start] < 0) return;
    const program = (this.program ??= compile(look.body, {
      unicode: owner.unicode,
      backward: look.behind,
      captures: true,
    }));
    const at = slots[own.start];
    this.turnTo(text);
    if (this.spentOnGroups > GROUP_SWEEP_COST * text.length) {
      const width = own.end - own.start;
      this.groups ??= sweepGroups(program, owner.conditionsOf(program), text);
      for (let i = 0; i < width; i++) slots[own.start + i] = this.groups[width * at + i];
    } else {
      this.spentOnGroups += (this.capturer ??= owner.capturerFor(program, look))(text, at, slots);
    }
    owner.fillCaptures(program, text, slots);
  }

  /** Keeping count would then cost more than it can save. */
  private isCheap(text: string): boolean {
    return this.isNarrow || (this.isFlat && text.length <= SHORT_RUN);
  }

  private run(): Runner {
    return (this.runner ??= this.owner.runnerFor(this.look.body, this.look.behind));
  }

  private turnTo(text: string): void {
    if (text !== this.text) {
      this.spent = this.spentOnGroups = 0;
      this.table = this.groups = undefined;
    }
    // Also when they are equal: comparing a string with itself is free, and with its copy is not.
    this.text = text;
  }

  private bodyMatches(text: string, at: number): boolean {
    if (this.isCheap(text)) return this.run().test(text, at, true);
    this.turnTo(text);
    if (this.spent > text.length) {
      this.table ??= this.sweep(text);
      return (this.table[at >>> 3] & (1 << (at & 7))) !== 0;
    }
    const runner = this.run();
    const matches = runner.test(text, at, true);
    this.spent += Math.abs(runner.stoppedAt - at) + 1;
    return matches;
  }

  private sweep(text: string): Uint8Array {
    const { look, owner } = this;
    const table = new Uint8Array((text.length >>> 3) + 1);
    this.sweeper ??= owner.runnerFor(look.body, !look.behind);
    this.sweeper.sweep(text, false, (at) => (table[at >>> 3] |= 1 << (at & 7)));
    return table;
  }
}

/** The lookarounds of one pattern. All its programs share them, and with them what is known about the last text. */
export class Lookarounds {
  readonly unicode: boolean;
  readonly runnerOf: RunnerOf | undefined;
  readonly capturerOf: CapturerOf | undefined;
  private known: Map<Look, Lookaround> | undefined;

  constructor(unicode: boolean, runnerOf?: RunnerOf, capturerOf?: CapturerOf) {
    this.unicode = unicode;
    this.runnerOf = runnerOf;
    this.capturerOf = capturerOf;
  }

  /** Over one text, all calls of its `holds` together take linear time, plus a constant for each. */
  conditionOf(look: Look): Condition {
    return this.lookaroundOf(look);
  }

  conditionsOf(program: Program): Condition[] {
    return program.looks.map((look) => this.lookaroundOf(look));
  }

  vmFor(program: Program): PikeVm {
    return new PikeVm(program, this.conditionsOf(program));
  }

  runnerFor(body: Expression, backward: boolean): Runner {
    const program = compile(body, { unicode: this.unicode, backward });
    const isShallow = lookCount(body) <= MOST_NESTED;
    return (isShallow ? this.runnerOf?.(program) : undefined) ?? this.vmFor(program);
  }

  capturerFor(program: Program, look: Look): Capturer {
    const vm = this.vmFor(program);
    const byPike: Capturer = (text, at, slots) => {
      vm.capture(text, at, true, slots);
      return Math.abs(vm.stoppedAt - at);
    };
    return this.capturerOf?.(program, look, byPike) ?? byPike;
  }

  /** Completes the `slots` of a match of `program` with the groups inside its lookarounds. */
  fillCaptures(program: Program, text: string, slots: Int32Array): void {
    for (const look of program.looks) this.lookaroundOf(look).fillCaptures(text, slots);
  }

  private lookaroundOf(look: Look): Lookaround {
    let lookaround = (this.known ??= new Map<Look, Lookaround>()).get(look);
    if (lookaround === undefined) this.known.set(look, (lookaround = new Lookaround(look, this)));
    return lookaround;
  }
}
