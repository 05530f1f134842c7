/** The ways from a node of the choice graph to the next character, with the condition under which each is tried. */
import { PairIndex } from '../../core/containers/pair-index.ts';
import type { WorkLimit } from '../work-limit.ts';
import { FALSE, type Formula, TRUE } from './bdd.ts';
import { CERTAINLY, type Conditions, type Place, POSSIBLY } from './conditions.ts';
import type { ChoiceNode } from './graph.ts';
import type { LetterTable } from './letters.ts';

/**
 * How much of a path's condition is kept. Less of it gives a smaller automaton with more paths, and so an upper bound.
 * - `next-letter`: only what assertions ask of the next letter.
 * - `assertions`: all that they ask.
 * - `priorities`: also that every preferred choice fails.
 */
export type Precision = 'next-letter' | 'assertions' | 'priorities';

export interface Move {
  /** A character node, or a lookbehind whose paths are followed. */
  readonly node: ChoiceNode;
  readonly condition: Formula;
  /** The number of ways to get there. */
  readonly count: number;
}

const NO_MOVES: readonly Move[] = [];

export class MoveTable {
  private readonly keys = new PairIndex();
  private readonly known: (readonly Move[])[] = [];
  private readonly conditions: Conditions;
  private readonly letters: LetterTable;
  private readonly precision: Precision;
  private readonly work: WorkLimit;

  constructor(conditions: Conditions, letters: LetterTable, precision: Precision, work: WorkLimit) {
    this.conditions = conditions;
    this.letters = letters;
    this.precision = precision;
    this.work = work;
  }

  from(node: ChoiceNode, place: Place): readonly Move[] {
    if (!this.letters.has(node.first, this.conditions.letterAt(place))) return NO_MOVES;
    if (node.kind === 'char' || node.kind === 'char-behind') return [{ node, condition: TRUE, count: 1 }];
    if (node.kind === 'accept' || node.kind === 'unknown')
      return node.next ? this.from(node.next, place) : NO_MOVES;
    const id = this.keys.idOf(node.id, place);
    if (id < this.known.length) return this.known[id];
    this.known.push(NO_MOVES);
    const moves = node.kind === 'look' ? this.fromLook(node, place) : this.fromChoice(node, place);
    this.work.spend(2 + node.options.length / 2 + moves.length);
    return (this.known[id] = moves);
  }

  private fromLook(node: ChoiceNode, place: Place): readonly Move[] {
    const passes = this.conditions.passes(node, POSSIBLY, place);
    const isForgotten = this.precision === 'next-letter' && passes !== FALSE;
    const after = this.under(isForgotten ? TRUE : passes, node.next!, place);
    if (node.follows === 'behind') return [{ node, condition: TRUE, count: 1 }, ...after];
    return node.follows === 'ahead' ? [...this.from(node.body!, place), ...after] : after;
  }

  private fromChoice({ options }: ChoiceNode, place: Place): readonly Move[] {
    const { bdd } = this.conditions;
    const moves: Move[] = [];
    let earlierFail = TRUE;
    for (let i = 0; i < options.length && earlierFail !== FALSE; i++) {
      for (const move of this.under(earlierFail, options[i], place)) moves.push(move);
      if (this.precision !== 'priorities' || i === options.length - 1) continue;
      earlierFail = bdd.and(earlierFail, bdd.not(this.conditions.succeeds(options[i], CERTAINLY, place)));
    }
    return moves.length < 2 ? moves : merged(moves);
  }

  private under(condition: Formula, node: ChoiceNode, place: Place): readonly Move[] {
    if (condition === FALSE) return NO_MOVES;
    const moves = this.from(node, place);
    if (condition === TRUE || moves.length === 0) return moves;
    return moves
      .map((move) => ({ ...move, condition: this.conditions.bdd.and(condition, move.condition) }))
      .filter((move) => move.condition !== FALSE);
  }
}

/** Adds up equal moves, of which `(|)(|)(|)a` has exponentially many. */
function merged(moves: Move[]): Move[] {
  moves.sort((a, b) => a.node.id - b.node.id || a.condition - b.condition);
  const result: Move[] = [];
  for (const move of moves) {
    const last = result.at(-1);
    if (last?.node !== move.node || last.condition !== move.condition) result.push(move);
    else result[result.length - 1] = { ...move, count: last.count + move.count };
  }
  return result;
}
