/** The subset construction: a state of the result is the set of states that the source can be in. */
import type { AlphabetClasses } from '../../core/alphabet-classes.ts';
import {
  type Automaton,
  type EdgeSink,
  EPSILON,
  LazyAutomaton,
  NO_STATE,
  type Rule,
} from '../model/automaton.ts';
import { Buckets } from '../../core/containers/buckets.ts';
import type { Budget } from '../model/budget.ts';
import { IntList } from '../../core/containers/int-list.ts';
import { SetIndex } from '../../core/containers/set-index.ts';
import { Table, TableWriter } from '../model/table.ts';
import { closeUnderEpsilon, withEpsilonRestored } from './epsilon.ts';

/** Told of each edge of the result as it is found. The start set is state 0. */
export type SubsetObserver = (step: {
  readonly from: number;
  readonly symbol: number;
  /** The source states that the symbol leads to, before epsilon moves. */
  readonly moved: readonly number[];
  readonly to: number;
  readonly isNew: boolean;
}) => void;

/** What a set costs beyond its members, in cells. */
const SET_CELLS = 6;

/** Sets are numbered as they are found. No edge leads to the empty set. */
export class SubsetRule implements Rule {
  readonly classes: AlphabetClasses;
  readonly starts: readonly number[] = [0];
  readonly isDeterministic: boolean = true;
  readonly sets: SetIndex = new SetIndex();
  private readonly source: Automaton;
  private readonly budget: Budget;
  private readonly observe: SubsetObserver | undefined;
  private readonly followsEpsilon: boolean;
  private readonly accepting = new IntList();
  /** For a source state, the set of its closure plus one. Most moves of an everyday pattern have one target. */
  private readonly singletons = new IntList();
  private readonly moves: Buckets;

  /** Of the sources that have epsilon moves, only a table is taken. */
  constructor(source: Automaton, budget: Budget, observe?: SubsetObserver) {
    this.classes = source.classes;
    this.source = withEpsilonRestored(source);
    this.budget = budget;
    this.observe = observe;
    this.followsEpsilon = this.source !== source || (source instanceof Table && source.hasEpsilon);
    this.moves = new Buckets(source.classes.count);
    for (const start of source.starts) this.sets.addToDraft(start);
    this.commit();
  }

  isAccepting(set: number): boolean {
    return this.accepting.values[set] === 1;
  }

  expand(set: number, edges: EdgeSink): void {
    const { moves, sets, singletons } = this;
    this.gatherMoves(set);
    for (let i = 0; i < moves.keys.length; i++) {
      const symbol = moves.keys.values[i];
      const first = moves.first(symbol);
      const isSingle = moves.next(first) === 0 && this.observe === undefined;
      let target = isSingle ? singletons.get(moves.value(first)) - 1 : NO_STATE;
      if (target === NO_STATE) {
        for (let move = first; move !== 0; move = moves.next(move)) sets.addToDraft(moves.value(move));
        target = this.observe === undefined ? this.commit() : this.commitObserved(set, symbol);
        if (isSingle) singletons.set(moves.value(first), target + 1);
      }
      edges.add(symbol, target);
    }
  }

  private gatherMoves(set: number): void {
    const { source, moves } = this;
    const members = this.sets.members.values;
    const last = this.sets.offsets.values[set + 1];
    let steps = 0;
    moves.clear();
    for (let i = this.sets.offsets.values[set]; i < last; i++) {
      const first = source.firstEdge(members[i]);
      const end = source.endEdge(members[i]);
      const { symbols, targets } = source;
      for (let edge = first; edge < end; edge++) {
        if (symbols[edge] !== EPSILON) moves.add(symbols[edge], targets[edge]);
      }
      steps += 1 + end - first;
    }
    moves.sortKeys();
    this.budget.spend(2 * steps);
  }

  private commit(): number {
    const { sets, source, budget } = this;
    const start = sets.draftStart;
    if (this.followsEpsilon) {
      closeUnderEpsilon(source, sets.members, start, sets.marks);
      budget.spend(2 * (sets.members.length - start));
    }
    const set = sets.commit();
    if (set === this.accepting.length) {
      const { values, length } = sets.members;
      let i = start;
      while (i < length && !source.isAccepting(values[i])) i++;
      this.accepting.push(i < length ? 1 : 0);
      budget.checkStates(sets.size);
      budget.hold(SET_CELLS + length - start);
    }
    return set;
  }

  private commitObserved(from: number, symbol: number): number {
    const { members, draftStart, size } = this.sets;
    const moved = Array.from(members.values.slice(draftStart, members.length).sort());
    const to = this.commit();
    this.observe!({ from, symbol, moved, to, isNew: to === size });
    return to;
  }
}

/** A deterministic automaton for the same language, whose sets are made on demand. */
export function lazySubsets(source: Automaton, budget: Budget): Automaton {
  return source.isDeterministic ? source : new LazyAutomaton(new SubsetRule(source, budget), budget);
}

/** The whole construction, numbered breadth first, with the set behind each state. */
export function determinize(
  source: Automaton,
  budget: Budget,
  observe?: SubsetObserver,
): { table: Table; sets: SetIndex } {
  const rule = new SubsetRule(source, budget, observe);
  const writer = new TableWriter();
  for (let set = 0; set < rule.sets.size; set++) {
    const before = writer.edgeCount;
    rule.expand(set, writer);
    writer.endState(rule.isAccepting(set));
    budget.hold(2 * (writer.edgeCount - before));
  }
  return { table: writer.finish(rule.classes, rule.starts), sets: rule.sets };
}
