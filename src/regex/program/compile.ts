/** Thompson's construction. Each part is compiled after what follows it, so no jump is ever patched but a loop's. */
import type { CharSet } from '../../core/char-set.ts';
import type { Anchor, Boundary, Expression, Look, Repeat } from '../../syntax/expression.ts';
import { withPrefixTries } from './prefix-trie.ts';
import { NO_SLOTS, slotsOf } from './slots.ts';
import {
  ASSERT,
  CHAR,
  CLEAR,
  FAIL,
  LOOK,
  MATCH,
  type Program,
  SAVE,
  type SlotRange,
  SPLIT,
} from './program.ts';
import { isUnbounded } from './size.ts';

export interface CompileOptions {
  readonly unicode: boolean;
  /** Read from right to left, as a lookbehind does. */
  readonly backward?: boolean;
  /** Record groups. Without this, there is no `SAVE` or `CLEAR`. */
  readonly captures?: boolean;
}

/** The place of the one `FAIL` instruction. */
const NOWHERE = 0;

/** Gives each distinct operand a number. */
class Operands<T> {
  readonly values: T[] = [];
  private indexes: Map<T, number> | undefined;

  indexOf(value: T): number {
    let index = (this.indexes ??= new Map<T, number>()).get(value);
    if (index === undefined) this.indexes.set(value, (index = this.values.push(value) - 1));
    return index;
  }
}

class ThompsonCompiler {
  private readonly ops = [FAIL];
  private readonly args = [0];
  private readonly nexts = [NOWHERE];
  /** Whether every path from an instruction reads something, or fails, before it leaves its iteration. */
  private readonly mustRead = [true];
  private readonly sets = new Operands<CharSet>();
  private readonly assertions = new Operands<Anchor | Boundary>();
  private readonly looks = new Operands<Look>();
  private readonly clears: SlotRange[] = [];
  private readonly unicode: boolean;
  private readonly backward: boolean;
  private readonly captures: boolean;

  constructor({ unicode, backward = false, captures = false }: CompileOptions) {
    this.unicode = unicode;
    this.backward = backward;
    this.captures = captures;
  }

  program(expressions: readonly Expression[]): Program {
    const { ops, args, nexts, clears, unicode, backward } = this;
    const entries = expressions.map((expression, id) =>
      this.compile(withPrefixTries(expression, backward), this.emit(MATCH, id, NOWHERE)),
    );
    return {
      ops,
      args,
      nexts,
      start: this.choice(entries),
      sets: this.sets.values,
      clears,
      assertions: this.assertions.values,
      looks: this.looks.values,
      slots: this.slotsIn(expressions[0]),
      unicode,
      backward,
    };
  }

  private emit(op: number, arg: number, next: number): number {
    this.args.push(arg);
    this.nexts.push(next);
    this.mustRead.push(op === CHAR);
    return this.ops.push(op) - 1;
  }

  private split(first: number, second: number): number {
    if (first === NOWHERE || first === second) return second;
    return second === NOWHERE ? first : this.emit(SPLIT, second, first);
  }

  private choice(entries: readonly number[]): number {
    return entries.reduceRight((rest, entry) => this.split(entry, rest), NOWHERE);
  }

  private slotsIn(expression: Expression): SlotRange {
    return this.captures ? slotsOf(expression) : NO_SLOTS;
  }

  /** Returns the entry of code that matches `expression` and goes on to `next`. */
  private compile(expression: Expression, next: number): number {
    switch (expression.kind) {
      case 'chars':
        return this.emit(CHAR, this.sets.indexOf(expression.set), next);
      case 'anchor':
      case 'boundary':
        return this.emit(ASSERT, this.assertions.indexOf(expression), next);
      case 'look': {
        const slots = expression.negated ? NO_SLOTS : this.slotsIn(expression);
        const after = slots === NO_SLOTS ? next : this.emit(SAVE, slots.start, next);
        return this.emit(LOOK, this.looks.indexOf(expression), after);
      }
      case 'group': {
        if (!this.captures) return this.compile(expression.body, next);
        const opening = 2 * expression.index + (this.backward ? 1 : 0);
        return this.emit(SAVE, opening, this.compile(expression.body, this.emit(SAVE, opening ^ 1, next)));
      }
      case 'concat': {
        const { items } = expression;
        let entry = next;
        for (let i = 0; i < items.length; i++) {
          entry = this.compile(items[this.backward ? i : items.length - 1 - i], entry);
        }
        return entry;
      }
      case 'union': {
        const entries: number[] = [];
        for (const item of expression.items) entries.push(this.compile(item, next));
        return this.choice(entries);
      }
      case 'repeat':
        return this.repeat(expression, next);
    }
  }

  private repeat(repeat: Repeat, exit: number): number {
    const { body, greedy, max } = repeat;
    // A group that is the whole body is overwritten by each iteration, so only those inside it can go stale.
    const stale = max > 1 ? this.slotsIn(body.kind === 'group' ? body.body : body) : NO_SLOTS;
    const clear = stale === NO_SLOTS ? -1 : this.clears.push(stale) - 1;
    let entry = exit;
    let required = repeat.min;

    if (isUnbounded(repeat)) {
      const head = this.emit(SPLIT, exit, exit);
      const iteration = this.cleared(clear, this.compile(body, head));
      (greedy ? this.nexts : this.args)[head] = this.withoutIdlePaths(iteration, head);
      // The last required iteration shares the loop's code, or nested `+` would double at each level.
      entry = required-- > 0 ? iteration : head;
    } else {
      for (let count = required; count < max; count++) {
        const iteration = this.withoutIdlePaths(this.cleared(clear, this.compile(body, entry)), entry);
        entry = greedy ? this.split(iteration, exit) : this.split(exit, iteration);
      }
    }
    for (; required > 0; required--) entry = this.cleared(clear, this.compile(body, entry));
    return entry;
  }

  private cleared(clear: number, next: number): number {
    return clear < 0 ? next : this.emit(CLEAR, clear, next);
  }

  /**
   * An optional iteration may not match the empty string. Returns an entry that behaves as `entry` does, but has
   * no way to `end` that reads nothing. Only the instructions on such ways are copied; the first character read
   * leads back into the original.
   */
  private withoutIdlePaths(entry: number, end: number): number {
    const { ops, args, nexts, mustRead } = this;
    if (entry !== end && mustRead[entry]) return entry;
    const reached = new Set([entry]);
    for (const pc of reached) {
      if (pc === end || mustRead[pc]) continue;
      reached.add(nexts[pc]);
      if (ops[pc] === SPLIT) reached.add(args[pc]);
    }
    const copies = new Map([[end, NOWHERE]]);
    // Successors were emitted earlier, but for a loop's body, which must read. So ascending order is bottom-up.
    for (const pc of [...reached].sort((a, b) => a - b)) {
      if (pc === end || mustRead[pc]) continue;
      const next = copies.get(nexts[pc]) ?? nexts[pc];
      const arg = ops[pc] === SPLIT ? (copies.get(args[pc]) ?? args[pc]) : args[pc];
      let copy = pc;
      if (next !== nexts[pc] || arg !== args[pc]) {
        if (ops[pc] === SPLIT) copy = this.split(next, arg);
        else copy = next === NOWHERE ? NOWHERE : this.emit(ops[pc], arg, next);
        copies.set(pc, copy);
      }
      mustRead[copy] = true;
    }
    return copies.get(entry) ?? entry;
  }
}

/** The caller has checked `programSize`. */
export function compile(expression: Expression, options: CompileOptions): Program {
  return new ThompsonCompiler(options).program([expression]);
}

/** One program for several expressions, without groups. Each has a `MATCH` that carries its index. */
export function compileMany(
  expressions: readonly Expression[],
  options: Omit<CompileOptions, 'captures'>,
): Program {
  return new ThompsonCompiler(options).program(expressions);
}
