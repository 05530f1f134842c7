/** What every stage of the Pattern view takes and gives. */
import type { Construction, Machine } from 'nerode/automata';
import { clipped, listed } from '../../wording.ts';
import type { Sketch } from '../figure.ts';
import type { Source } from '../source.ts';
import type { Step } from '../step.ts';

export type Stage = 'nfa' | 'dfa' | 'minimal' | 'determinize' | 'minimize' | 'eliminate';

export interface PatternRequest {
  readonly source: Source;
  readonly construction: Construction;
  readonly stage: Stage;
  readonly word: string;
  readonly step: number;
}

export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The rows from this one on are yet to be found. They keep their room, so that nothing moves. */
  readonly rowsFound?: number;
  /** The cell that the step has filled. */
  readonly lit?: readonly [row: number, column: number];
  /** For each row, the colour that its states have in the picture. */
  readonly colours?: readonly number[];
}

export interface Staging {
  readonly sketches: readonly Sketch[];
  readonly step?: Step;
  /** The letters of the word, of which `step.index` have been read. */
  readonly letters?: readonly string[];
  readonly table?: Table;
}

const LONGEST_NAME = 80;

export function showSet(machine: Machine, states: readonly number[]): string {
  return states.length === 0
    ? '∅'
    : `{${listed(states.map((id) => clipped(machine.nameOf(id), LONGEST_NAME)))}}`;
}

/** Stands in for the steps of an algorithm on a machine that cannot be drawn. */
export function tooLargeToStep(sketch: Sketch): Staging {
  const caption = 'The steps are shown for machines that are small enough to draw.';
  return { sketches: [sketch], step: { index: 0, count: 1, caption } };
}
