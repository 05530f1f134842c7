/**
 * Walks the Levenshtein automaton of a word against a trie, and leaves each branch as soon as the automaton dies.
 *
 * A state is one row of the table of edit distances: for each prefix of the word, its distance from the text read
 * so far. Only the band of prefixes whose length is within `maxEdits` of the text's can matter.
 */
import { IntList } from '../core/containers/int-list.ts';
import { isHighSurrogate, isLowSurrogate, joinSurrogates } from '../core/utf16.ts';

/** A word of a trie, and its Levenshtein distance from the word that was asked for. */
export interface NearWord {
  word: string;
  edits: number;
}

interface Branch {
  readonly units: readonly number[];
  readonly children: readonly Branch[];
  readonly unitBits: number;
  readonly isWord: boolean;
}

interface LevenshteinState {
  /** How many characters have been read. */
  readonly depth: number;
  /** The distances of the prefixes from the length `max(0, depth - maxEdits)` on. */
  readonly band: readonly number[];
  /** A bit, modulo 32, for each unit that may keep the automaton alive. Once all edits are spent, few do. */
  readonly viable: number;
  /** The next states that are known, by the number of a character. `null` is the dead state. */
  readonly next: (LevenshteinState | null | undefined)[];
}

/** Its states are made when first reached. All characters that the word lacks lead to the same one. */
class LevenshteinAutomaton {
  readonly start: LevenshteinState;
  /** The word's characters are numbered from 1. */
  private readonly numbers = new IntList();
  private count = 0;
  private readonly word: readonly number[];
  private readonly bits: readonly number[];
  private readonly maxEdits: number;

  constructor(word: string, maxEdits: number) {
    this.word = Array.from(word, (text) => {
      const char = text.codePointAt(0)!;
      if (this.numbers.get(char) === 0) this.numbers.set(char, ++this.count);
      return this.numbers.get(char);
    });
    this.bits = Array.from(word, (text) => 1 << text.charCodeAt(0));
    this.maxEdits = maxEdits;
    const band = Array.from({ length: Math.min(this.word.length, maxEdits) + 1 }, (_, length) => length);
    this.start = { depth: 0, band, viable: -1, next: [] };
  }

  step(state: LevenshteinState, char: number): LevenshteinState | null {
    const number = this.numbers.get(char);
    const known = state.next[number];
    return known === undefined ? (state.next[number] = this.advance(state, number)) : known;
  }

  /** The distance from the whole word, if that is within the band. */
  editsAt({ depth, band }: LevenshteinState): number {
    const place = this.word.length - Math.max(0, depth - this.maxEdits);
    return place < band.length ? band[place] : Infinity;
  }

  private advance({ depth, band }: LevenshteinState, number: number): LevenshteinState | null {
    const { word, maxEdits } = this;
    const firstBefore = Math.max(0, depth - maxEdits);
    const last = Math.min(word.length, depth + 1 + maxEdits);
    const next: number[] = [];
    let least = Infinity;
    let viable = 0;
    for (let length = Math.max(0, depth + 1 - maxEdits), edits = maxEdits; length <= last; length++) {
      const place = length - firstBefore;
      edits++;
      if (place < band.length) edits = Math.min(edits, band[place] + 1);
      if (place > 0) edits = Math.min(edits, band[place - 1] + (word[length - 1] === number ? 0 : 1));
      least = Math.min(least, edits);
      if (edits === maxEdits && length < word.length) viable |= this.bits[length];
      next.push(edits);
    }
    if (least > maxEdits) return null;
    return { depth: depth + 1, band: next, viable: least < maxEdits ? -1 : viable, next: [] };
  }
}

/** A node that is still to be visited. After a high surrogate, `state` is the one before it. */
interface Visit {
  readonly node: Branch;
  readonly unit: number;
  readonly state: LevenshteinState;
  readonly parent: Visit | undefined;
}

function wordAt(visit: Visit): string {
  let word = '';
  for (let at = visit; at.parent !== undefined; at = at.parent) word = String.fromCharCode(at.unit) + word;
  return word;
}

export function nearWords(root: Branch, word: string, maxEdits: number): NearWord[] {
  const automaton = new LevenshteinAutomaton(word, maxEdits);
  const found: NearWord[] = [];
  const pending: Visit[] = [{ node: root, unit: 0, state: automaton.start, parent: undefined }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const { units, unitBits, children, isWord } = visit.node;
    const isHalf = isHighSurrogate(visit.unit);
    const state = isHalf ? automaton.step(visit.state, visit.unit) : visit.state;
    const edits = isWord && state !== null ? automaton.editsAt(state) : Infinity;
    if (edits <= maxEdits) found.push({ word: wordAt(visit), edits });
    const viable = isHalf ? -1 : visit.state.viable;
    if ((viable & unitBits) === 0) continue;
    for (let i = units.length - 1; i >= 0; i--) {
      const unit = units[i];
      if ((viable & (1 << unit)) === 0) continue;
      let next = state;
      if (isHalf && isLowSurrogate(unit))
        next = automaton.step(visit.state, joinSurrogates(visit.unit, unit));
      else if (state !== null && !isHighSurrogate(unit)) next = automaton.step(state, unit);
      if (next !== null) pending.push({ node: children[i], unit, state: next, parent: visit });
    }
  }
  return found.sort((a, b) => a.edits - b.edits);
}
