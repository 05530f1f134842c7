/**
 * An expression as an automaton with epsilon moves. It is built backwards, each piece straight onto the state that
 * follows it, so pieces with the same future share a state and there is little to remove afterwards.
 */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../../core/char-set.ts';
import type { Anchor, Boundary, Expression, Look, Repeat } from '../../../syntax/expression.ts';
import { LINE_TERMINATORS } from '../../../syntax/standard-sets.ts';
import type { Budget } from '../../model/budget.ts';
import { TableBuilder } from '../../model/table-builder.ts';
import type { Table } from '../../model/table.ts';

/** A condition on a position: that the text after it starts, or the text before it ends, with a match of a body. */
export interface Guard {
  /** The start state of the body. */
  readonly body: number;
  readonly behind: boolean;
  readonly negated: boolean;
}

export interface Program {
  /** Holds the pattern and the bodies of its guards, each with an accepting state of its own. */
  readonly table: Table;
  /** The states whose one epsilon move may be taken only where a guard holds. */
  readonly guards: ReadonlyMap<number, Guard>;
}

/** Roughly the states that an expression needs, without unrolling its repeats. */
function sizeOf(expression: Expression): number {
  switch (expression.kind) {
    case 'concat':
    case 'union':
      return expression.items.reduce((sum, item) => sum + sizeOf(item), 0) || 1;
    case 'repeat': {
      const copies = expression.max === Infinity ? Math.max(1, expression.min) : expression.max;
      return copies === 0 ? 1 : copies * sizeOf(expression.body);
    }
    case 'group':
    case 'look':
      return sizeOf(expression.body);
    default:
      return 1;
  }
}

class Compiler {
  readonly builder: TableBuilder;
  readonly guards = new Map<number, Guard>();
  private readonly anything: CharSet;
  /** Every copy of a repeat shares the bodies of its guards, and so do all anchors of a kind. */
  private readonly bodies = new Map<Expression | string, number>();

  constructor(last: number, budget: Budget) {
    this.builder = new TableBuilder(budget);
    this.anything = CharSet.range(0, last);
  }

  whole(expression: Expression): number {
    return this.before(expression, this.builder.addState(true));
  }

  /** A state from which `expression` leads to `next`. */
  private before(expression: Expression, next: number): number {
    switch (expression.kind) {
      case 'concat':
        return expression.items.reduceRight((state, item) => this.before(item, state), next);
      case 'repeat':
        return this.repeat(expression, next);
      case 'group':
        return this.before(expression.body, next);
      case 'anchor':
        return this.anchor(expression, next);
      case 'boundary':
        return this.boundary(expression, next);
      case 'look':
        return this.look(expression, next);
      default:
        return this.link(this.builder.addState(), expression, next);
    }
  }

  /** Gives `from` the ways to `next` by `expression`, and returns it. They begin with no epsilon move where they can. */
  private link(from: number, expression: Expression, next: number): number {
    if (expression.kind === 'chars') {
      this.builder.addEdge(from, expression.set, next);
    } else if (expression.kind === 'group') {
      this.link(from, expression.body, next);
    } else if (expression.kind === 'union') {
      for (const item of expression.items) this.link(from, item, next);
    } else if (expression.kind === 'concat' && expression.items.length > 0) {
      const [first, ...rest] = expression.items;
      this.link(from, first, this.before({ kind: 'concat', items: rest }, next));
    } else {
      this.builder.addEdge(from, null, this.before(expression, next));
    }
    return from;
  }

  private choice(options: readonly number[]): number {
    const state = this.builder.addState();
    for (const option of options) this.builder.addEdge(state, null, option);
    return state;
  }

  private repeat({ body, min, max }: Repeat, next: number): number {
    let inner = body;
    while (inner.kind === 'group') inner = inner.body;
    // `(a?){n}` is `a{0,n}`, whose copies have no epsilon moves to one another, so it has n edges and not n²/2.
    if (inner.kind === 'repeat' && inner.min === 0 && inner.max > 0 && max > 0)
      return this.repeat({ ...inner, max: inner.max * max }, next);
    let state = next;
    let copies = min;
    if (max !== Infinity) {
      for (let i = min; i < max; i++) state = this.link(this.choice([next]), body, state);
    } else if (min === 0 || body.kind === 'chars') {
      state = this.choice([next]);
      this.link(state, body, state);
    } else {
      // The loop goes back into the last copy, since a copy of its own would double the body at each level of nesting.
      const loop = this.choice([next]);
      state = this.before(body, loop);
      this.builder.addEdge(loop, null, state);
      copies--;
    }
    for (; copies > 0; copies--) state = this.before(body, state);
    return state;
  }

  private look({ body, behind, negated }: Look, next: number): number {
    return this.guarded({ body: this.bodyFor(body, body), behind, negated }, next);
  }

  /** An anchor says that no character, or none but a line terminator, is on one side. */
  private anchor({ at }: Anchor, next: number): number {
    const set = at.startsWith('line') ? this.anything.minus(LINE_TERMINATORS) : this.anything;
    return this.neighbour(set, at.endsWith('start'), true, next);
  }

  private boundary({ word, negated }: Boundary, next: number): number {
    const side = (isWordBehind: boolean): number =>
      this.neighbour(word, true, !isWordBehind, this.neighbour(word, false, isWordBehind !== negated, next));
    return this.choice([side(true), side(false)]);
  }

  private neighbour(set: CharSet, behind: boolean, negated: boolean, next: number): number {
    return this.guarded({ body: this.bodyFor(set.key, { kind: 'chars', set }), behind, negated }, next);
  }

  private bodyFor(key: Expression | string, body: Expression): number {
    if (!this.bodies.has(key)) this.bodies.set(key, this.whole(body));
    return this.bodies.get(key)!;
  }

  private guarded(guard: Guard, next: number): number {
    const state = this.choice([next]);
    this.guards.set(state, guard);
    return state;
  }
}

/** The table reads code points if `unicode`, and units if not. */
export function compileProgram(expression: Expression, unicode: boolean, budget: Budget): Program {
  budget.checkStates(sizeOf(expression));
  const last = unicode ? MAX_CODE_POINT : MAX_UNIT;
  const compiler = new Compiler(last, budget);
  const start = compiler.whole(expression);
  return { table: compiler.builder.build([start], last), guards: compiler.guards };
}
