/**
 * Two states are bisimilar if they agree on acceptance, and each edge of one is matched by an edge of the other
 * with the same label and a bisimilar target. Epsilon counts as a label. A state's signature is its set of pairs
 * of a symbol and a block. Only the smaller half of a split is renamed, and only the states with an edge into a
 * renamed one need a new signature.
 */
import { forEachEdge } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { Marks } from '../../core/containers/int-list.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { SetIndex } from '../../core/containers/set-index.ts';
import { type Table, TableWriter } from '../model/table.ts';
import { align } from '../operations/align.ts';
import type { Quotient } from './hopcroft.ts';
import { Partition } from './partition.ts';
import { incomingEdges } from '../operations/reverse.ts';

const STEPS_PER_EDGE = 4;

function groupBySignature(
  table: Table,
  states: readonly number[],
  blockOf: Int32Array,
  budget: Budget,
): number[][] {
  if (states.length === 1) return [[...states]];
  const { offsets, symbols, targets } = table;
  const moves = new PairIndex();
  const signatures = new SetIndex();
  const groups: number[][] = [];
  for (const state of states) {
    budget.spend(STEPS_PER_EDGE * (1 + offsets[state + 1] - offsets[state]));
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      signatures.addToDraft(moves.idOf(symbols[edge], blockOf[targets[edge]]));
    }
    (groups[signatures.commit()] ??= []).push(state);
  }
  return groups;
}

/** The block of each state under the coarsest bisimulation. */
function bisimulationBlocks(table: Table, budget: Budget): Int32Array {
  const firstBlocks = Int32Array.from(table.accepting, (flag) => flag ^ table.accepting[0]);
  const partition = new Partition(firstBlocks, Math.min(table.stateCount, firstBlocks.includes(1) ? 2 : 1));
  const { offsets, sources } = incomingEdges(table);
  const isStale = new Marks();
  for (let stale = [...table.accepting.keys()]; stale.length > 0;) {
    const known = partition.blockCount;
    for (const group of groupBySignature(table, stale, partition.blockOf, budget)) {
      for (const state of group) partition.mark(state);
      partition.split();
    }
    stale = [];
    isStale.clear();
    for (let block = known; block < partition.blockCount; block++) {
      for (let place = partition.firsts[block]; place < partition.ends[block]; place++) {
        const state = partition.states[place];
        for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
          if (isStale.add(sources[edge])) stale.push(sources[edge]);
        }
      }
    }
  }
  return partition.blockOf;
}

/** One state for each class of bisimilar ones, in order of their least members. */
export function mergeBisimilar(table: Table, budget: Budget): Quotient {
  const numbers = new Map<number, number>();
  const examples: number[] = [];
  const stateOf = bisimulationBlocks(table, budget).map((block, state) => {
    if (!numbers.has(block)) numbers.set(block, examples.push(state) - 1);
    return numbers.get(block)!;
  });
  const writer = new TableWriter();
  for (const state of examples) {
    forEachEdge(table, state, (symbol, target) => writer.add(symbol, stateOf[target]));
    writer.endState(table.isAccepting(state));
  }
  return {
    table: writer.finish(table.classes, [...new Set(table.starts.map((start) => stateOf[start]))]),
    stateOf,
  };
}

/** Whether each start of either table is bisimilar to some start of the other. */
export function areBisimilar(tables: readonly [Table, Table], budget: Budget): boolean {
  const aligned = align(tables, budget);
  const shifts = [0, tables[0].stateCount];
  const writer = new TableWriter();
  aligned.forEach((automaton, side) => {
    for (let state = 0; state < tables[side].stateCount; state++) {
      forEachEdge(automaton, state, (symbol, target) => writer.add(symbol, target + shifts[side]));
      writer.endState(automaton.isAccepting(state));
    }
  });
  const blockOf = bisimulationBlocks(writer.finish(aligned[0].classes, []), budget);
  const [left, right] = tables.map(
    ({ starts }, side) => new Set(starts.map((start) => blockOf[start + shifts[side]])),
  );
  return left.size === right.size && [...left].every((block) => right.has(block));
}
