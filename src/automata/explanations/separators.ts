/** Suffixes that tell two states apart, and the triangular table in which they are shown. */
import { alignColumns } from '../../core/columns.ts';
import { showWord } from '../../syntax/labels.ts';
import { readableCharacter } from '../decisions/spelling.ts';
import type { CompleteTable } from '../minimization/complete-table.ts';
import { type MarkObserver, type Pair, tableFillingBlocks } from '../minimization/table-filling.ts';
import type { Budget } from '../model/budget.ts';

/** Two states or prefixes, by number, and a suffix that is accepted after exactly one of them. */
export interface Separator {
  /** Ascending. */
  readonly pair: readonly [number, number];
  readonly suffix: string;
}

const SEPARATOR_CELLS = 32;

/** A table with a cell for each unordered pair. */
export class PairTable {
  private readonly rows: string[][] = [];

  get([p, q]: Pair): string | undefined {
    return this.rows[q]?.[p];
  }

  set([p, q]: Pair, suffix: string, budget: Budget): void {
    budget.hold(SEPARATOR_CELLS + suffix.length);
    (this.rows[q] ??= [])[p] = suffix;
  }

  /** The lower triangle, with `=` for a pair that has no suffix. */
  lines(members: readonly number[], nameOf: (member: number) => string): string[] {
    if (members.length < 2) return [];
    const cell = (pair: Pair): string => {
      const suffix = this.get(pair);
      return suffix === undefined ? '=' : suffix === '=' ? "'='" : showWord(suffix);
    };
    const rows = members
      .slice(1)
      .map((q, i) => [nameOf(q), ...members.slice(0, i + 1).map((p) => cell([p, q]))]);
    return alignColumns([['', ...members.slice(0, -1).map(nameOf)], ...rows]);
  }
}

/** The character that stands for each letter in a word. */
export function spellingOfLetters(machine: CompleteTable): string[] {
  return Array.from({ length: machine.letterCount }, (_, letter) =>
    String.fromCodePoint(readableCharacter(machine.charsOf(letter))),
  );
}

/** Runs table filling, and spells out a shortest suffix for each pair that it marks. */
export function findSeparators(
  machine: CompleteTable,
  observe: (separator: Separator, cause: Parameters<MarkObserver>[1]) => void,
): { suffixes: PairTable; blockOf: Int32Array } {
  const letters = spellingOfLetters(machine);
  const suffixes = new PairTable();
  const blockOf = tableFillingBlocks(machine, (pair, cause) => {
    const suffix = cause === undefined ? '' : letters[cause.letter] + suffixes.get(cause.pair)!;
    suffixes.set(pair, suffix, machine.budget);
    observe({ pair, suffix }, cause);
  });
  return { suffixes, blockOf };
}
