/** The constructions whose states are the letters of the expression, counted from 1. Position 0 is the start. */
import type { Budget } from '../model/budget.ts';
import { SetIndex } from '../../core/containers/set-index.ts';
import { positionName } from './notation.ts';
import type { BuilderContext } from './context.ts';
import { type Letter, needsDerivatives, type Tree } from './tree.ts';

/** The positions that can begin and end a word of a subtree. */
interface Ends {
  readonly isNullable: boolean;
  readonly first: readonly number[];
  readonly last: readonly number[];
}

const POSITION_CELLS = 16;
/** A pair is held here, and then as an edge. */
const PAIR_CELLS = 6;

class FollowSets {
  readonly letters: (Letter | undefined)[] = [undefined];
  /** The positions that can come next. One may be listed more than once. */
  readonly follow: number[][] = [[]];
  readonly finals: ReadonlySet<number>;
  private readonly budget: Budget;

  constructor(tree: Tree, budget: Budget) {
    this.budget = budget;
    this.finals = new Set(this.append({ isNullable: false, first: [], last: [0] }, this.visit(tree)).last);
  }

  nameOf(position: number, { notation }: BuilderContext): string {
    return position === 0 ? '0' : positionName(this.letters[position]!, position, notation);
  }

  private visit(tree: Tree): Ends {
    switch (tree.kind) {
      case 'letter': {
        const position = this.letters.push(tree) - 1;
        this.follow.push([]);
        this.budget.hold(POSITION_CELLS);
        return { isNullable: false, first: [position], last: [position] };
      }
      case 'concat':
        return tree.items.reduce<Ends>((ends, item) => this.append(ends, this.visit(item)), {
          isNullable: true,
          first: [],
          last: [],
        });
      case 'union': {
        const items = tree.items.map((item) => this.visit(item));
        return {
          isNullable: items.some((ends) => ends.isNullable),
          first: items.flatMap((ends) => ends.first),
          last: items.flatMap((ends) => ends.last),
        };
      }
      case 'intersection':
      case 'complement':
        throw needsDerivatives(tree.kind);
      default: {
        const body = this.visit(tree.body);
        if (tree.kind !== 'optional') this.link(body.last, body.first);
        return { ...body, isNullable: body.isNullable || tree.kind !== 'plus' };
      }
    }
  }

  private append(left: Ends, right: Ends): Ends {
    this.link(left.last, right.first);
    return {
      isNullable: left.isNullable && right.isNullable,
      first: left.isNullable ? left.first.concat(right.first) : left.first,
      last: right.isNullable ? left.last.concat(right.last) : right.last,
    };
  }

  private link(sources: readonly number[], targets: readonly number[]): void {
    this.budget.hold(PAIR_CELLS * sources.length * targets.length);
    this.budget.spend(sources.length + targets.length);
    for (const source of sources) for (const target of targets) this.follow[source].push(target);
  }
}

/** Glushkov's position automaton: a state for each position, entered by its own letter. */
export function glushkov(tree: Tree, context: BuilderContext): (state: number) => string {
  const positions = new FollowSets(tree, context.budget);
  positions.follow.forEach((targets, position) => {
    context.builder.addState(positions.finals.has(position));
    for (const target of targets) context.builder.addEdge(position, positions.letters[target]!.set, target);
  });
  return (state) => positions.nameOf(state, context);
}

/** Ilie and Yu's follow automaton: positions are one state if they have the same followers and both or neither end. */
export function follow(tree: Tree, context: BuilderContext): (state: number) => string {
  const positions = new FollowSets(tree, context.budget);
  const futures = new SetIndex();
  const members: number[][] = [];
  const stateOf = positions.follow.map((targets, position) => {
    for (const target of targets) futures.addToDraft(target);
    // Position 0 follows nothing, so it is free to stand for the end of the word.
    if (positions.finals.has(position)) futures.addToDraft(0);
    const state = futures.commit();
    (members[state] ??= []).push(position);
    return state;
  });
  members.forEach(([position], state) => {
    context.builder.addState(positions.finals.has(position));
    for (const target of positions.follow[position]) {
      context.builder.addEdge(state, positions.letters[target]!.set, stateOf[target]);
    }
  });
  return (state) => `{${members[state].map((position) => positions.nameOf(position, context))}}`;
}
