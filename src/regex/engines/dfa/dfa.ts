/**
 * A lazy DFA: each transition is built when a text first needs it, and when the cache is full it is emptied. So a
 * character costs one lookup at best, and one step of a Pike VM at worst.
 *
 * A transition that depends on a lookaround is a tree of questions, which are put to the text each time.
 */
import { FLAG_BITS, PENDING, ROW } from '../../../scan/regex/entry.ts';
import { charAfter, charBefore } from '../../program/characters.ts';
import type { Condition, Program } from '../../program/program.ts';
import type { StepBudget } from '../../program/step-budget.ts';
import { DfaAlphabet } from './alphabet.ts';
import { StateCache, UNKNOWN } from './state-cache.ts';
import { SEEKING, STARTING, startState, type State } from './state.ts';
import { Determinizer } from './determinizer.ts';

export interface DfaOptions {
  /** One for each of `program.looks`. */
  readonly conditions: readonly Condition[];
  /** Whether to find the preferred matches, one after another, or every position at which any match ends. */
  readonly ordered: boolean;
  readonly maxBytes: number;
  readonly budget: StepBudget;
}

/** The rows that a walk is using. They are carried over if it has to empty the cache. */
export interface LiveRows {
  row: number;
  matchEntry: number;
}

interface Question {
  readonly condition: Condition;
  /** The entries for no and for yes. */
  readonly outcomes: [number, number];
}

const QUESTION_BYTES = 120;
/** Building a transition costs as much as walking a few hundred, or as a backtracker spends on this many characters. */
const READS_PER_BUILD = 40;

export class LazyDfa {
  readonly program: Program;
  readonly alphabet: DfaAlphabet;
  readonly cache: StateCache;
  readonly budget: StepBudget;
  /** How many times the cache has been emptied. */
  epoch: number = 0;
  /** Whether the cache has filled up faster than it paid off. */
  isThrashing: boolean = false;
  /** The units read and the transitions built since the cache was last emptied. */
  private reads = 0;
  private builds = 0;
  private readonly conditions: readonly Condition[];
  private readonly determinizer: Determinizer;
  /** Question `i` has the number `i + 1` in an entry. */
  private questions: Question[] = [];
  /** The rows of the start states, by context and phase. */
  private readonly starts: Int32Array;

  constructor(program: Program, { conditions, ordered, maxBytes, budget }: DfaOptions) {
    this.program = program;
    this.conditions = conditions;
    this.alphabet = new DfaAlphabet(program);
    this.cache = new StateCache(this.alphabet.columnCount, maxBytes, budget.onGrowth);
    this.budget = budget;
    this.determinizer = new Determinizer(program, this.alphabet, ordered, budget);
    this.starts = new Int32Array(2 * this.alphabet.columnCount).fill(-1);
    this.cache.rowOf(startState(SEEKING, 0));
  }

  noteReads(units: number): void {
    this.reads += units;
    this.budget.spend(units);
  }

  /** The row in which a search from `at` begins. */
  startRow(text: string, at: number, anchored: boolean): number {
    const context = this.alphabet.hasContexts ? this.contextAt(text, at) : 0;
    const index = 2 * context + (anchored ? 1 : 0);
    if (this.starts[index] < 0)
      this.starts[index] = this.cache.rowOf(startState(anchored ? STARTING : SEEKING, context));
    return this.starts[index];
  }

  /** The row of a state that no transition has led to. */
  enter(state: State, live: LiveRows): number {
    if (this.cache.isFull) this.clear(live);
    return this.cache.rowOf(state);
  }

  /** The entry for `column` from `from.row` at position `at`, which is never pending. It may move the rows. */
  resolve(from: LiveRows, column: number, text: string, at: number): number {
    let entry = this.cache.table[(from.row >> 2) + column];
    while (entry & PENDING && entry !== UNKNOWN) {
      this.budget.spend(1);
      const { condition, outcomes } = this.questions[(entry >> FLAG_BITS) - 1];
      entry = outcomes[condition.holds(text, at) ? 1 : 0];
    }
    if (entry !== UNKNOWN) return entry;
    if (this.cache.isFull) this.clear(from);
    return this.build(from.row, column, text, at);
  }

  private contextAt(text: string, at: number): number {
    const { alphabet, program } = this;
    const behind = program.backward
      ? charAfter(text, at, program.unicode)
      : charBefore(text, at, program.unicode);
    return alphabet.contexts[alphabet.columnOf(behind)];
  }

  private build(row: number, column: number, text: string, at: number): number {
    const { cache } = this;
    this.builds++;
    let answers: Map<Condition, boolean> | undefined;
    const { target, flags } = this.determinizer.step(cache.stateAt(row), column, (index) => {
      const condition = this.conditions[index];
      const holds = (answers ??= new Map()).get(condition) ?? condition.holds(text, at);
      answers.set(condition, holds);
      return holds;
    });
    const entry = cache.rowOf(target) | flags;
    this.record((row >> 2) + column, answers ?? [], entry);
    return entry;
  }

  /** The same answers always lead to the same next question, so each path only extends the tree in the cell. */
  private record(cell: number, answers: Iterable<[Condition, boolean]>, entry: number): void {
    let holder: Int32Array | number[] = this.cache.table;
    let index = cell;
    for (const [condition, holds] of answers) {
      if (holder[index] === UNKNOWN) {
        holder[index] =
          (this.questions.push({ condition, outcomes: [UNKNOWN, UNKNOWN] }) << FLAG_BITS) | PENDING;
        this.cache.charge(QUESTION_BYTES);
      }
      holder = this.questions[(holder[index] >> FLAG_BITS) - 1].outcomes;
      index = Number(holds);
    }
    holder[index] = entry;
  }

  /** Gives `live` the rows of the states that it had before the cache was emptied. */
  restore(live: LiveRows, state: State, matchState: State): void {
    live.row = this.cache.rowOf(state);
    live.matchEntry = this.cache.rowOf(matchState) | (live.matchEntry & ~ROW);
  }

  private clear(live: LiveRows): void {
    const { cache } = this;
    const [state, matchState] = [cache.stateAt(live.row), cache.stateAt(live.matchEntry)];
    this.isThrashing = this.reads < READS_PER_BUILD * this.builds;
    this.reads = this.builds = 0;
    this.epoch++;
    this.questions = [];
    this.starts.fill(-1);
    cache.clear();
    this.restore(live, state, matchState);
  }
}
