/** The alphabet of a step function or a predicate, as a list of characters. */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { CharSet } from '../../core/char-set.ts';
import { type AlphabetLike, readAlphabet } from '../model/alphabet.ts';
import { type Table, TableWriter } from '../model/table.ts';

/** An alphabet for code that is called with one character at a time. Letters are numbered in order of their codes. */
export class Letters {
  readonly set: CharSet;
  readonly chars: readonly string[];
  readonly classes: AlphabetClasses;
  /** The symbol of each letter. */
  readonly symbols: readonly number[];

  constructor(alphabet: AlphabetLike) {
    this.set = readAlphabet(alphabet);
    const codes = [...this.set];
    this.chars = codes.map((code) => String.fromCodePoint(code));
    this.classes = new AlphabetClasses(codes.map((code) => CharSet.of(code)));
    this.symbols = codes.map((code) => this.classes.classOf(code));
  }

  /** The table that starts in state 0, and in which letter `i` leads from state `s` to `targets[s * letters + i]`. */
  tableOf(accepting: readonly boolean[], targets: readonly number[]): Table {
    const { symbols } = this;
    const writer = new TableWriter();
    accepting.forEach((isAccepting, state) => {
      symbols.forEach((symbol, letter) => writer.add(symbol, targets[state * symbols.length + letter]));
      writer.endState(isAccepting);
    });
    return writer.finish(this.classes, [0]);
  }
}
