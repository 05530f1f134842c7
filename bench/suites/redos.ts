/**
 * `checkRegex` on the patterns of installed packages, beside recheck, scslre and safe-regex. The race is on a fixed
 * sample, because recheck needs a good part of an hour for all patterns. The filter `all` runs it on them all.
 */
import { createHash } from 'node:crypto';
import { type Answer, askNerode, CHECKERS } from '../redos/checkers.ts';
import { type PublicPattern, publicPatterns } from '../redos/patterns.ts';
import { slowsV8 } from '../redos/slows-v8.ts';
import { isWanted, timeOnce } from '../support/measure.ts';
import { figure, printTable, ratio } from '../support/table.ts';

const SAMPLE_SIZE = 200;
const BACKREFERENCE = /(?<!\\)(?:\\\\)*\\(?:[1-9]|k<)/;

interface Timed extends Answer {
  readonly milliseconds: number;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const whole = (count: number): string => count.toLocaleString('en-US');
const countOf = (answers: readonly Answer[], verdict: Answer['verdict']): number =>
  answers.filter((answer) => answer.verdict === verdict).length;

/** In the order of their hashes, so that the sample is the same in every run. */
function shuffled(patterns: readonly PublicPattern[]): PublicPattern[] {
  const hashes = new Map(patterns.map((one) => [one, createHash('sha1').update(one.source).digest('hex')]));
  return patterns.toSorted((a, b) => hashes.get(a)!.localeCompare(hashes.get(b)!));
}

function printVerdicts(plain: readonly PublicPattern[], withReferences: readonly PublicPattern[]): void {
  const timed = (pattern: PublicPattern): Timed & PublicPattern => {
    const { result, milliseconds } = timeOnce(() => askNerode(pattern));
    return { ...pattern, verdict: result.verdict, milliseconds };
  };
  const rowOf = (name: string, answers: readonly Timed[]): (string | number)[] => [
    name,
    ...[answers.length, countOf(answers, 'safe'), countOf(answers, 'not safe')].map(whole),
    `${(100 * (1 - countOf(answers, 'undecided') / answers.length)).toFixed(1)}%`,
    sum(answers.map((answer) => answer.milliseconds)) / answers.length,
    Math.max(...answers.map((answer) => answer.milliseconds)),
  ];
  const answers = plain.map(timed);
  const packages = [...new Set(plain.map(({ from }) => from))];
  printTable(
    'Verdicts on every pattern',
    ['patterns of', 'count', 'safe', 'not safe', 'decided', 'mean ms', 'slowest ms'],
    [
      ...packages.map((name) =>
        rowOf(
          name,
          answers.filter(({ from }) => from === name),
        ),
      ),
      rowOf('all of these', answers),
      rowOf('with backreferences', withReferences.map(timed)),
    ],
  );
}

async function printRace(patterns: readonly PublicPattern[]): Promise<void> {
  const tools = Object.entries(CHECKERS).map(([name, ask]) => ({ name, ask, answers: [] as Timed[] }));
  // This starts recheck's process, which then serves every call.
  for (const { ask } of tools) await ask({ from: '', source: 'a+b', flags: '' });
  for (const pattern of patterns) {
    for (const { ask, answers } of tools) {
      const start = performance.now();
      answers.push({ ...(await ask(pattern)), milliseconds: performance.now() - start });
    }
  }
  const confirmed = tools.map(({ answers }) => {
    const attacked = [...answers.keys()].filter((i) => answers[i].attack !== undefined);
    const slows = slowsV8(attacked.map((i) => ({ ...patterns[i], text: answers[i].attack!() })));
    return { tried: attacked.length, slow: attacked.filter((_, place) => slows[place]) };
  });
  const slow = [...new Set(confirmed.flatMap((attacks) => attacks.slow))];
  const totals = tools.map(({ answers }) => sum(answers.map((answer) => answer.milliseconds)));
  const [ours] = tools;
  printTable(
    'Beside the other tools',
    [
      'tool',
      'patterns',
      'slow, called safe',
      'proved safe, flagged',
      'undecided',
      'attacks that slow V8',
      'total ms',
      'time against nerode',
    ],
    tools.map(({ name, answers }, i) => [
      name,
      whole(patterns.length),
      `${slow.filter((one) => answers[one].verdict === 'safe').length} of ${slow.length}`,
      `${countOf(
        answers.filter((_, one) => ours.answers[one].verdict === 'safe'),
        'not safe',
      )} of ${whole(countOf(ours.answers, 'safe'))}`,
      countOf(answers, 'undecided'),
      confirmed[i].tried === 0 ? 'gives none' : `${confirmed[i].slow.length} of ${confirmed[i].tried}`,
      figure(totals[i]),
      ratio(totals[i] / totals[0]),
    ]),
  );
  for (const one of slow.filter((i) => ours.answers[i].verdict === 'safe')) {
    console.error(`Called safe, but slow: /${patterns[one].source}/${patterns[one].flags}`);
    process.exitCode = 1;
  }
}

const all = publicPatterns();
const plain = all.filter(({ source }) => !BACKREFERENCE.test(source));
// The race comes first, so that nerode meets its patterns with code that is not yet optimized.
if (process.argv.includes('all')) await printRace(plain);
else if (isWanted('sample')) await printRace(shuffled(plain).slice(0, SAMPLE_SIZE));
if (isWanted('verdicts'))
  printVerdicts(
    plain,
    all.filter(({ source }) => BACKREFERENCE.test(source)),
  );
