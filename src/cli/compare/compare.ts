import type { Relation } from '../../automata/index.ts';
import { alignColumns } from '../../internal.ts';
import { print, printJson } from '../io/output.ts';
import { EXIT_NO } from '../io/report.ts';
import { readLanguage } from '../languages/argument.ts';
import { languageOf, quote } from '../languages/operands.ts';
import type { ComparingFlags } from '../languages/comparing-flags.ts';

const MEANINGS: Readonly<Record<Relation, string>> = {
  equal: 'A and B have the same strings',
  subset: 'B has all the strings of A, and more',
  superset: 'A has all the strings of B, and more',
  disjoint: 'A and B share no string',
  overlapping: 'A and B share some strings, and each has others',
};

export function runCompare(a: string, b: string, flags: ComparingFlags): void {
  if (a === '-' && b === '-') throw new Error('only one of the two languages can come from standard input');
  const [left, right] = [a, b].map((argument) => languageOf(readLanguage(argument, flags), flags));
  const comparison = left.compare(right);
  const { relation, onlyLeft, onlyRight, both } = comparison;
  if (relation !== 'equal') process.exitCode = EXIT_NO;
  if (flags.json) return printJson(comparison);

  const examples = Object.entries({ 'only in A': onlyLeft, 'only in B': onlyRight, 'in both': both });
  const rows = examples.flatMap(([place, word]) => (word === undefined ? [] : [[`  ${place}`, quote(word)]]));
  print(`${[`${relation}: ${MEANINGS[relation]}`, ...alignColumns(rows)].join('\n')}\n`);
}
