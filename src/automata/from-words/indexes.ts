/** Tries and substring indexes as machines. Their classes are imported as types alone, so a bundle need not hold them. */
import { wrongArgument } from '../../core/arguments.ts';
import { MAX_UNIT } from '../../core/char-set.ts';
import type { Trie } from '../../keywords/trie.ts';
import type { IndexView, IndexViewOptions } from '../../substrings/view.ts';
import { type Annotations, carriedOver } from '../model/annotations.ts';
import { Budget } from '../model/budget.ts';
import { TableBuilder } from '../model/table-builder.ts';
import { type Table, tabulate } from '../model/table.ts';
import { decodeUnits, withoutHalfwayStates } from '../utf16/decode.ts';
import { readsOnlyPlain } from '../utf16/surrogates.ts';
import { wordListTable } from './word-list.ts';

/** Any machine of `nerode/substrings`. */
export interface SubstringIndex {
  readonly stateCount: number;
  readonly transitionCount: number;
  view(options?: IndexViewOptions): IndexView;
}

/** What a transition of a view costs, in cells. */
const TRANSITION_CELLS = 16;
const STEPS_PER_CHARACTER = 8;
const BY_ID: Annotations<never> = { nameOf: String };

/** From a table that reads units to a machine, which reads code points. The states keep their numbers if there are no pairs. */
function decoded<Output>(
  units: Table,
  notes: Annotations<Output>,
  budget: Budget,
): [Table, Annotations<Output>] {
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
  return decoded(builder.build([0], MAX_UNIT), { nameOf: (state) => names[state], outputs }, budget);
}

/** For a view whose labels are single characters. */
function copyOf({ states, transitions }: IndexView, budget: Budget): TableBuilder {
  const builder = new TableBuilder(budget);
  for (const { isFinal } of states) builder.addState(isFinal);
  for (const { from, label, to } of transitions) builder.addEdge(from, label.codePointAt(0)!, to);
  return builder;
}

/**
 * Spells out labels that are words. The labels into one state are suffixes of one word, so they share their states.
 * Those into leaves are all suffixes of the text, so the leaves become one, or a tree would grow quadratically.
 */
function spelledOut({ states, transitions }: IndexView, budget: Budget): [Table, Annotations<never>] {
  const builder = new TableBuilder(budget);
  const names = states.map(({ isFinal }) => String(builder.addState(isFinal)));
  const inner = new Set(transitions.map(({ from }) => from));
  const leaf = states.findIndex(({ id }) => !inner.has(id));
  /** For a state, those that are 0, 1, 2 and more units before it. */
  const approaches = states.map(({ id }) => [id]);
  for (const { from, label, to } of transitions) {
    const approach = approaches[inner.has(to) ? to : leaf];
    for (let left = approach.length; left < label.length; left++) {
      approach.push(builder.addState());
      names.push(`${approach[0]}-${left}`);
      builder.addEdge(approach[left], label.charCodeAt(label.length - left), approach[left - 1]);
    }
    builder.addEdge(from, label.charCodeAt(0), approach[label.length - 1]);
  }
  const { table, sources } = tabulate(builder.build([0], MAX_UNIT));
  return decoded(table, { nameOf: (state) => names[sources[state]] }, budget);
}

/** A transition of the tree adds a letter on both sides, which no DFA can do. So it is built from the words. */
function palindromesOf({ states }: IndexView, budget: Budget): Table {
  const words = states.map(({ longest }) => longest);
  for (const { length } of words) budget.spend(STEPS_PER_CHARACTER * length);
  return wordListTable(words, 'code-points', budget);
}

export function indexMachine(index: SubstringIndex, budget: Budget): [Table, Annotations<never>] {
  if (typeof index?.view !== 'function' || typeof index.transitionCount !== 'number')
    throw wrongArgument('the index', 'a SuffixAutomaton or one of its relatives', index);
  budget.checkStates(index.stateCount);
  budget.hold(TRANSITION_CELLS * index.transitionCount);
  const view = index.view({ maxSize: Infinity });
  switch (view.kind) {
    case 'suffix-automaton':
    case 'suffix-trie':
      return decoded(copyOf(view, budget).build([0], MAX_UNIT), BY_ID, budget);
    case 'subsequence-automaton':
      return [copyOf(view, budget).build([0]), BY_ID];
    case 'suffix-tree':
    case 'compact-dawg':
      return spelledOut(view, budget);
    case 'palindromic-tree':
      return [palindromesOf(view, budget), {}];
  }
}
