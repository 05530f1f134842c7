/**
 * Angluin's L*. An observation table has a row for each state's prefix and for each of those with a letter added,
 * and a column for each suffix. As Rivest and Schapire showed, a binary search finds in any counterexample one
 * suffix that splits a row from its state, so the states' rows stay distinct and the table stays consistent.
 */
import { describeValue } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import type { Budget } from '../model/budget.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { Table } from '../model/table.ts';
import type { Letters } from './letters.ts';
import { contradiction, type Oracle } from './oracle.ts';

interface Row {
  readonly prefix: string;
  readonly isMember: boolean;
  /** Rows with the same answers so far have the same number here. */
  answers: number;
}

const NO_ANSWERS = -1;
const ROW_CELLS = 24;
const ANSWER_CELLS = 4;

export class ObservationTable {
  private readonly letters: Letters;
  private readonly oracle: Oracle;
  private readonly budget: Budget;
  private readonly letterOf: ReadonlyMap<string, number>;
  /** The columns after that of the empty word. */
  private readonly suffixes: string[] = [];
  /** A trie of the rows' answers. */
  private readonly answers = new PairIndex();
  /** The row of the empty word, and then one for each state and letter. */
  private readonly rows: Row[] = [];
  private readonly states: Row[];
  private targets: number[] = [];

  constructor(letters: Letters, oracle: Oracle, budget: Budget) {
    this.letters = letters;
    this.oracle = oracle;
    this.budget = budget;
    this.letterOf = new Map(letters.chars.map((char, letter) => [char, letter]));
    this.states = [this.addRow('')];
    this.close();
  }

  hypothesis(): Table {
    return this.letters.tableOf(
      this.states.map((row) => row.isMember),
      this.targets,
    );
  }

  /** Adds states until the hypothesis is right about `word`. */
  learnFrom(word: string): void {
    const chars = [...word];
    if (!chars.every((char) => this.letterOf.has(char))) {
      throw new ArgumentError(
        `the counterexample ${describeValue(word)} has a character that is not in the alphabet`,
      );
    }
    const isMember = this.oracle.ask(word);
    this.oracle.confirm(word, isMember);
    let path = this.pathOf(chars);
    if (path.at(-1)!.isMember === isMember) {
      const verdict = isMember ? 'accept' : 'reject';
      throw new ArgumentError(
        `the counterexample ${describeValue(word)} contradicts member: the hypothesis and member both ${verdict} it`,
      );
    }
    for (; path.at(-1)!.isMember !== isMember; path = this.pathOf(chars)) {
      // With the first i letters replaced by their state's prefix, the answer is right at `low` and wrong at `high`.
      let [low, high] = [0, chars.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (this.oracle.ask(path[middle].prefix + chars.slice(middle).join('')) === isMember) low = middle;
        else high = middle;
      }
      const suffix = chars.slice(high).join('');
      const stateCount = this.states.length;
      this.addColumn(suffix);
      if (this.states.length > stateCount) continue;
      // The column should have split the rows at `low` and `high`, so one was answered both ways.
      const hasFlipped = this.answers.right(path[high].answers) === Number(isMember);
      throw contradiction((hasFlipped ? path[high].prefix : path[low].prefix + chars[low]) + suffix);
    }
  }

  private pathOf(chars: readonly string[]): Row[] {
    let state = 0;
    const step = (char: string): Row =>
      this.states[(state = this.targets[state * this.letterOf.size + this.letterOf.get(char)!])];
    return [this.states[0], ...chars.map(step)];
  }

  private addRow(prefix: string): Row {
    const isMember = this.oracle.ask(prefix);
    this.oracle.confirm(prefix, isMember);
    const row = { prefix, isMember, answers: this.answers.idOf(NO_ANSWERS, Number(isMember)) };
    for (const suffix of this.suffixes) this.fill(row, suffix);
    this.budget.hold(ROW_CELLS);
    this.rows.push(row);
    return row;
  }

  private addColumn(suffix: string): void {
    this.suffixes.push(suffix);
    for (const row of this.rows) this.fill(row, suffix);
    this.close();
  }

  private fill(row: Row, suffix: string): void {
    const known = this.answers.size;
    row.answers = this.answers.idOf(row.answers, Number(this.oracle.ask(row.prefix + suffix)));
    this.budget.hold(ANSWER_CELLS * (this.answers.size - known));
  }

  /** Makes a state of each row that matches none. */
  private close(): void {
    const { states, rows } = this;
    const { chars } = this.letters;
    const stateOf = new Map(states.map((row, state) => [row.answers, state]));
    this.targets = [];
    for (const { prefix } of states) {
      for (const char of chars) {
        const row = rows[1 + this.targets.length] ?? this.addRow(prefix + char);
        if (!stateOf.has(row.answers)) stateOf.set(row.answers, states.push(row) - 1);
        this.budget.checkStates(states.length);
        this.targets.push(stateOf.get(row.answers)!);
      }
    }
  }
}
