/** Explains the pumping lemma for one language and word. */
import { checkString, describeValue } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { amount } from '../../core/wording.ts';
import { showWord } from '../../syntax/labels.ts';
import type { Dfa } from '../dfa-and-nfa.ts';
import { Language, type LanguageLike } from '../language.ts';
import type { LimitOptions } from '../model/budget.ts';
import type { Explained } from './explanation.ts';

/** A word as `x + y + z`, where `y` is not empty and may be repeated any number of times, none included. */
export interface PumpingSplit {
  readonly x: string;
  readonly y: string;
  readonly z: string;
}

/** The pumping lemma for one language. */
export interface PumpingExplanation extends Explained {
  /** The minimal DFA, without a dead state. */
  readonly machine: Dfa<never>;
  /** Its number of states. Every member with that many code points has a split with `x + y` no longer than this. */
  readonly length: number;
  /** For the given word. One that is shorter than `length` may have none. */
  readonly split?: PumpingSplit;
}

/** Splits at the first state that the run visits twice. */
function firstLoop(dfa: Dfa, word: string): { split: PumpingSplit; state: number } | undefined {
  let [state, end] = [dfa.start, 0];
  const offsets = new Map([[state, end]]);
  for (const char of word) {
    [state, end] = [dfa.step(state, char)!, end + char.length];
    const start = offsets.get(state);
    if (start !== undefined)
      return { split: { x: word.slice(0, start), y: word.slice(start, end), z: word.slice(end) }, state };
    offsets.set(state, end);
  }
  return undefined;
}

/**
 * The pumping length that the lemma's proof gives, which need not be the least, and the split of a member.
 * Throws `ArgumentError` if `word` is not one.
 */
export function explainPumping(
  language: LanguageLike,
  word?: string,
  options?: LimitOptions,
): PumpingExplanation {
  const machine = Language.of(language).toDfa(options);
  const length = machine.stateCount;
  const opening = `The minimal DFA has ${amount(length, 'state')}, a dead one aside, so ${length} is a pumping length.`;
  if (word === undefined) return { machine, length, text: opening };
  if (!machine.accepts(checkString('word', word)))
    throw new ArgumentError(`${describeValue(word)} cannot be pumped: it is not a member`);
  const loop = firstLoop(machine, word);
  if (loop === undefined) {
    return {
      machine,
      length,
      text: `${opening}\n${showWord(word)} is shorter than that, and its run visits no state twice.`,
    };
  }
  const { x, y, z } = loop.split;
  const lines = [
    opening,
    `The run on ${showWord(word)} visits ${machine.nameOf(loop.state)} twice: x = ${showWord(x)}, y = ${showWord(y)}, z = ${showWord(z)}.`,
    `So these are all members: ${[0, 1, 2, 3].map((times) => showWord(x + y.repeat(times) + z)).join(', ')}, …`,
  ];
  return { machine, length, split: loop.split, text: lines.join('\n') };
}
