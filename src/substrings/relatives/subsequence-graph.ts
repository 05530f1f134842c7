/** The transitions of a subsequence automaton. */
import { countAtMost } from '../../core/sorted.ts';
import { orderByKey } from '../graph/arrays.ts';

export const STUCK = -1;

function codePointsOf(text: string): Int32Array {
  const letters = new Int32Array(text.length);
  let count = 0;
  for (const character of text) letters[count++] = character.codePointAt(0)!;
  return letters.subarray(0, count);
}

/**
 * State i stands after i letters of the text, and a letter leads just past its next occurrence. A table of
 * that would take the text times the alphabet, so each letter keeps only the list of the states that it enters.
 */
export class SubsequenceGraph {
  /** The code points of the text. */
  readonly letters: Int32Array;
  /** The different letters, in the order that `<` gives their strings. */
  readonly alphabet: readonly number[];
  private readonly statesOf = new Map<number, Int32Array>();

  constructor(text: string) {
    const letters = (this.letters = codePointsOf(text));
    const states = orderByKey(letters).map((place) => place + 1);
    for (let begin = 0, end = 0; begin < states.length; begin = end) {
      const letter = letters[states[begin] - 1];
      while (end < states.length && letters[states[end] - 1] === letter) end++;
      this.statesOf.set(letter, states.subarray(begin, end));
    }
    const characters = Array.from(this.statesOf.keys(), (letter) => String.fromCodePoint(letter));
    this.alphabet = characters.sort().map((character) => character.codePointAt(0)!);
  }

  get stateCount(): number {
    return this.letters.length + 1;
  }

  /** Each letter has an edge out of every state before its last occurrence. */
  get edgeCount(): number {
    return this.alphabet.reduce((sum, letter) => sum + this.statesOf.get(letter)!.at(-1)!, 0);
  }

  /** What every edge into a state reads. */
  characterInto(state: number): string {
    return String.fromCodePoint(this.letters[state - 1]);
  }

  next(state: number, letter: number): number {
    const states = this.statesOf.get(letter);
    return states?.[countAtMost(states, state)] ?? STUCK;
  }

  accepts(word: string): boolean {
    let state = 0;
    for (const character of word)
      if ((state = this.next(state, character.codePointAt(0)!)) === STUCK) return false;
    return true;
  }
}
