/** `nerode run`: tries words on a language, with a trace if one is wanted. */
import type { Nfa } from '../../automata/index.ts';
import { showWord } from '../../formats/index.ts';
import { alignColumns, showText, splitLines } from '../../internal.ts';
import { readText } from '../io/input.ts';
import { print } from '../io/output.ts';
import { Progress } from '../io/progress.ts';
import { EXIT_NO } from '../io/report.ts';
import { readLanguage } from '../languages/argument.ts';
import type { StepFlags } from '../languages/machine-flags.ts';
import { machineOf } from '../languages/steps.ts';

export interface RunFlags extends StepFlags {
  readonly file?: string;
  readonly trace?: boolean;
  readonly json?: boolean;
}

interface Outcome {
  readonly word: string;
  readonly accepted: boolean;
  readonly trace?: readonly { readonly read: string; readonly states: readonly string[] }[];
}

/** Results are printed in pieces of about this many characters, since a write for each word would be most of the time. */
const PIECE_LENGTH = 1 << 16;

function wordsOf(
  source: string,
  operands: readonly string[],
  { file, encoding }: RunFlags,
): readonly string[] {
  const path = file ?? (operands.length === 0 ? '-' : undefined);
  if (path === undefined) return operands;
  if (path === '-' && source === '-')
    throw new Error('the machine and the words cannot both be standard input');
  return operands.concat(splitLines(readText(path, encoding)));
}

function traceOf(machine: Nfa, word: string): Outcome {
  const { accepted, steps } = machine.trace(word);
  const trace = steps.map(({ read, states }) => ({
    read,
    states: states.map((state) => machine.nameOf(state)),
  }));
  return { word, accepted, trace };
}

function describe({ word, accepted, trace = [] }: Outcome): string {
  // Once no state is active, the rest of the word changes nothing.
  const steps = trace.slice(0, trace.findIndex(({ states }) => states.length === 0) + 1 || undefined);
  const rows = steps.map(({ read, states }) => [
    '',
    read === '' ? 'start' : showWord(read),
    states.length === 0 ? '(no state)' : showText(states.join(', ')),
  ]);
  return [`${accepted ? 'accepted' : 'rejected'}  ${showWord(word)}`, ...alignColumns(rows), ''].join('\n');
}

export function run(source: string, operands: readonly string[], flags: RunFlags): number {
  const argument = readLanguage(source, flags);
  const words = wordsOf(source, operands, flags);
  let built: Nfa | undefined;
  const machine = (): Nfa => (built ??= machineOf(argument, flags));
  const isEmptyWord = (word: string): boolean =>
    /^[ελ]$/.test(word) && !machine().letters.has(word.charCodeAt(0));

  const progress = new Progress('running');
  let status = 0;
  let pending = '';
  words.forEach((written, index) => {
    const word = isEmptyWord(written) ? '' : written;
    const outcome = flags.trace ? traceOf(machine(), word) : { word, accepted: argument.language.has(word) };
    if (!outcome.accepted) status = EXIT_NO;
    pending += flags.json ? `${JSON.stringify(outcome)}\n` : describe(outcome);
    if (pending.length < PIECE_LENGTH && index < words.length - 1) return;
    progress.clear();
    print(pending);
    pending = '';
    progress.update(index, words.length);
  });
  progress.clear();
  return status;
}
