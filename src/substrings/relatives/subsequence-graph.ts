import { countAtMost } from '../../core/sorted.ts';

export const STUCK = -1;

/**
 * State i stands after i characters of the text, and a character leads just past its next occurrence. A table
 * of that would take the text times the alphabet, so each character keeps only the list of its states.
 */
export class SubsequenceGraph {
  /** The character that enters each state. Entry 0 is empty. */
  readonly characters: readonly string[];
  /** The characters of the text, in the order of `<`. */
  readonly alphabet: readonly string[];
  private readonly statesOf = new Map<string, number[]>();

  constructor(text: string) {
    this.characters = ['', ...text];
    for (let state = 1; state < this.characters.length; state++) {
      const states = this.statesOf.get(this.characters[state]);
      if (states) states.push(state);
      else this.statesOf.set(this.characters[state], [state]);
    }
    this.alphabet = [...this.statesOf.keys()].sort();
  }

  get stateCount(): number {
    return this.characters.length;
  }

  /** Each character has an edge out of every state before its last occurrence. */
  get edgeCount(): number {
    return this.alphabet.reduce((sum, character) => sum + this.statesOf.get(character)!.at(-1)!, 0);
  }

  next(state: number, character: string): number {
    const states = this.statesOf.get(character);
    return states?.[countAtMost(states, state)] ?? STUCK;
  }

  accepts(characters: Iterable<string>): boolean {
    let state = 0;
    for (const character of characters) if ((state = this.next(state, character)) === STUCK) return false;
    return true;
  }
}
