/** `nerode compare`: how two languages are related, with a shortest example of each difference. */
import type { Language, Relation } from '../../automata/index.ts';
import { showChars } from '../../formats/index.ts';
import { alignColumns, hasMethod, withMethod } from '../../internal.ts';
import { print, printJson } from '../io/output.ts';
import { EXIT_NO, warn } from '../io/report.ts';
import { hasAnySign, namedLetters } from '../languages/any-sign.ts';
import { type LanguageArgument, readLanguage, readPattern } from '../languages/argument.ts';
import { languageOf, quote } from '../languages/operands.ts';
import type { ComparingFlags } from '../languages/comparing-flags.ts';

const MEANINGS: Readonly<Record<Relation, string>> = {
  equal: 'A and B have the same strings',
  subset: 'B has all the strings of A, and more',
  superset: 'A has all the strings of B, and more',
  disjoint: 'A and B share no string',
  overlapping: 'A and B share some strings, and each has others',
};

/** Beside a route that names a method, one that names none answers to every method. */
function withLikeMethods(operands: LanguageArgument[], flags: ComparingFlags): LanguageArgument[] {
  const routes = operands.flatMap(({ pattern }) => (pattern?.syntax === 'route' ? [pattern.source] : []));
  const areUnlike = routes.length === 2 && hasMethod(routes[0]) !== hasMethod(routes[1]);
  return areUnlike ? routes.map((route) => readPattern(withMethod(route), flags)) : operands;
}

function warnIfAnySignDecides(
  operands: LanguageArgument[],
  [left, right]: Language[],
  relation: Relation,
): void {
  if (relation === 'equal' || !operands.some(hasAnySign)) return;
  const letters = namedLetters(operands[0]).union(namedLetters(operands[1]));
  const narrowed = left.over(letters).compare(right.over(letters)).relation;
  if (letters.isEmpty || narrowed === relation) return;
  warn(
    `Σ stands for every character unless --alphabet names some; over {${showChars(letters)}} the answer is: ${narrowed}`,
  );
}

export function runCompare(a: string, b: string, flags: ComparingFlags): void {
  if (a === '-' && b === '-') throw new Error('only one of the two languages can come from standard input');
  const operands = withLikeMethods(
    [a, b].map((argument) => readLanguage(argument, flags)),
    flags,
  );
  const [left, right] = operands.map((operand) => languageOf(operand, flags));
  const comparison = left.compare(right);
  const { relation, onlyLeft, onlyRight, both } = comparison;
  if (flags.alphabet === undefined) warnIfAnySignDecides(operands, [left, right], relation);
  if (relation !== 'equal') process.exitCode = EXIT_NO;
  if (flags.json) return printJson(comparison);

  const examples = Object.entries({ 'only in A': onlyLeft, 'only in B': onlyRight, 'in both': both });
  const rows = examples.flatMap(([place, word]) => (word === undefined ? [] : [[`  ${place}`, quote(word)]]));
  print(`${[`${relation}: ${MEANINGS[relation]}`, ...alignColumns(rows)].join('\n')}\n`);
}
