/**
 * Hopcroft's minimization, for partial machines. A block is split by the edges that enter another, and only
 * the smaller half of a split needs a turn of its own, so each edge is looked at O(log n) times. Missing edges
 * cost nothing: since every first block has a turn, they are told apart from all the edges that exist.
 */
import { Buckets } from '../../core/containers/buckets.ts';
import { type Table, TableWriter } from '../model/table.ts';
import { Partition } from './partition.ts';
import { type IncomingEdges, incomingEdges } from '../operations/reverse.ts';
import { liveStates, reachableStates } from '../operations/trim.ts';

export interface RefinementObserver {
  /** The first partition, by acceptance and output. Unreachable and dead states are in no block. */
  start(blocks: number[][]): void;
  /** A block fell in two: on `symbol`, the states of `inside` go into `splitter` and those of `outside` do not. */
  split(step: { splitter: number[]; symbol: number; inside: number[]; outside: number[] }): void;
}

export interface Quotient {
  readonly table: Table;
  /** For each old state, the state that it became, or -1 if it was dropped. */
  readonly stateOf: Int32Array;
}

function firstPartition(table: Table, incoming: IncomingEdges, outputs?: readonly unknown[]): Partition {
  const reachable = reachableStates(table);
  const live = liveStates(table, outputs, incoming);
  const blockOf = new Int32Array(table.stateCount).fill(-1);
  const blocksByAcceptance = [new Map<unknown, number>(), new Map<unknown, number>()];
  let blockCount = 0;
  for (let state = 0; state < table.stateCount; state++) {
    if ((reachable[state] & live[state]) === 0) continue;
    const blocks = blocksByAcceptance[table.accepting[state]];
    let block = blocks.get(outputs?.[state]);
    if (block === undefined) blocks.set(outputs?.[state], (block = blockCount++));
    blockOf[state] = block;
  }
  return new Partition(blockOf, blockCount);
}

function refine(
  partition: Partition,
  incoming: IncomingEdges,
  symbolCount: number,
  observer?: RefinementObserver,
): void {
  const { offsets, symbols, sources } = incoming;
  const { states, firsts, ends, blockOf } = partition;
  const entering = new Buckets(symbolCount);
  const waiting = Array.from({ length: partition.blockCount }, (_, block) => block);
  observer?.start(waiting.map((block) => partition.membersOf(block)));

  while (waiting.length > 0 && partition.blockCount < states.length) {
    const block = waiting.pop()!;
    entering.clear();
    for (let place = firsts[block]; place < ends[block]; place++) {
      for (let edge = offsets[states[place]]; edge < offsets[states[place] + 1]; edge++) {
        if (blockOf[sources[edge]] >= 0) entering.add(symbols[edge], sources[edge]);
      }
    }
    const splitter = observer && partition.membersOf(block);
    let known = partition.blockCount;
    for (let i = 0; i < entering.keys.length; i++) {
      const symbol = entering.keys.values[i];
      for (let entry = entering.first(symbol); entry !== 0; entry = entering.next(entry)) {
        partition.mark(entering.value(entry));
      }
      partition.split(observer && reporter(observer, partition, splitter!, symbol));
    }
    while (known < partition.blockCount) waiting.push(known++);
  }
}

function reporter(
  observer: RefinementObserver,
  partition: Partition,
  splitter: number[],
  symbol: number,
): (marked: number, unmarked: number) => void {
  return (marked, unmarked) =>
    observer.split({
      splitter,
      symbol,
      inside: partition.membersOf(marked),
      outside: partition.membersOf(unmarked),
    });
}

/**
 * The deterministic table with one state for each block of equivalent states, numbered canonically. States
 * whose block is -1 are dropped, but a start state always remains.
 */
export function mergeBlocks(table: Table, blockOf: Int32Array): Quotient {
  const { offsets, symbols, targets } = table;
  const [start] = table.starts;
  const numbers = new Int32Array(table.stateCount).fill(-1);
  const examples = new Int32Array(table.stateCount);
  let count = 1;
  examples[0] = start;
  if (blockOf[start] >= 0) numbers[blockOf[start]] = 0;
  const writer = new TableWriter();
  for (let i = 0; i < count; i++) {
    const state = examples[i];
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      const block = blockOf[targets[edge]];
      if (block < 0) continue;
      if (numbers[block] < 0) examples[(numbers[block] = count++)] = targets[edge];
      writer.add(symbols[edge], numbers[block]);
    }
    writer.endState(table.isAccepting(state));
  }
  const stateOf = blockOf.map((block) => (block < 0 ? -1 : numbers[block]));
  stateOf[start] = 0;
  return { table: writer.finish(table.classes, [0]), stateOf };
}

/** The minimal partial machine for a deterministic table. States with different outputs stay apart. */
export function minimize(
  table: Table,
  outputs?: readonly unknown[],
  observer?: RefinementObserver,
): Quotient {
  const incoming = incomingEdges(table);
  const partition = firstPartition(table, incoming, outputs);
  refine(partition, incoming, table.classes.count, observer);
  return mergeBlocks(table, partition.blockOf);
}
