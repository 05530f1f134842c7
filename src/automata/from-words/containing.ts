/** The DFA for the strings that contain one word. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { describeValue } from '../../core/arguments.ts';
import { CharSet } from '../../core/char-set.ts';
import { ArgumentError } from '../../core/errors.ts';
import type { Budget } from '../model/budget.ts';
import { type Table, TableWriter } from '../model/table.ts';

/**
 * The Knuth-Morris-Pratt automaton, with a last state that is never left. State `i` has just read the first `i`
 * characters of `word`, and on any but the next it does what the longest border of those would do.
 */
export function containingTable(word: string, alphabet: CharSet, budget: Budget): Table {
  const chars = Array.from(word, (char) => char.codePointAt(0)!);
  const stray = chars.find((char) => !alphabet.has(char));
  if (stray !== undefined) {
    throw new ArgumentError(
      `the alphabet lacks ${describeValue(String.fromCodePoint(stray))}, which is in the word`,
    );
  }
  const classes = new AlphabetClasses([alphabet, ...Array.from(new Set(chars), (char) => CharSet.of(char))]);
  const letters = classes.classesOf(alphabet);
  const width = classes.count;
  budget.checkStates(chars.length + 1);
  budget.hold(3 * width * chars.length);

  const rows = new Int32Array(width * (chars.length + 1)).fill(chars.length, width * chars.length);
  for (let state = 0, border = 0; state < chars.length; state++) {
    const symbol = classes.classOf(chars[state]);
    rows.copyWithin(width * state, width * border, width * (border + 1));
    border = rows[width * border + symbol];
    rows[width * state + symbol] = state + 1;
  }
  const writer = new TableWriter();
  for (let state = 0; state <= chars.length; state++) {
    for (const symbol of letters) writer.add(symbol, rows[width * state + symbol]);
    writer.endState(state === chars.length);
  }
  return writer.finish(classes, [0]);
}
