/**
 * Searches for many patterns in one pass, on the lazy DFA of their union. Its states can multiply with the number
 * of patterns, so one that outgrows its cache hands over to two DFAs of half the patterns each.
 */
import type { Expression } from '../../syntax/expression.ts';
import type { LazyDfa } from '../engines/dfa/dfa.ts';
import { compileMany } from '../program/compile.ts';
import { Sweeper } from '../meta/sweeper.ts';
import { type Member, type Part, type Query, Singles } from './member.ts';

/** Fewer patterns than this do better on their own engines. */
const FEWEST_JOINED = 4;

function hasOverflowed(dfa: LazyDfa): boolean {
  return dfa.epoch > 0;
}

function expressionOf({ pattern: { expression, sticky } }: Member): Expression {
  return sticky ? { kind: 'concat', items: [{ kind: 'anchor', at: 'text-start' }, expression] } : expression;
}

/** The `members` must agree on what a character is. */
export function join(members: readonly Member[], maxBytes: number): Part {
  return members.length < FEWEST_JOINED ? new Singles(members) : new JointDfa(members, maxBytes);
}

class JointDfa implements Part {
  private readonly members: readonly Member[];
  private readonly maxBytes: number;
  private sweeper: Sweeper | undefined;
  private halves: Part[] | undefined;

  constructor(members: readonly Member[], maxBytes: number) {
    this.members = members;
    this.maxBytes = maxBytes;
  }

  search(query: Query): void {
    if (this.halves === undefined) {
      if (this.sweep((this.sweeper ??= this.createSweeper()), query)) return;
      const { members } = this;
      const middle = members.length >> 1;
      this.halves = [members.slice(0, middle), members.slice(middle)].map((half) =>
        join(half, this.maxBytes / 2),
      );
      this.sweeper = undefined;
    }
    for (const half of this.halves) if (!query.isDone) half.search(query);
  }

  private createSweeper(): Sweeper {
    const program = compileMany(this.members.map(expressionOf), { unicode: this.members[0].pattern.unicode });
    return new Sweeper(program, program.looks.length, this.maxBytes, this.members[0].pattern.budget);
  }

  /** Returns false if it gave up. What it found until then stands. */
  private sweep(sweeper: Sweeper, query: Query): boolean {
    const { members } = this;
    let left = members.length;
    return sweeper.sweepUnless(hasOverflowed, query.text, false, (_, ids) => {
      for (const id of ids) {
        if (!query.claim(members[id])) continue;
        query.found.push(members[id].index);
        left--;
      }
      return left > 0 && !query.isDone;
    });
  }
}
