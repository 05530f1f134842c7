/** Parts: minimal, equivalence, inclusion, large, validation. Every time includes parsing or reading the input. */
import { Language, LimitError, Nfa, UnsupportedError } from 'nerode';
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isIncludedPlainly, type PlainMachine } from '../../test/automata/support/plain-antichain.ts';
import { REWRITES } from '../automata/everyday-patterns.ts';
import { refaEquals, refaMinimalDfa } from '../automata/refa.ts';
import { validationPatterns } from '../automata/validation-patterns.ts';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.ts';
import { geometricMean, isWanted, timeOf, timeOnce } from '../support/measure.ts';
import { printTable, ratio } from '../support/table.ts';

/** Work that takes longer than this is timed once. It has had time enough to warm up on the way. */
const LONGEST_REPEATED_MILLISECONDS = 1000;
const WARM_UP_ROUNDS = 200;

async function time<T>(work: () => T, expected: T): Promise<number> {
  const { result, milliseconds } = timeOnce(work);
  strictEqual(result, expected);
  return milliseconds > LONGEST_REPEATED_MILLISECONDS ? milliseconds : timeOf(work, expected);
}

async function minimal(): Promise<void> {
  const rows = [];
  for (const k of [10, 14, 16]) {
    const pattern = new RegExp(`[ab]*a[ab]{${k}}`);
    const states = 2 ** (k + 1);
    const ours = await time(() => Language.of(pattern).toDfa().stateCount, states);
    const theirs = await time(() => refaMinimalDfa(pattern).countNodes(), states);
    rows.push([k, states.toLocaleString('en-US'), ours, theirs, ratio(theirs / ours)]);
  }
  printTable('The minimal DFA of [ab]*a[ab]{k}, in ms', ['k', 'states', 'nerode', 'refa', 'ratio'], rows);
}

async function equivalence(): Promise<void> {
  const rows = [];
  const ratios = [];
  // Otherwise the first rows would time the compiler.
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const [, left, right] of REWRITES)
      strictEqual(Language.of(left).equals(right), refaEquals(left, right));
  }
  for (const [name, left, right, areEqual] of REWRITES) {
    const ours = await time(() => Language.of(left).equals(Language.of(right)), areEqual);
    const theirs = await time(() => refaEquals(left, right), areEqual);
    ratios.push(theirs / ours);
    rows.push([name, areEqual ? 'yes' : 'no', 1000 * ours, 1000 * theirs, ratio(theirs / ours)]);
  }
  rows.push(['geometric mean', '', '', '', ratio(geometricMean(ratios))]);
  printTable('Equivalence of two patterns, in µs', ['patterns', 'equal', 'nerode', 'refa', 'ratio'], rows);
}

async function inclusion(): Promise<void> {
  if (!hasCorpus('the inclusion problems')) return;
  const rows = [];
  let [ourTotal, plainTotal] = [0, 0];
  for (const file of readdirSync(corpusPath('nfa'))) {
    const { included, left, right } = JSON.parse(readCorpus(`nfa/${file}`)) as {
      included: boolean;
      left: PlainMachine;
      right: PlainMachine;
    };
    const ours = await time(() => Language.of(Nfa.from(left)).isSubsetOf(Nfa.from(right)), included);
    const plain = await time(() => isIncludedPlainly(left, right), included);
    ourTotal += ours;
    plainTotal += plain;
    rows.push([file.replace('.json', ''), included ? 'yes' : 'no', ours, plain, ratio(plain / ours)]);
  }
  rows.push(['total', '', ourTotal, plainTotal, ratio(plainTotal / ourTotal)]);
  printTable(
    'Inclusion of NFAs, in ms',
    ['problem', 'included', 'nerode', 'plain antichains', 'ratio'],
    rows,
  );
}

function large(): void {
  const script = fileURLToPath(new URL('../automata/million-states.ts', import.meta.url));
  const cases = [
    ['[ab]*a[ab]{19}', '1,048,576'],
    ['x{1000000}', '1,000,001'],
    ['[ab]*a[ab]{40}', 'LimitError'],
    ['.*a.{3000}', 'LimitError'],
    ['.*(?<=a.{40})', 'LimitError'],
  ];
  const rows = cases.map(([pattern, expected]) => {
    const output = execFileSync(process.execPath, ['--import', 'tsx', script, pattern], { encoding: 'utf8' });
    const { result, seconds, megabytes } = JSON.parse(output) as {
      result: string;
      seconds: number;
      megabytes: number;
    };
    strictEqual(result, expected);
    return [`\`${pattern}\``, result, seconds, megabytes];
  });
  printTable('Large minimal DFAs', ['pattern', 'states', 'seconds', 'peak MB of the process'], rows);
}

/** Finds a shortest string that passes and one that fails, and checks both against `RegExp`. */
function examine(pattern: RegExp): 'answered' | 'backreference' | 'limit' {
  try {
    const language = Language.containing(pattern);
    const [member, stranger] = [language.shortest(), language.complement().shortest()];
    if (member !== undefined) strictEqual(member.search(pattern) >= 0, true, String(pattern));
    if (stranger !== undefined) strictEqual(stranger.search(pattern) >= 0, false, String(pattern));
    return 'answered';
  } catch (error) {
    if (error instanceof UnsupportedError) return 'backreference';
    if (error instanceof LimitError) return 'limit';
    throw error;
  }
}

function validation(): void {
  const rows = validationPatterns().map(([name, patterns]) => {
    const runs = patterns
      .map((pattern) => timeOnce(() => examine(pattern)))
      .filter(({ result }) => result !== 'backreference');
    const times = runs.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
    const answered = runs.filter(({ result }) => result === 'answered').length;
    return [name, runs.length, answered, times[times.length >> 1], times.at(-1)!];
  });
  printTable(
    'Validation patterns without backreferences',
    ['package', 'patterns', 'answered', 'median ms', 'slowest ms'],
    rows,
  );
}

for (const part of [minimal, equivalence, inclusion, large, validation])
  if (isWanted(part.name)) await part();
