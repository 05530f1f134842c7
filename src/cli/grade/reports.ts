/** Writes the verdicts as a table, CSV or JSON. */
import { csvFormatRows } from 'd3-dsv';
import { showWord } from '../../formats/index.ts';
import { alignColumns, showText } from '../../internal.ts';
import type { Verdict } from './judge.ts';

export type ReportFormat = 'table' | 'json' | 'csv';

const PROPERTIES = ['deterministic', 'complete', 'minimal'] as const;

/** Where a formula could begin: a spreadsheet that expects semicolons starts a new cell at each. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

function propertyCells(verdict: Verdict): string[] {
  const answers = PROPERTIES.map((property) => verdict[property]);
  return [
    ...answers.map((answer) => (answer === null ? '' : answer ? 'yes' : 'no')),
    String(verdict.states ?? ''),
  ];
}

function notesOf({ error, warnings }: Verdict): readonly string[] {
  return error === null ? warnings : [error];
}

function tally(verdicts: readonly Verdict[]): { right: number; wrong: number; errors: number } {
  const count = (wanted: Verdict['result']): number =>
    verdicts.filter(({ result }) => result === wanted).length;
  return { right: count('right'), wrong: count('wrong'), errors: count('error') };
}

function asTable(verdicts: readonly Verdict[]): string {
  const rows = verdicts.map((verdict) => {
    const { file, result, mistake, counterexample, error } = verdict;
    const why = error ?? (mistake === null ? '' : `${mistake}: ${showWord(counterexample!)}`);
    return [file, result, ...propertyCells(verdict).map((cell) => cell || '-'), why].map(showText);
  });
  const warnings = verdicts.flatMap(({ file, warnings }) =>
    warnings.map((text) => showText(`${file}: ${text}`)),
  );
  const { right, wrong, errors } = tally(verdicts);
  const parts = [
    alignColumns([['file', 'result', ...PROPERTIES, 'states', 'why'], ...rows]).join('\n'),
    warnings.join('\n'),
    `${right} right, ${wrong} wrong, ${errors} not graded`,
  ];
  return `${parts.filter((part) => part !== '').join('\n\n')}\n`;
}

function asCsv(verdicts: readonly Verdict[]): string {
  const rows = verdicts.map((verdict) => {
    const { file, result, counterexample, mistake } = verdict;
    // In quotes of its own, a word such as 010 is not turned into a number, and the empty word can be seen.
    const word = counterexample === null ? '' : JSON.stringify(counterexample);
    const cells = [
      file,
      result,
      word,
      mistake ?? '',
      ...propertyCells(verdict),
      notesOf(verdict).join(' / '),
    ];
    return cells.map((cell) => showText(cell).replace(FORMULA_START, "$1'"));
  });
  return `${csvFormatRows([['file', 'result', 'counterexample', 'mistake', ...PROPERTIES, 'states', 'notes'], ...rows])}\n`;
}

export function writeReport(reference: string, verdicts: readonly Verdict[], format: ReportFormat): string {
  if (format === 'json')
    return `${JSON.stringify({ reference, ...tally(verdicts), submissions: verdicts })}\n`;
  return format === 'csv' ? asCsv(verdicts) : asTable(verdicts);
}
