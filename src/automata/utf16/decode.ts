/** From a table that reads UTF-16 units to one that reads the same strings by code points. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { type CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { everyCharacter } from '../model/alphabet.ts';
import { EPSILON, forEachEdge, NO_STATE } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { TableBuilder } from '../model/table-builder.ts';
import { asTable, type Renumbered, type Table, TableWriter, tabulate } from '../model/table.ts';
import { setsOf } from '../operations/align.ts';
import { epsilonClosure } from '../operations/epsilon.ts';
import { BOTH, product } from '../operations/product.ts';
import {
  codePointsOf,
  highSurrogates,
  kindsOf,
  lowSurrogates,
  readsOnlyPlain,
  reinterpret,
  type UnitKind,
} from './surrogates.ts';

/**
 * The same states, with an edge on an astral character wherever its two surrogates make a path. Those paths stay
 * too, but no string takes them: a high and a low surrogate in a row are read as one character.
 */
export function decodeUnits(table: Table, budget: Budget): Table {
  if (readsOnlyPlain(table)) return reinterpret(table, MAX_CODE_POINT);
  const sets = setsOf(table.classes);
  const highs = sets.map((set) => set.intersect(highSurrogates()));
  const lows = sets.map((set) => set.intersect(lowSurrogates()));
  const forEachPair = (state: number, visit: (pair: number, target: number) => void): void =>
    forEachEdge(table, state, (high, middle) => {
      if (high === EPSILON || highs[high].isEmpty) return;
      for (const from of table.hasEpsilon ? epsilonClosure(table, [middle]) : [middle]) {
        budget.spend(table.endEdge(from) - table.firstEdge(from));
        forEachEdge(table, from, (low, target) => {
          if (low !== EPSILON && !lows[low].isEmpty) visit(high * sets.length + low, target);
        });
      }
    });

  const astral = new Map<number, CharSet>();
  for (let state = 0; state < table.stateCount; state++) {
    forEachPair(state, (pair) => {
      budget.hold(2);
      if (astral.has(pair)) return;
      astral.set(
        pair,
        codePointsOf({ highs: highs[Math.floor(pair / sets.length)], lows: lows[pair % sets.length] }),
      );
    });
  }
  const classes = new AlphabetClasses([...sets, highSurrogates(), lowSurrogates(), ...astral.values()]);
  const images = sets.map((set) => classes.classesOf(set));
  const writer = new TableWriter();
  for (let state = 0; state < table.stateCount; state++) {
    forEachEdge(table, state, (symbol, target) => {
      for (const image of symbol === EPSILON ? [EPSILON] : images[symbol]) writer.add(image, target);
    });
    forEachPair(state, (pair, target) => writer.add(classes.classOf(astral.get(pair)!.min), target));
    writer.endState(table.isAccepting(state));
  }
  return writer.finish(classes, table.starts);
}

/** Keeps the sequences of code points that some string is read as: a high surrogate is never followed by a low one. */
export function readablePart(table: Table, budget: Budget): Table {
  const builder = new TableBuilder(budget);
  const open = builder.addState(true);
  const afterHigh = builder.addState(true);
  const others = everyCharacter().minus(highSurrogates());
  builder.addEdge(open, others, open);
  builder.addEdge(open, highSurrogates(), afterHigh);
  builder.addEdge(afterHigh, highSurrogates(), afterHigh);
  builder.addEdge(afterHigh, others.minus(lowSurrogates()), open);
  return asTable(product([table, builder.build([open])], BOTH, budget));
}

/** The states in which a low surrogate can come next: the start, and those entered by anything but a high one. */
function statesOpenToLows(table: Table, kinds: readonly UnitKind[]): Uint8Array {
  const isOpen = new Uint8Array(table.stateCount);
  const isSeen = new Uint8Array(table.stateCount);
  const pending = [...table.starts];
  for (const start of pending) isOpen[start] = isSeen[start] = 1;
  while (pending.length > 0) {
    const state = pending.pop()!;
    forEachEdge(table, state, (symbol, target) => {
      if (kinds[symbol] === 'low' && isOpen[state] === 0) return;
      const opens = kinds[symbol] !== 'high' && isOpen[target] === 0;
      if (opens || isSeen[target] === 0) pending.push(target);
      isSeen[target] = 1;
      if (opens) isOpen[target] = 1;
    });
  }
  return isOpen;
}

/** For each state that only high surrogates lead to, a state that agrees with it on all but low ones, or none. */
function standInsFor(
  table: Table,
  kinds: readonly UnitKind[],
  isOpen: Uint8Array,
  mayMerge: boolean,
): Int32Array {
  const standIns = new Int32Array(table.stateCount).map((_, state) => state);
  const closed = standIns.filter((state) => isOpen[state] === 0);
  if (closed.length === 0) return standIns;
  const byBehaviour = new Map<string, number>([['', NO_STATE]]);
  for (const state of [...standIns.filter((state) => isOpen[state] === 1), ...closed]) {
    let behaviour = table.isAccepting(state) ? '+' : '';
    forEachEdge(table, state, (symbol, target) => {
      if (kinds[symbol] !== 'low') behaviour += `${symbol}:${target},`;
    });
    if (mayMerge && !byBehaviour.has(behaviour)) byBehaviour.set(behaviour, state);
    if (isOpen[state] === 0) standIns[state] = byBehaviour.get(behaviour) ?? state;
  }
  return standIns;
}

/**
 * Like `decodeUnits` for a table without epsilon moves, but without the states that only stood between the halves
 * of pairs. No low surrogate follows a lone high one, so such a state can give way to any that agrees with it on
 * the rest. From the minimal DFA over units, this gives a minimal one over code points.
 */
export function decodeCompactly(units: Table, budget: Budget): Table {
  const table = decodeUnits(units, budget);
  return readsOnlyPlain(units) ? table : withoutHalfwayStates(table, true).table;
}

/** The second half of `decodeCompactly`, which renumbers the states. Unless `mayMerge`, only useless ones go. */
export function withoutHalfwayStates(table: Table, mayMerge: boolean): Renumbered {
  const kinds = kindsOf(table.classes);
  const isOpen = statesOpenToLows(table, kinds);
  const standIns = standInsFor(table, kinds, isOpen, mayMerge);
  const writer = new TableWriter();
  for (let state = 0; state < table.stateCount; state++) {
    forEachEdge(table, state, (symbol, target) => {
      const isTaken = (kinds[symbol] !== 'low' || isOpen[state] === 1) && standIns[target] !== NO_STATE;
      if (isTaken) writer.add(symbol, standIns[target]);
    });
    writer.endState(table.isAccepting(state));
  }
  return tabulate(writer.finish(table.classes, table.starts));
}

/**
 * A table over code points without the paths that no string takes. `reduce` is applied while its words and its
 * strings correspond one to one, so that minimizing gives the same machine for the same strings.
 */
export function tidied(table: Table, reduce: (table: Table) => Table, budget: Budget): Table {
  if (readsOnlyPlain(table)) return reduce(table);
  return withoutHalfwayStates(reduce(readablePart(table, budget)), true).table;
}
