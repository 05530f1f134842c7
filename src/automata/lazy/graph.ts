/**
 * The lazy expression graph behind `Language`. A node says how to build an automaton over UTF-16 units, without
 * epsilon moves, from those of its operands. Each question evaluates the graph afresh and only as far as it must,
 * so it has a budget of its own and leaves nothing behind.
 */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import type { Automaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { TableBuilder } from '../model/table-builder.ts';
import { asTable, type Table } from '../model/table.ts';
import { minimize } from '../minimization/hopcroft.ts';
import { withoutEpsilon } from '../operations/epsilon.ts';
import { BOTH, ONLY_LEFT, product } from '../operations/product.ts';
import { concatenation, union } from '../operations/rational.ts';
import { determinize, lazySubsets } from '../operations/subsets.ts';
import { encodeCodePoints } from '../utf16/encode.ts';
import { readsOnlyPlain, reinterpret } from '../utf16/surrogates.ts';

type Construction = (operands: Automaton[], budget: Budget) => Automaton;

export interface LazyNode {
  readonly construct: Construction;
  readonly operands: readonly LazyNode[];
  /** Words to take away from the result. They are kept apart so that a search can use antichains on them. */
  readonly excluded: readonly LazyNode[];
  /** The longest chain of nodes below this one. */
  readonly depth: number;
  /**
   * The same strings read by code points, where every leaf can be read so and every operation is Boolean. A class
   * such as `\p{L}` is then one edge, where it is thousands over units.
   */
  readonly overCodePoints?: LazyNode;
}

export function lazyNode(
  construct: Construction,
  operands: readonly LazyNode[] = [],
  excluded: readonly LazyNode[] = [],
): LazyNode {
  const depth = operands
    .concat(excluded)
    .reduce((deepest, operand) => Math.max(deepest, operand.depth + 1), 0);
  const node = { construct, operands, excluded, depth };
  const isBoolean = construct === distinctUnion || construct === intersection;
  if (!isBoolean || !operands.concat(excluded).every(({ overCodePoints }) => overCodePoints)) return node;
  const decoded = (parts: readonly LazyNode[]): LazyNode[] => parts.map((part) => part.overCodePoints!);
  return { ...node, overCodePoints: { ...node, operands: decoded(operands), excluded: decoded(excluded) } };
}

/** @param build Gives an automaton that reads code points, and may have epsilon moves. */
export function nodeOverCodePoints(build: (budget: Budget) => Automaton): LazyNode {
  return {
    ...lazyNode((_, budget) => encodeCodePoints(build(budget), budget)),
    overCodePoints: lazyNode((_, budget) => withoutEpsilon(build(budget), budget)),
  };
}

/** @param table Reads units. */
export function nodeOfTable(table: Table): LazyNode {
  const node = lazyNode((_, budget) => withoutEpsilon(table, budget));
  if (!readsOnlyPlain(table)) return node;
  return {
    ...node,
    overCodePoints: lazyNode((_, budget) => withoutEpsilon(reinterpret(table, MAX_CODE_POINT), budget)),
  };
}

function distinctUnion(automata: Automaton[], budget: Budget): Automaton {
  const distinct = [...new Set(automata)];
  return distinct.length === 1 ? distinct[0] : union(distinct, budget);
}

/** Halves the list, so that a long one makes a shallow tree of products. */
function intersection(automata: Automaton[], budget: Budget): Automaton {
  if (automata.length === 1) return automata[0];
  const half = automata.length >> 1;
  return product(
    [intersection(automata.slice(0, half), budget), intersection(automata.slice(half), budget)],
    BOTH,
    budget,
  );
}

/**
 * Takes over the operands of the longer side if it has the same associative construction, so that a loop of unions
 * stays one level deep. Taking both would double the list each time that a language is joined to itself.
 */
function joined(construct: Construction, left: LazyNode, right: LazyNode): LazyNode {
  const [before, after] = [left, right].map((side) =>
    side.construct === construct ? side.operands : [side],
  );
  return lazyNode(construct, before.length >= after.length ? [...before, right] : [left, ...after]);
}

export function unionOf(left: LazyNode, right: LazyNode): LazyNode {
  return joined(distinctUnion, left, right);
}

export function concatenationOf(left: LazyNode, right: LazyNode): LazyNode {
  return joined(concatenation, left, right);
}

/** Only an intersection has exclusions, so any node is the intersection of these, less its own `excluded`. */
function conjunctsOf(side: LazyNode): readonly LazyNode[] {
  return side.construct === intersection ? side.operands : [side];
}

export function intersectionOf(left: LazyNode, right: LazyNode): LazyNode {
  const included = new Set([...conjunctsOf(left), ...conjunctsOf(right)]);
  return lazyNode(intersection, [...included], [...new Set([...left.excluded, ...right.excluded])]);
}

/** The node for all strings. It is known by its construction, so that a complement can be recognized. */
export function everyString(): LazyNode {
  return { ...lazyNode(anyUnits), overCodePoints: lazyNode((_, budget) => anyUpTo(MAX_CODE_POINT, budget)) };
}

function anyUnits(_: Automaton[], budget: Budget): Automaton {
  return anyUpTo(MAX_UNIT, budget);
}

function anyUpTo(last: number, budget: Budget): Automaton {
  const builder = new TableBuilder(budget);
  const state = builder.addState(true);
  builder.addEdge(state, CharSet.range(0, last), state);
  return builder.build([state], last);
}

/** Taking away a complement is intersecting with what it excludes, for which nothing need be determinized. */
export function differenceOf(left: LazyNode, right: LazyNode): LazyNode {
  const isComplement =
    right.excluded.length > 0 && right.operands.every(({ construct }) => construct === anyUnits);
  if (isComplement)
    return intersectionOf(
      left,
      right.excluded.reduce((all, part) => unionOf(all, part)),
    );
  return lazyNode(intersection, conjunctsOf(left), [...left.excluded, right]);
}

/** A language as the words that one automaton accepts and another, if there is one, does not. */
export type Difference = readonly [included: Automaton, excluded: Automaton | undefined];

/** Builds the automata for one question. A node that is used twice is built once. */
export class Evaluator {
  readonly budget: Budget;
  private readonly built = new Map<LazyNode, Automaton>();

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** A language as a union of differences, so that a search need not determinize what each of them excludes. */
  differences(wanted: LazyNode): Difference[] {
    const isSplit =
      wanted.construct === distinctUnion && wanted.operands.some(({ excluded }) => excluded.length > 0);
    return (isSplit ? wanted.operands : [wanted]).map((part) => this.difference(part));
  }

  difference({ construct, operands, excluded }: LazyNode): Difference {
    const build = (operand: LazyNode): Automaton => this.automaton(operand);
    const included = construct(operands.map(build), this.budget);
    return [included, excluded.length === 0 ? undefined : distinctUnion(excluded.map(build), this.budget)];
  }

  automaton(wanted: LazyNode): Automaton {
    let automaton = this.built.get(wanted);
    if (automaton === undefined) {
      const [included, excluded] = this.difference(wanted);
      automaton = excluded
        ? product([included, lazySubsets(excluded, this.budget)], ONLY_LEFT, this.budget)
        : included;
      this.built.set(wanted, automaton);
    }
    return automaton;
  }

  deterministicTable(wanted: LazyNode): Table {
    const automaton = this.automaton(wanted);
    return automaton.isDeterministic ? asTable(automaton) : determinize(automaton, this.budget).table;
  }

  minimalTable(wanted: LazyNode): Table {
    return minimize(this.deterministicTable(wanted)).table;
  }
}
