/** Turns what a model suggests into attacks, and keeps the first that passes its check. */
import type { SourceSpan } from '../syntax/spans.ts';
import type { CostlyText } from './ambiguity/finite.ts';
import type { Analysis } from './analysis.ts';
import { type Attack, attackThrough, rootOf, simplified } from './attack.ts';
import { competingParts, roomOf } from './competing-parts.ts';
import type { AttackChecker } from './confirm.ts';
import type { LetterTable } from './model/letters.ts';

/** The most times that a pump is written out in a longer one. */
const MOST_COPIES = 500;
/** Higher degrees show only in texts that are costly to count. */
const VISIBLE_DEGREE = 3;

export interface Finding {
  /** `Infinity` for exponential growth. */
  readonly degree: number;
  readonly attack: Attack;
  readonly spans: readonly SourceSpan[];
  /** Whether the growth ends where the counted repeats are full, at a cost that is already too high. */
  readonly isBounded: boolean;
}

/** A rough model does not know how a text must end for the search to fail. */
function withOtherEndings(attack: Attack): Attack[] {
  const endings = new Set([attack.fixed.at(-1)!, '!\n!']);
  return Array.from(endings, (ending) => ({ ...attack, fixed: attack.fixed.with(-1, ending) }));
}

/** An attack that grows as the model says. `reach` is about how much text the counted repeats can take. */
export function findGrowingAttack(
  analysis: Analysis,
  checker: AttackChecker,
  reach: number,
): Finding | undefined {
  const { automaton, degree, pumps, isExact } = analysis;
  const found = attackThrough(automaton, pumps);
  const filled = isExact ? 0 : reach;
  // An exact automaton has proved its degree, so the count only has to show that the attack is slow.
  const attack = (isExact ? [found] : withOtherEndings(found)).find((one) =>
    checker.grows(one, isExact ? 2 : degree, filled),
  );
  if (attack === undefined) return undefined;
  const simple = checker.simplest(attack);
  const isAsGood = simple !== attack && checker.grows(simple, Math.min(degree, VISIBLE_DEGREE), filled);
  return { degree, attack: isAsGood ? simple : attack, spans: competingParts(pumps), isBounded: false };
}

/** An attack that costs too much within the bounds that the model has dropped. */
export function findCostlyAttack(
  analysis: Analysis,
  checker: AttackChecker,
  reach: number,
): Finding | undefined {
  const { automaton, degree, pumps } = analysis;
  const found = attackThrough(automaton, pumps);
  /** Each pump fills a share of the room in its repeats, and the whole of that is repeated. */
  const periodic = (share: number): Attack => {
    const parts = found.pumps.map((pump, i) => {
      const copies = Math.floor((share * Math.min(roomOf(pumps[i]), reach)) / pump.length);
      return found.fixed[i] + pump.repeat(Math.min(Math.max(1, copies), MOST_COPIES));
    });
    return { fixed: ['', found.fixed.at(-1)!], pumps: [rootOf(parts.join(''))] };
  };
  const simple = simplified(found);
  const attacks = simple.pumps.length === 1 ? [simple, found, periodic(0.5)] : [periodic(0), periodic(0.5)];
  const attack = attacks
    .flatMap((one) => (analysis.isExact ? [one] : withOtherEndings(one).slice(-1)))
    .find((one) => checker.isCostly(one, reach));
  return attack && { degree, attack, spans: competingParts(pumps), isBounded: true };
}

/** For choices that are written out many times, as in `a?a?a?…aaa`. Their paths multiply with each copy. */
export function findWrittenOutAttack(
  text: CostlyText,
  letters: LetterTable,
  checker: AttackChecker,
): Finding | undefined {
  const word = letters.spell(text.word) || '!';
  const attacks = withOtherEndings({ fixed: ['', letters.spell(text.ending)], pumps: [word] });
  // Choices between empty words cost the most where nothing matches.
  attacks.push({ fixed: ['', ''], pumps: ['!'] });
  const attack = attacks.find((one) => checker.isCostly(one, word.length));
  return attack && { degree: Infinity, attack, spans: [], isBounded: true };
}
