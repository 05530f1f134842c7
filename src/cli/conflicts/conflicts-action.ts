/** `nerode conflicts`: the rules of a list that overlap, and those that earlier ones shadow. */
import { Language, type RuleReport } from '../../automata/index.ts';
import { amount, showText } from '../../internal.ts';
import { print, printJson } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { EXIT_NO } from '../io/report.ts';
import { limitsOf } from '../languages/settings.ts';
import { quote } from '../languages/operands.ts';
import type { ComparingFlags } from '../languages/comparing-flags.ts';
import { readRules, type Rule } from './rule-file.ts';

function printReport(rules: readonly Rule[], { overlaps, shadowed }: RuleReport): void {
  const names = rules.map(({ line, text }) => `line ${line} (${showText(text)})`);
  for (const { first, second, example } of overlaps) {
    print(`overlap: ${names[first]} and ${names[second]} both match ${quote(example)}\n`);
  }
  for (const { rule, by } of shadowed) {
    const reason =
      by.length === 0 ? 'matches nothing' : `is covered by ${by.map((other) => names[other]).join(' and ')}`;
    print(`shadowed: ${names[rule]} ${reason}\n`);
  }
  print(
    `${amount(rules.length, 'rule')}, ${amount(overlaps.length, 'overlap')}, ${shadowed.length} shadowed\n`,
  );
}

export function runConflicts(path: string, flags: ComparingFlags): void {
  const rules = readRules(path, flags);
  const progress = new Progress('checking');
  let report: RuleReport;
  try {
    report = Language.overlaps(
      rules.map(({ language }) => language),
      { ...limitsOf(flags), onProgress: (done, total) => progress.update(done, total) },
    );
  } finally {
    progress.clear();
  }
  if (report.shadowed.length > 0) process.exitCode = EXIT_NO;
  if (flags.json) printJson({ rules: rules.map(({ line, text }) => ({ line, pattern: text })), ...report });
  else printReport(rules, report);
}
