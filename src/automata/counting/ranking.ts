/** Words are in order of length, and then of their characters' codes. The rank of a word is its place, from 0. */
import { describeValue } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { NO_STATE, successor } from '../model/automaton.ts';
import { countingWeights, estimateUpTo } from './by-length.ts';
import type { CountingDfa } from './counting-dfa.ts';
import { Completions, ROW_STEPS } from './completions.ts';
import type { Meter } from './meter.ts';
import { ExactArithmetic } from './semiring.ts';

/** A search that has passed this many lengths asks whether it can arrive, if the matrix is small enough to square. */
const LENGTHS_BEFORE_DOUBT = 100_000;
const MOST_STATES_TO_SQUARE = 100;

export class Ranking {
  readonly dfa: CountingDfa;
  private readonly completions: Completions<bigint>;

  constructor(dfa: CountingDfa) {
    this.dfa = dfa;
    this.completions = new Completions(dfa, countingWeights(dfa, new ExactArithmetic()));
  }

  /** The lengths from `least` to `most` that have words, with the number of words of each. */
  *lengths(least: number, most: number, meter: Meter): Generator<[length: number, count: bigint], void> {
    for (let length = least; length <= most && !this.completions.row(length, meter).isEmpty; length++) {
      const count = this.completions.ofStart(length, meter);
      if (count !== undefined) yield [length, count];
    }
  }

  rank(word: string, meter: Meter): bigint {
    const { dfa } = this;
    const chars = dfa.charsOf(word);
    const path = this.pathOf(chars);
    if (path === undefined) throw new ArgumentError(`${describeValue(word)} has no rank: it is not accepted`);
    let rank = 0n;
    for (const [, count] of this.lengths(0, chars.length - 1, meter)) rank += count;
    chars.forEach((char, at) => {
      const row = this.completions.row(chars.length - at - 1, meter);
      for (const { first, size, target } of dfa.spansOf(path[at])) {
        if (first >= char) break;
        rank += BigInt(Math.min(size, char - first)) * (row.get(target) ?? 0n);
      }
    });
    return rank;
  }

  /** The word with this rank among those that have at least `least` characters. */
  unrank(rank: bigint, least: number, meter: Meter): string {
    let rest = rank;
    let doubtAt = least + LENGTHS_BEFORE_DOUBT;
    for (const [length, count] of this.lengths(least, Infinity, meter)) {
      if (rest < count) return this.spell(length, rest, meter);
      rest -= count;
      if (length < doubtAt) continue;
      doubtAt = Infinity;
      this.foreseeRank(rank, length, meter);
    }
    const total = rank - rest;
    const size = total === 0n ? 'there are no words' : `the last word has the rank ${total - 1n}`;
    throw new ArgumentError(`the rank ${rank} is out of range: ${size}`);
  }

  /** Where words are few for their length, as in `a*`, a rank may lie past all the lengths that can be afforded. */
  private foreseeRank(rank: bigint, reached: number, meter: Meter): void {
    if (this.dfa.table.stateCount > MOST_STATES_TO_SQUARE || meter.maxSteps === Infinity) return;
    // Both factors of two leave room to spare: for rows that are cached, and for rounding.
    const longest = BigInt(reached + Math.ceil((2 * meter.maxSteps) / ROW_STEPS));
    if (2 * estimateUpTo(this.dfa, longest, meter) < rank) meter.foresee(Infinity);
  }

  private spell(length: number, rank: bigint, meter: Meter): string {
    let word = '';
    let rest = rank;
    for (let left = length, state = this.dfa.table.starts[0]; left > 0; left--) {
      const row = this.completions.row(left - 1, meter);
      for (const { first, size, target } of this.dfa.spansOf(state)) {
        const each = row.get(target);
        if (each === undefined) continue;
        const all = size === 1 ? each : each * BigInt(size);
        if (rest >= all) {
          rest -= all;
          continue;
        }
        const offset = size === 1 ? 0n : rest / each;
        word += String.fromCodePoint(first + Number(offset));
        rest -= offset * each;
        state = target;
        break;
      }
    }
    return word;
  }

  /** The states that an accepted word passes. */
  private pathOf(chars: Int32Array): number[] | undefined {
    const { table } = this.dfa;
    const path = [table.starts[0]];
    for (const char of chars) {
      const next = successor(table, path.at(-1)!, table.classes.classOf(char));
      if (next === NO_STATE) return undefined;
      path.push(next);
    }
    return table.isAccepting(path.at(-1)!) ? path : undefined;
  }
}
