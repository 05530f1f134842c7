/** Tries and suffix automata as machines. Their classes are imported as types alone, so a bundle need not hold them. */
import { wrongArgument } from '../../core/arguments.ts';
import { MAX_UNIT } from '../../core/char-set.ts';
import type { Trie } from '../../keywords/trie.ts';
import type { SuffixAutomaton } from '../../substrings/suffix-automaton.ts';
import { type Annotations, carriedOver } from '../model/annotations.ts';
import { Budget } from '../model/budget.ts';
import { TableBuilder } from '../model/table-builder.ts';
import type { Table } from '../model/table.ts';
import { decodeUnits, withoutHalfwayStates } from '../utf16/decode.ts';
import { readsOnlyPlain } from '../utf16/surrogates.ts';

/** Both structures read units, and a machine reads code points. The states keep their numbers if there are no pairs. */
function decoded<Output>(
  builder: TableBuilder,
  notes: Annotations<Output>,
  budget: Budget,
): [Table, Annotations<Output>] {
  const units = builder.build([0], MAX_UNIT);
  if (readsOnlyPlain(units)) return [decodeUnits(units, budget), notes];
  const { table, sources } = withoutHalfwayStates(decodeUnits(units, budget), false);
  return [table, carriedOver(notes, sources)];
}

export function trieMachine<Value>(trie: Trie<Value>): [Table, Annotations<Value>] {
  if (typeof trie?.longestPrefixOf !== 'function') throw wrongArgument('the trie', 'a Trie', trie);
  const { states } = trie.view();
  const budget = new Budget(Infinity);
  const builder = new TableBuilder(budget);
  for (const { edges, isWord } of states) {
    const state = builder.addState(isWord);
    for (const { label, to } of edges) builder.addEdge(state, label.charCodeAt(0), to);
  }
  const names = states.map(({ prefix }) => prefix || 'ε');
  const values = states.map(({ prefix, isWord }) => (isWord ? trie.get(prefix) : undefined));
  const outputs = values.some((value) => value !== undefined) ? values : undefined;
  return decoded(builder, { nameOf: (state) => names[state], outputs }, budget);
}

export function suffixMachine(index: SuffixAutomaton, budget: Budget): [Table, Annotations<never>] {
  if (typeof index?.distinctSubstrings !== 'function')
    throw wrongArgument('the index', 'a SuffixAutomaton', index);
  budget.checkStates(index.stateCount);
  const { states, transitions } = index.view({ maxSize: Infinity });
  const builder = new TableBuilder(budget);
  for (const { isFinal } of states) builder.addState(isFinal);
  for (const { from, label, to } of transitions) builder.addEdge(from, label.charCodeAt(0), to);
  return decoded(builder, { nameOf: String }, budget);
}
