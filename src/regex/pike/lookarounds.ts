/**
 * Lookarounds in linear time, after Barrière and Pit-Claudel (arXiv 2311.17620). One sweep of the body against
 * its own direction finds every position at which it matches. Groups inside are worked out once the match is
 * known, from the last position at which the lookaround was used.
 *
 * Most lookarounds are asked about few positions and read little there. So each is simply run where it is asked,
 * and the sweep is made only once those runs have cost as much as it would.
 */
import type { Expression, Look } from '../../syntax/expression.ts';
import { charAfter, charBefore } from '../characters.ts';
import { compile } from '../program/compile.ts';
import { NO_SLOTS, slotsOf } from '../program/groups.ts';
import type { Program, SlotRange } from '../program/program.ts';
import { type Condition, PikeVm } from './pike-vm.ts';

/** What answers for the body of a lookaround: a Pike VM, or a DFA. */
export type Runner = Pick<PikeVm, 'test' | 'sweep' | 'stoppedAt'>;

class Lookaround implements Condition {
  private readonly look: Look;
  private readonly owner: Lookarounds;
  /** The slots that a match of the body writes. */
  private readonly own: SlotRange;
  private vm: PikeVm | undefined;
  private runner: Runner | undefined;
  private sweeper: Runner | undefined;
  /** What is known about the last text: the characters read by single runs, and then a bit for each position. */
  private text = '';
  private spent = 0;
  private table: Uint8Array | undefined;

  constructor(look: Look, owner: Lookarounds) {
    this.look = look;
    this.owner = owner;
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
    const vm = (this.vm ??= owner.vmFor(
      compile(look.body, { unicode: owner.unicode, backward: look.behind, captures: true }),
    ));
    vm.capture(text, slots[own.start], true, slots);
    this.owner.fillCaptures(vm.program, text, slots);
  }

  private bodyMatches(text: string, at: number): boolean {
    if (text !== this.text) {
      this.spent = 0;
      this.table = undefined;
    }
    // Also when they are equal: comparing a string with itself is free, and with its copy is not.
    this.text = text;
    if (this.spent > text.length) {
      this.table ??= this.sweep(text);
      return (this.table[at >>> 3] & (1 << (at & 7))) !== 0;
    }
    const runner = (this.runner ??= this.owner.runnerFor(this.look.body, this.look.behind));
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
  private readonly runnerOf: ((program: Program) => Runner) | undefined;
  private known: Map<Look, Lookaround> | undefined;

  constructor(unicode: boolean, runnerOf?: (program: Program) => Runner) {
    this.unicode = unicode;
    this.runnerOf = runnerOf;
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
    return this.runnerOf?.(program) ?? this.vmFor(program);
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
