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
import { lengthsOf, lookCount } from '../analysis/shape.ts';
import { LazyDfa } from '../engines/dfa/dfa.ts';
import { DfaWalker } from '../engines/dfa/walker.ts';
import { sweepGroups } from '../engines/pike/group-sweep.ts';
import { PikeVm } from '../engines/pike/pike-vm.ts';
import { charAfter, charBefore } from '../program/characters.ts';
import { compile } from '../program/compile.ts';
import type { Condition, Program, SlotRange } from '../program/program.ts';
import { NO_SLOTS, slotsOf } from '../program/slots.ts';
import type { StepBudget } from '../program/step-budget.ts';

/** A sweep for groups visits every instruction at every position, where a single run visits few. */
const GROUP_SWEEP_COST = 4;
/** A run that cannot read more than this many units is simply made each time. */
const SHORT_RUN = 128;
/** A DFA takes more of the call stack for each level of lookarounds than the deepest nesting leaves. */
const MOST_NESTED = 16;

/** What answers for the body of a lookaround: a Pike VM, or a DFA. */
type Runner = Pick<PikeVm, 'test' | 'sweep' | 'stoppedAt'>;

/** What is known about a lookaround on one text. */
interface Memo {
  text: string;
  /** The units read by single runs, and then a bit for each position. */
  spent: number;
  table: Uint8Array | undefined;
  /** Likewise for the groups, of which the table has the slots for each position. */
  spentOnGroups: number;
  groups: Int32Array | undefined;
}

export type LookaroundMemos = Map<Look, Memo>;

class Lookaround implements Condition {
  private readonly look: Look;
  private readonly owner: Lookarounds;
  /** The slots that a match of the body writes. */
  private readonly own: SlotRange;
  /** Whether a single run costs no more than a constant, on a short text or on any. */
  private readonly isFlat: boolean;
  private readonly isNarrow: boolean;
  private capturer: PikeVm | undefined;
  private runner: Runner | undefined;
  private sweeper: Runner | undefined;

  constructor(look: Look, owner: Lookarounds) {
    this.look = look;
    this.owner = owner;
    this.isFlat = owner.bytesEach > 0 && lookCount(look.body) === 0;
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
    const vm = (this.capturer ??= owner.vmFor(
      compile(look.body, { unicode: owner.unicode, backward: look.behind, captures: true }),
    ));
    const at = slots[own.start];
    const memo = this.memoFor(text);
    if (memo.spentOnGroups > GROUP_SWEEP_COST * text.length) {
      const width = own.end - own.start;
      memo.groups ??= sweepGroups(vm.program, owner.conditionsOf(vm.program), text, owner.budget);
      for (let i = 0; i < width; i++) slots[own.start + i] = memo.groups[width * at + i];
    } else {
      vm.capture(text, at, true, slots);
      memo.spentOnGroups += Math.abs(vm.stoppedAt - at);
    }
    owner.fillCaptures(vm.program, text, slots);
  }

  private memoFor(text: string): Memo {
    const memos = (this.owner.memos ??= new Map<Look, Memo>());
    let memo = memos.get(this.look);
    if (memo?.text !== text) {
      memos.set(
        this.look,
        (memo = { text, spent: 0, table: undefined, spentOnGroups: 0, groups: undefined }),
      );
    }
    // Also when they are equal: comparing a string with itself is free, and with its copy is not.
    memo.text = text;
    return memo;
  }

  private bodyMatches(text: string, at: number): boolean {
    const runner = (this.runner ??= this.owner.runnerFor(this.look.body, this.look.behind));
    // Keeping count would then cost more than it can save.
    if (this.isNarrow || (this.isFlat && text.length <= SHORT_RUN)) return runner.test(text, at, true);
    const memo = this.memoFor(text);
    if (memo.spent > text.length)
      return ((memo.table ??= this.sweep(text))[at >>> 3] & (1 << (at & 7))) !== 0;
    const matches = runner.test(text, at, true);
    memo.spent += Math.abs(runner.stoppedAt - at) + 1;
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

/** The lookarounds of one pattern, which all its programs share. */
export class Lookarounds {
  readonly unicode: boolean;
  readonly budget: StepBudget;
  /** The cache for the two DFAs of each lookaround. With none, Pike VMs stand in. */
  readonly bytesEach: number;
  /** What is known about the present text. A loop that shares these lookarounds with others brings its own. */
  memos: LookaroundMemos | undefined;
  private known: Map<Look, Lookaround> | undefined;

  constructor(unicode: boolean, budget: StepBudget, bytesEach: number) {
    this.unicode = unicode;
    this.budget = budget;
    this.bytesEach = bytesEach;
  }

  /** Over one text, all calls of each `holds` together take linear time, plus a constant for each. */
  conditionsOf(program: Program): Condition[] {
    return program.looks.map((look) => this.lookaroundOf(look));
  }

  vmFor(program: Program): PikeVm {
    return new PikeVm(program, this.conditionsOf(program), this.budget);
  }

  /** A DFA that sees every match of `program` unless it is `ordered`. */
  walkerFor(program: Program, maxBytes: number, ordered: boolean = false): DfaWalker {
    const { budget } = this;
    return new DfaWalker(
      new LazyDfa(program, { conditions: this.conditionsOf(program), ordered, maxBytes, budget }),
    );
  }

  runnerFor(body: Expression, backward: boolean): Runner {
    const program = compile(body, { unicode: this.unicode, backward });
    const usesDfa = this.bytesEach > 0 && lookCount(body) <= MOST_NESTED;
    return usesDfa ? this.walkerFor(program, this.bytesEach / 2) : this.vmFor(program);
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
