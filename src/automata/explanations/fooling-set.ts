/** Checks a fooling set, which is a lower bound on the states of every NFA. */
import { checkList } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { amount } from '../../core/wording.ts';
import { showWord } from '../../syntax/labels.ts';
import { Language, type LanguageLike } from '../language.ts';
import { checkWords } from '../learning/checks.ts';
import { Oracle } from '../learning/oracle.ts';
import type { Explained } from './explanation.ts';

/** Whether some pairs of words are a fooling set. */
export interface FoolingSetCheck extends Explained {
  readonly holds: boolean;
  /** If it holds, every NFA for the language has at least this many states. If not, it is 0. */
  readonly bound: number;
  /** If it fails: the index of a pair that makes no member, or of two that make members both ways when crossed. */
  readonly fault?: readonly [number] | readonly [number, number];
}

function readPairs(pairs: Iterable<readonly string[]>): string[][] {
  return Array.from(checkList('pairs', pairs), (pair, i) => {
    const words = checkWords(`pairs[${i}]`, pair);
    if (words.length !== 2) throw new ArgumentError(`pairs[${i}] must be [prefix, suffix]`);
    return words;
  });
}

/**
 * Birget's test. Each pair (x, y) must make a member xy, and of any two pairs, at least one must make a non-member
 * with the other's suffix. Then no two of the members can be in the same state after their prefixes.
 */
export function checkFoolingSet(
  language: LanguageLike | ((word: string) => boolean),
  pairs: Iterable<readonly [prefix: string, suffix: string] | readonly string[]>,
): FoolingSetCheck {
  const known = typeof language === 'function' ? language : Language.of(language);
  const member = typeof known === 'function' ? known : (word: string): boolean => known.has(word);
  const oracle = new Oracle({ member, maxQueries: Infinity });
  const list = readPairs(pairs);
  const crossed = (i: number, j: number): string => list[i][0] + list[j][1];
  const show = (i: number): string => `(${list[i].map(showWord).join(', ')})`;
  const failure = (fault: FoolingSetCheck['fault'], reason: string): FoolingSetCheck => ({
    holds: false,
    bound: 0,
    fault,
    text: `This is no fooling set: ${reason}.`,
  });

  for (let j = 0; j < list.length; j++) {
    if (!oracle.ask(crossed(j, j)))
      return failure([j], `${show(j)} makes ${showWord(crossed(j, j))}, which is not a member`);
    oracle.confirm(crossed(j, j), true);
    for (let i = 0; i < j; i++) {
      const words = [crossed(i, j), crossed(j, i)];
      if (!words.every((word) => oracle.ask(word))) continue;
      return failure(
        [i, j],
        `${show(i)} and ${show(j)} cross to ${words.map(showWord).join(' and ')}, which are both members`,
      );
    }
  }
  const text = `This is a fooling set, so every NFA for the language has at least ${amount(list.length, 'state')}.`;
  return { holds: true, bound: list.length, text };
}
