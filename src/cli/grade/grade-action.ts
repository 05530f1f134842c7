/** `nerode grade`: compares each file of a class with a reference. */
import { extname } from 'node:path';
import { writeOutput } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { EXIT_NO, warn } from '../io/report.ts';
import { hasAnySign } from '../languages/any-sign.ts';
import { readLanguage } from '../languages/argument.ts';
import type { LanguageFlags } from '../languages/language-flags.ts';
import { machineOf } from '../languages/steps.ts';
import { type ReportFormat, writeReport } from './reports.ts';
import { findSubmissions } from './submissions.ts';
import { judge, type Reference } from './judge.ts';

export interface GradeFlags extends LanguageFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly output?: string;
}

function formatOf({ json, csv, output = '' }: GradeFlags): ReportFormat {
  const wanted = json ? '.json' : csv ? '.csv' : extname(output).toLowerCase();
  return wanted === '.json' ? 'json' : wanted === '.csv' ? 'csv' : 'table';
}

export function grade(source: string, operands: readonly string[], flags: GradeFlags): number {
  const argument = readLanguage(source, flags);
  const machine = machineOf(argument, flags);
  const reference: Reference = {
    language: argument.language,
    alphabet: machine.alphabet ?? machine.letters,
    syntax: argument.pattern?.syntax ?? 'textbook',
  };
  if (flags.alphabet === undefined && hasAnySign(argument))
    warn('Σ in the reference stands for every character; name the letters of the exercise with --alphabet');
  const submissions = findSubmissions(
    operands,
    flags.output === undefined ? [source] : [source, flags.output],
  );

  const progress = new Progress('grading');
  const verdicts = submissions.map((submission, index) => {
    progress.update(index, submissions.length);
    return judge(submission, reference, flags);
  });
  progress.clear();
  writeOutput(flags.output, writeReport(argument.name, verdicts, formatOf(flags)));
  return verdicts.every(({ result }) => result === 'right') ? 0 : EXIT_NO;
}
