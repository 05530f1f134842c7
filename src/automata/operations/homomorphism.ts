/** Replacing each character of a string by a word, and the inverse of that. Both take and give automata over units. */
import { checkString, describeValue, wrongArgument } from '../../core/arguments.ts';
import { CharSet, MAX_UNIT } from '../../core/char-set.ts';
import { checkCharacter } from '../model/alphabet.ts';
import type { Automaton } from '../model/automaton.ts';
import type { Budget } from '../model/budget.ts';
import { labelledEdges } from '../model/labelled-edges.ts';
import { TableBuilder } from '../model/table-builder.ts';
import { asTable, type Table } from '../model/table.ts';
import { withoutEpsilon } from './epsilon.ts';
import { NfaRun } from '../simulation/run.ts';
import { decodeUnits, readablePart } from '../utf16/decode.ts';
import { encodeCodePoints } from '../utf16/encode.ts';
import { everyUnit, pairSetsOf } from '../utf16/surrogates.ts';

/** For each character, the word that replaces it. */
export type Substitution = Readonly<Record<string, string>> | ReadonlyMap<string, string>;

export function readSubstitution(substitution: Substitution): Map<number, string> {
  if (typeof substitution !== 'object' || substitution === null || Array.isArray(substitution)) {
    throw wrongArgument('the substitution', 'an object or a Map from characters to words', substitution);
  }
  const entries = substitution instanceof Map ? [...substitution] : Object.entries(substitution);
  return new Map(
    entries.map(([char, word]) => [
      checkCharacter('a key', char),
      checkString(`the image of ${describeValue(char)}`, word),
    ]),
  );
}

/** The characters that the images of strings over `alphabet` are made of. */
export function imageAlphabet(alphabet: CharSet, images: ReadonlyMap<number, string>): CharSet {
  const written = [...images].filter(([char]) => alphabet.has(char)).map(([, word]) => CharSet.from(word));
  return CharSet.unionOf([alphabet.minus(CharSet.from(images.keys())), ...written]);
}

function withStatesOf(table: Table, budget: Budget): TableBuilder {
  const builder = new TableBuilder(budget);
  for (let state = 0; state < table.stateCount; state++) builder.addState(table.isAccepting(state));
  return builder;
}

function addPath(
  builder: TableBuilder,
  from: number,
  labels: readonly (CharSet | number)[],
  to: number,
): void {
  if (labels.length === 0) builder.addEdge(from, null, to);
  let state = from;
  labels.forEach((label, i) =>
    builder.addEdge(state, label, (state = i + 1 < labels.length ? builder.addState() : to)),
  );
}

function unitsOf(word: string): number[] {
  return Array.from({ length: word.length }, (_, at) => word.charCodeAt(at));
}

/** Characters without an image stay as they are. */
export function image(automaton: Automaton, images: ReadonlyMap<number, string>, budget: Budget): Automaton {
  const table = readablePart(decodeUnits(asTable(automaton), budget), budget);
  const builder = withStatesOf(table, budget);
  const replaced = CharSet.from(images.keys());
  for (let state = 0; state < table.stateCount; state++) {
    for (const { chars, to } of labelledEdges(table, state)) {
      for (const char of chars!.intersect(replaced)) addPath(builder, state, unitsOf(images.get(char)!), to);
      const kept = chars!.minus(replaced);
      builder.addEdge(state, kept.intersect(everyUnit()), to);
      for (const { highs, lows } of pairSetsOf(kept)) addPath(builder, state, [highs, lows], to);
    }
  }
  return withoutEpsilon(builder.build(table.starts, MAX_UNIT), budget);
}

/** The strings over the characters that have an image, whose own image is accepted. */
export function preimage(
  automaton: Automaton,
  images: ReadonlyMap<number, string>,
  budget: Budget,
): Automaton {
  const table = asTable(automaton);
  const builder = withStatesOf(table, budget);
  const run = new NfaRun(table);
  for (const [char, word] of images) {
    const units = unitsOf(word);
    for (let state = 0; state < table.stateCount; state++) {
      budget.spend(4 * units.length);
      run.restart([state]);
      for (const unit of units) run.read(unit);
      for (const target of run.states()) builder.addEdge(state, char, target);
    }
  }
  return encodeCodePoints(builder.build(table.starts), budget);
}
