/**
 * Searches for many patterns in one pass, on the lazy DFA of their union. Its states can multiply with the number of
 * patterns, and building them is slow. So it keeps an account, and pauses while it has cost more than it has saved.
 */
import type { Expression } from '../../syntax/expression.ts';
import { Sweeper } from '../meta/sweeper.ts';
import { compileMany } from '../program/compile.ts';
import type { Member } from './member.ts';
import { loopTime, SET_COSTS } from './set-costs.ts';

/** The share of the time of separate searches that may go into building states in the hope that they pay. */
const STAKE = 0.5;
/** In nanoseconds. It bounds what is lost once the texts have changed for the worse. */
const MOST_SAVINGS = 1e8;

function expressionOf({ pattern: { expression, sticky } }: Member): Expression {
  return sticky ? { kind: 'concat', items: [{ kind: 'anchor', at: 'text-start' }, expression] } : expression;
}

export class JointDfa {
  /** Ascending. They agree on what a character is. */
  readonly members: readonly Member[];
  private readonly maxBytes: number;
  private sweeper: Sweeper | undefined;
  private savings: number;

  constructor(members: readonly Member[], maxBytes: number) {
    this.members = members;
    this.maxBytes = maxBytes;
    this.savings = -SET_COSTS.buildJoint * members.length;
  }

  /** Sets the bit of each pattern that may match. If `wantsOne`, it may stop at one that does. */
  mark(text: string, bits: Int32Array, wantsOne: boolean): void {
    const { members } = this;
    const { budget } = members[0].pattern;
    const each = loopTime(text.length, 1);
    this.savings += STAKE * members.length * each;
    if (this.savings >= 0) {
      const before = budget.spent;
      const cost = (): number => SET_COSTS.step * (budget.spent - before);
      let left = members.length;
      const isDone = (this.sweeper ??= this.createSweeper()).sweepUnless(
        () => cost() > this.savings,
        text,
        false,
        (_, ids) => {
          for (const id of ids) {
            const { index } = members[id];
            if ((bits[index >> 5] & (1 << index)) === 0) left--;
            bits[index >> 5] |= 1 << index;
          }
          return left > 0 && !wantsOne;
        },
      );
      this.savings = Math.min(MOST_SAVINGS, this.savings - cost() + (isDone ? left * each : 0));
      if (isDone) return;
    }
    for (const { index } of members) bits[index >> 5] |= 1 << index;
  }

  private createSweeper(): Sweeper {
    const { unicode, budget } = this.members[0].pattern;
    const program = compileMany(this.members.map(expressionOf), { unicode });
    return new Sweeper(program, program.looks.length, this.maxBytes, budget);
  }
}
