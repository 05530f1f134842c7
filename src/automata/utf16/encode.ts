/**
 * From an automaton that reads code points to one that reads the same strings by UTF-16 units. After a high
 * surrogate it waits: a low one completes a pair, and anything else shows that the high one stood alone.
 */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { MAX_UNIT } from '../../core/char-set.ts';
import { type Automaton, type EdgeSink, forEachEdge, LazyAutomaton, type Rule } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { Table } from '../model/table.ts';
import { setsOf } from '../operations/align.ts';
import { withoutEpsilon } from '../operations/epsilon.ts';
import {
  everyUnit,
  highSurrogates,
  kindsOf,
  lowSurrogates,
  pairSetsOf,
  readsOnlyPlain,
  reinterpret,
  type UnitKind,
} from './surrogates.ts';

const NOT_WAITING = -1;

/** One class of code points, in classes of units. */
interface Spelling {
  /** The members that are one unit long, lone surrogates included. */
  readonly singles: readonly number[];
  /** For each high surrogate that starts a member, the low ones that complete it. */
  readonly lowsAfter: ReadonlyMap<number, readonly number[]>;
  readonly loneHighs: ReadonlySet<number>;
}

class EncodingRule implements Rule {
  readonly classes: AlphabetClasses;
  readonly starts: readonly number[];
  readonly isDeterministic: boolean;
  private readonly source: Automaton;
  private readonly kinds: readonly UnitKind[];
  private readonly spellings: readonly Spelling[];
  /** A state is one of the source, with the class of the high surrogate that was read there, if any. */
  private readonly states = new PairIndex();

  constructor(source: Automaton) {
    const sets = setsOf(source.classes).map((set) => ({
      units: set.intersect(everyUnit()),
      pairs: pairSetsOf(set),
    }));
    const pieces = sets.flatMap(({ units, pairs }) => [
      units,
      ...pairs.flatMap(({ highs, lows }) => [highs, lows]),
    ]);
    const classes = new AlphabetClasses([highSurrogates(), lowSurrogates(), ...pieces], MAX_UNIT);
    this.source = source;
    this.classes = classes;
    this.starts = source.starts.map((start) => this.states.idOf(start, NOT_WAITING));
    this.isDeterministic = source.isDeterministic;
    this.kinds = kindsOf(classes);
    this.spellings = sets.map(({ units, pairs }) => {
      const singles = classes.classesOf(units);
      const lowsAfter = new Map<number, number[]>();
      for (const { highs, lows } of pairs) {
        const lowClasses = classes.classesOf(lows);
        for (const high of classes.classesOf(highs)) lowsAfter.set(high, lowClasses);
      }
      return {
        singles,
        lowsAfter,
        loneHighs: new Set(singles.filter((unit) => this.kinds[unit] === 'high')),
      };
    });
  }

  isAccepting(id: number): boolean {
    const state = this.states.left(id);
    const high = this.states.right(id);
    if (high === NOT_WAITING) return this.source.isAccepting(state);
    let accepts = false;
    forEachEdge(this.source, state, (symbol, target) => {
      accepts ||= this.spellings[symbol].loneHighs.has(high) && this.source.isAccepting(target);
    });
    return accepts;
  }

  expand(id: number, edges: EdgeSink): void {
    const state = this.states.left(id);
    const high = this.states.right(id);
    if (high === NOT_WAITING) return this.addFirstUnits(state, edges, true);
    forEachEdge(this.source, state, (symbol, target) => {
      const { lowsAfter, loneHighs } = this.spellings[symbol];
      for (const low of lowsAfter.get(high) ?? []) edges.add(low, this.states.idOf(target, NOT_WAITING));
      if (loneHighs.has(high)) this.addFirstUnits(target, edges, false);
    });
  }

  private addFirstUnits(state: number, edges: EdgeSink, allowsLow: boolean): void {
    const { states, kinds } = this;
    forEachEdge(this.source, state, (symbol, target) => {
      const { singles, lowsAfter } = this.spellings[symbol];
      for (const high of lowsAfter.keys()) edges.add(high, states.idOf(state, high));
      for (const unit of singles) {
        if (kinds[unit] === 'high') edges.add(unit, states.idOf(state, unit));
        else if (allowsLow || kinds[unit] === 'other') edges.add(unit, states.idOf(target, NOT_WAITING));
      }
    });
  }
}

/** The result has no epsilon moves, and is deterministic if the source is. */
export function encodeCodePoints(source: Automaton, budget: Budget): Automaton {
  if (source instanceof Table && readsOnlyPlain(source))
    return withoutEpsilon(reinterpret(source, MAX_UNIT), budget);
  return new LazyAutomaton(new EncodingRule(withoutEpsilon(source, budget)), budget);
}
