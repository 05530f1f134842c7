/** The plain ways to run an automaton on a word: a walk for a DFA, and a list of active states for an NFA. */
import { MAX_UNIT } from '../../core/char-set.ts';
import { type Automaton, NO_STATE, seekEdge, successor } from '../model/automaton.ts';
import { Table } from '../model/table.ts';
import { IntList, Marks } from '../../core/containers/int-list.ts';
import { closeUnderEpsilon, withEpsilonRestored } from '../operations/epsilon.ts';

/** How a string is cut into characters. */
export type Reading = 'code-points' | 'units';

const ASCII_SIZE = 128;

/** The states that an automaton can be in as it reads. */
export class NfaRun {
  private readonly automaton: Automaton;
  private readonly mayHaveEpsilon: boolean;
  private readonly asciiSymbols: Int32Array;
  private readonly marks = new Marks();
  private current = new IntList();
  private spare = new IntList();

  constructor(automaton: Automaton) {
    this.automaton = withEpsilonRestored(automaton);
    this.mayHaveEpsilon = !(this.automaton instanceof Table) || this.automaton.hasEpsilon;
    this.asciiSymbols = this.automaton.classes.fill(new Int32Array(ASCII_SIZE));
    this.restart();
  }

  /** The active states, in no order. A caller may replace them by another set that is closed under epsilon. */
  get active(): IntList {
    return this.current;
  }

  get isAccepting(): boolean {
    const { values, length } = this.current;
    for (let i = 0; i < length; i++) if (this.automaton.isAccepting(values[i])) return true;
    return false;
  }

  /** Ascending. */
  states(): number[] {
    return Array.from(this.current.toArray().sort());
  }

  restart(starts: readonly number[] = this.automaton.starts): void {
    this.current.length = 0;
    this.marks.clear();
    for (const start of starts) if (this.marks.add(start)) this.current.push(start);
    closeUnderEpsilon(this.automaton, this.current, 0, this.marks);
  }

  symbolOf(char: number): number {
    return char < ASCII_SIZE ? this.asciiSymbols[char] : this.automaton.classes.classOf(char);
  }

  read(char: number): void {
    const { automaton, marks, current, spare: next } = this;
    const symbol = this.symbolOf(char);
    next.length = 0;
    marks.clear();
    for (let i = 0; i < current.length; i++) {
      let edge = seekEdge(automaton, current.values[i], symbol);
      const end = automaton.endEdge(current.values[i]);
      const { symbols, targets } = automaton;
      for (; edge < end && symbols[edge] === symbol; edge++) {
        if (marks.add(targets[edge])) next.push(targets[edge]);
      }
    }
    if (this.mayHaveEpsilon) closeUnderEpsilon(automaton, next, 0, marks);
    this.current = next;
    this.spare = current;
  }
}

/** The state in which a deterministic automaton ends, or `NO_STATE`. */
export function walk(automaton: Automaton, word: string, reading: Reading): number {
  let state = automaton.starts[0];
  for (let at = 0; at < word.length && state !== NO_STATE; at++) {
    const char = reading === 'units' ? word.charCodeAt(at) : word.codePointAt(at)!;
    if (char > MAX_UNIT) at++;
    state = successor(automaton, state, automaton.classes.classOf(char));
  }
  return state;
}
