/**
 * The public classes `Dfa` and `Nfa`. Each has methods that return the other, so they share a file. Their algorithms
 * are in the folders beside it.
 */
import { checkList, checkOptions, checkString, describeValue, wrongArgument } from '../core/arguments.ts';
import { ArgumentError } from '../core/errors.ts';
import { mergeBisimilar } from './minimization/bisimulation.ts';
import { minimizeBy, type MinimizeOptions } from './minimization/minimizations.ts';
import { explore, type ExploreOptions } from './learning/explore.ts';
import { type Checked, learn } from './learning/learn.ts';
import type { MemberOptions } from './learning/oracle.ts';
import type { Keywords } from '../keywords/keywords.ts';
import type { Trie } from '../keywords/trie.ts';
import type { SuffixAutomaton } from '../substrings/suffix-automaton.ts';
import { Machine } from './machine.ts';
import { type AlphabetLike, checkCharacter, everyCharacter, readAlphabet } from './model/alphabet.ts';
import { type Annotations, jointAlphabet, namedAfter, standingFor } from './model/annotations.ts';
import { EPSILON, forEachEdge, NO_STATE, successor } from './model/automaton.ts';
import { Budget, type LimitOptions } from './model/budget.ts';
import { type MachineDescription, readDescription } from './model/description.ts';
import { mergedAnnotations } from './model/merged-states.ts';
import { PairIndex } from '../core/containers/pair-index.ts';
import { type Table, TableWriter, tabulate } from './model/table.ts';
import { areIsomorphic } from './decisions/isomorphism.ts';
import { BOTH, type Connective, EITHER, JUST_ONE, ONLY_LEFT, product } from './operations/product.ts';
import { epsilonClosure, withoutEpsilon } from './operations/epsilon.ts';
import { reverse } from './operations/reverse.ts';
import { determinize } from './operations/subsets.ts';
import { walk } from './simulation/run.ts';
import { containingTable } from './from-words/containing.ts';
import { indexMachine, type SubstringIndex, trieMachine } from './from-words/indexes.ts';
import { keywordsMachine } from './from-words/keywords.ts';
import { wordListTable } from './from-words/word-list.ts';

/** A language to learn, with either `depth` or `counterexample`. */
export interface LearnOptions extends MemberOptions, LimitOptions {
  /** The characters that words are made of. */
  readonly alphabet: AlphabetLike;
  /** Prefixes are told apart by all the suffixes of up to this length. */
  readonly depth?: number;
  /** For Angluin's L*: a word on which the hypothesis is wrong, or `undefined` if there is none. */
  readonly counterexample?: (hypothesis: Dfa<never>) => string | undefined;
}

/** A minimal DFA that was learned from examples. */
export type LearnedDfa = Dfa<never> & { readonly checked: Checked };

/** Says where a machine that is not deterministic has a choice. */
function describeChoice(machine: Machine): string {
  const { starts, offsets, symbols, classes } = machine.table;
  if (starts.length !== 1) return `it has ${starts.length} start states`;
  for (let state = 0; ; state++) {
    for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
      if (symbols[edge] !== EPSILON && (edge === offsets[state] || symbols[edge] !== symbols[edge - 1]))
        continue;
      const name = describeValue(machine.nameOf(state));
      if (symbols[edge] === EPSILON) return `state ${name} has an epsilon move`;
      return `state ${name} has two edges on ${describeValue(String.fromCodePoint(classes.setOf(symbols[edge]).min))}`;
    }
  }
}

/** A deterministic finite automaton. It may be partial, and its states may carry output labels. */
export class Dfa<Output = unknown> extends Machine<Output> {
  /** The machine that a description gives. Throws `ArgumentError` if it is malformed or not deterministic. */
  static from(description: MachineDescription): Dfa<never> {
    const { table, notes } = readDescription(description);
    const dfa = new Dfa(table, notes);
    if (!table.isDeterministic)
      throw new ArgumentError(`the machine is not deterministic: ${describeChoice(dfa)}`);
    return dfa;
  }

  /** The minimal machine that accepts exactly these words, which may come in any order. */
  static fromWords(words: Iterable<string>, options?: LimitOptions): Dfa<never> {
    return new Dfa(wordListTable(words, 'code-points', Budget.of(options)));
  }

  /** The complete machine for the strings that contain `word`. For n characters it has n + 1 states. */
  static containing(
    word: string,
    options: LimitOptions & { readonly alphabet?: AlphabetLike } = {},
  ): Dfa<never> {
    checkOptions(options, ['alphabet', 'maxStates']);
    const alphabet = options.alphabet === undefined ? undefined : readAlphabet(options.alphabet);
    const budget = new Budget(options.maxStates);
    return new Dfa(containingTable(checkString('word', word), alphabet ?? everyCharacter(), budget), {
      alphabet,
    });
  }

  /** The machine of all the states that a step function reaches. Throws `LimitError` if there is no end to them. */
  static explore<State, Output = never>(options: ExploreOptions<State, Output>): Dfa<Output> {
    const { table, notes } = explore(options);
    return new Dfa(table, notes);
  }

  /** The minimal machine that fits a predicate, as far as its `checked` says. */
  static learn(options: LearnOptions): LearnedDfa {
    return learn(options, (table, notes) => new Dfa(table, notes));
  }

  /** The trie as a machine that accepts its words. States are named by their prefixes, and values become outputs. */
  static fromTrie<Value>(trie: Trie<Value>): Dfa<Value> {
    return new Dfa(...trieMachine(trie));
  }

  /**
   * The Aho-Corasick machine with its links resolved, which accepts the texts that end with a hit. The output of
   * such a text is the index of the longest keyword there. `ignoreCase` and `wholeWord` apply, and `match` does not.
   */
  static fromKeywords(keywords: Keywords, options?: LimitOptions): Dfa<number> {
    return new Dfa(...keywordsMachine(keywords, Budget.of(options)));
  }

  /** The suffix automaton as a machine that accepts the suffixes of its text. States are named by their ids. */
  static fromSuffixAutomaton(index: SuffixAutomaton, options?: LimitOptions): Dfa<never> {
    return Dfa.fromIndex(index, options);
  }

  /**
   * Any machine of `nerode/substrings`. A suffix automaton, trie, tree or compact DAWG gives a DFA for the suffixes
   * of its text, a subsequence automaton for the subsequences, and a palindromic tree for the palindromes.
   */
  static fromIndex(index: SubstringIndex, options?: LimitOptions): Dfa<never> {
    return new Dfa(...indexMachine(index, Budget.of(options)));
  }

  /** The start state. */
  get start(): number {
    return this.table.starts[0];
  }

  /** Where one character leads from `state`, or `undefined` if there is no such edge. */
  step(state: number, char: string): number | undefined {
    const symbol = this.table.classes.classOf(checkCharacter('char', char));
    const target = successor(this.table, this.checkState(state), symbol);
    return target === NO_STATE ? undefined : target;
  }

  /** The label of the state that `word` leads to, if there is one. */
  output(word: string): Output | undefined {
    const state = walk(this.table, checkString('word', word), 'code-points');
    return state === NO_STATE ? undefined : this.notes.outputs?.[state];
  }

  /**
   * The smallest machine with the same language and outputs, whatever the algorithm. It has no dead state, unless
   * the start is one. States are numbered breadth first, so equivalent machines get the same numbers.
   */
  minimize(options: MinimizeOptions = {}): Dfa<Output> {
    const { table, stateOf } = minimizeBy(this.table, this.notes.outputs, options);
    return new Dfa(table, mergedAnnotations(this.notes, stateOf, table.stateCount));
  }

  /** Whether the reachable parts of the two machines differ only in the names and numbers of their states. */
  isIsomorphicTo(other: Dfa): boolean {
    const theirs = checkDfa(other).notes.outputs;
    const ours = this.notes.outputs;
    return areIsomorphic(
      [this.table, other.table],
      (p, q) => ours?.[p] === theirs?.[q] || Object.is(ours?.[p], theirs?.[q]),
    );
  }

  /** The complete machine that accepts the other words over the alphabet. It has no outputs. */
  complement(options?: LimitOptions): Dfa<never> {
    const { table, notes } = this.complete(options);
    const accepting = table.accepting.map((flag) => flag ^ 1);
    return new Dfa(table.with({ accepting }), { ...notes, outputs: undefined });
  }

  /** The product machine for the words that both accept. A state's origin is its pair, and its name `(p,q)`. */
  intersect(other: Dfa, options?: LimitOptions): Dfa<never> {
    return this.product(other, BOTH, options);
  }

  /** The product machine for the words that either accepts. A side that has run out of edges is -1, or `∅`. */
  union(other: Dfa, options?: LimitOptions): Dfa<never> {
    return this.product(other, EITHER, options);
  }

  /** The product machine for the words that this accepts and `other` does not. */
  minus(other: Dfa, options?: LimitOptions): Dfa<never> {
    return this.product(other, ONLY_LEFT, options);
  }

  /** The product machine for the words that exactly one of the two accepts. */
  symmetricDifference(other: Dfa, options?: LimitOptions): Dfa<never> {
    return this.product(other, JUST_ONE, options);
  }

  /** The same states with every edge turned round, which accept the words read backwards. */
  reverse(): Nfa {
    return this.toNfa().reverse();
  }

  /** The same states and edges, without outputs. */
  toNfa(): Nfa {
    return new Nfa(this.table, { ...this.notes, outputs: undefined });
  }

  /** @internal */
  protected override derive(table: Table, notes: Annotations<Output>): this {
    return new Dfa(table, notes) as this;
  }

  private product(other: Dfa, accepts: Connective, options?: LimitOptions): Dfa<never> {
    const pairs = new PairIndex();
    const { table, sources } = tabulate(
      product([this.table, checkDfa(other).table], accepts, Budget.of(options), pairs),
    );
    const originOf = (state: number): number[] => [pairs.left(sources[state]), pairs.right(sources[state])];
    const sideName = (state: number, side: number): string =>
      state === NO_STATE ? '∅' : (side === 0 ? this : other).nameOf(state);
    return new Dfa(table, {
      alphabet: jointAlphabet(this.alphabet, other.alphabet),
      ...namedAfter([this.notes, other.notes], (state) => `(${originOf(state).map(sideName)})`),
      originOf,
    });
  }
}

function checkDfa(value: Dfa): Dfa {
  if (!(value instanceof Dfa)) throw wrongArgument('the other machine', 'a Dfa', value);
  return value;
}

/** A nondeterministic finite automaton, which may have epsilon moves and several start states. */
export class Nfa extends Machine<never> {
  /** The machine that a description gives. Throws `ArgumentError`, naming the place, if it is malformed. */
  static from(description: MachineDescription): Nfa {
    const { table, notes } = readDescription(description);
    return new Nfa(table, notes);
  }

  /** Whether any move reads nothing. */
  get hasEpsilon(): boolean {
    return this.table.hasEpsilon;
  }

  /** The given states and all that epsilon moves reach from them, ascending. */
  epsilonClosure(states: Iterable<number>): number[] {
    return epsilonClosure(
      this.table,
      Array.from(checkList('states', states), (state) => this.checkState(state)),
    );
  }

  /** The same states without epsilon moves. Some may no longer be reachable, and `trim` drops those. */
  removeEpsilon(options?: LimitOptions): Nfa {
    const free = withoutEpsilon(this.table, Budget.of(options));
    const writer = new TableWriter();
    for (let state = 0; state < this.stateCount; state++) {
      forEachEdge(free, state, (symbol, target) => writer.add(symbol, target));
      writer.endState(free.isAccepting(state));
    }
    return new Nfa(writer.finish(free.classes, free.starts), this.notes);
  }

  /** The same states with every edge turned round, which accept the words read backwards. */
  reverse(): Nfa {
    return new Nfa(reverse(this.table), this.notes);
  }

  /** The subset construction, on the sets that can be reached. A state's origin is its set, and its name `{p,q}`. */
  determinize(options?: LimitOptions): Dfa<never> {
    const { table, sets } = determinize(this.table, Budget.of(options));
    return new Dfa(
      table,
      standingFor(this.notes, (state) => sets.membersOf(state)),
    );
  }

  /** The quotient by bisimilarity. It has the same language, and a state's origin is its class. */
  mergeBisimilar(options?: LimitOptions): Nfa {
    const { table, stateOf } = mergeBisimilar(this.table, Budget.of(options));
    return new Nfa(table, mergedAnnotations(this.notes, stateOf, table.stateCount));
  }

  /** @internal */
  protected override derive(table: Table, notes: Annotations<never>): this {
    return new Nfa(table, notes) as this;
  }
}
