/** The language algorithms beside refa and plain versions. Parts: minimal, equivalence, inclusion, simulation, large, validation. */
import { Language, LimitError, Nfa, RegularExpression, UnsupportedError } from 'nerode';
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isIncludedPlainly, type PlainMachine } from '../../test/automata/support/plain-antichain.ts';
import { REWRITES } from '../automata/everyday-patterns.ts';
import { LARGE_CALLS } from '../automata/large-calls.ts';
import { plainBitset } from '../automata/plain-bitset.ts';
import { refaEquals, refaMinimalDfa } from '../automata/refa.ts';
import { validationPatterns } from '../automata/validation-patterns.ts';
import { corpusPath, hasCorpus, readCorpus } from '../support/corpus.ts';
import { geometricMean, isWanted, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';

const WARM_UP_ROUNDS = 200;

function minimal(): void {
  const rows = [];
  for (const k of [10, 14, 16]) {
    const pattern = new RegExp(`[ab]*a[ab]{${k}}`);
    const states = 2 ** (k + 1);
    const [ours, theirs] = race([
      timer(() => Language.of(pattern).toDfa().stateCount, states),
      timer(() => refaMinimalDfa(pattern).countNodes(), states),
    ]);
    rows.push([k, states.toLocaleString('en-US'), ours, theirs, ratio(theirs / ours)]);
  }
  printTable('The minimal DFA of [ab]*a[ab]{k}, in ms', ['k', 'states', 'nerode', 'refa', 'ratio'], rows);
}

function equivalence(): void {
  const rows = [];
  const ratios = [];
  // Otherwise the first rows would time the compiler.
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const [, left, right] of REWRITES)
      strictEqual(Language.of(left).equals(right), refaEquals(left, right));
  }
  for (const [name, left, right, areEqual] of REWRITES) {
    const [ours, theirs] = race([
      timer(() => Language.of(left).equals(Language.of(right)), areEqual),
      timer(() => refaEquals(left, right), areEqual),
    ]);
    ratios.push(theirs / ours);
    rows.push([name, areEqual ? 'yes' : 'no', 1000 * ours, 1000 * theirs, ratio(theirs / ours)]);
  }
  rows.push(['geometric mean', '', '', '', ratio(geometricMean(ratios))]);
  printTable('Equivalence of two patterns, in µs', ['patterns', 'equal', 'nerode', 'refa', 'ratio'], rows);
}

function inclusion(): void {
  if (!hasCorpus('the inclusion problems')) return;
  const rows = [];
  let [ourTotal, plainTotal] = [0, 0];
  for (const file of readdirSync(corpusPath('nfa'))) {
    const { included, left, right } = JSON.parse(readCorpus(`nfa/${file}`)) as {
      included: boolean;
      left: PlainMachine;
      right: PlainMachine;
    };
    const [ours, plain] = race([
      timer(() => Language.of(Nfa.from(left)).isSubsetOf(Nfa.from(right)), included),
      timer(() => isIncludedPlainly(left, right), included),
    ]);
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

function simulation(): void {
  let seed = 1;
  const chance = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const randomNfa = (size: number, density: number): Nfa => {
    const states = [...Array(size).keys()];
    const edges = (from: number, letter: string): (string | number)[][] =>
      states.filter((to) => to === (from + 1) % size || chance() < density).map((to) => [from, letter, to]);
    return Nfa.from({
      states,
      start: 0,
      accept: size - 1,
      transitions: states.flatMap((from) => [...edges(from, 'a'), ...edges(from, 'b')]),
    });
  };
  const glushkov = (pattern: RegExp): Nfa => RegularExpression.of(pattern).toNfa('glushkov');
  const machines: [string, Nfa][] = [
    ['dense: a tenth of all pairs are edges', randomNfa(500, 0.1)],
    ['about two edges for a state and letter', randomNfa(500, 0.002)],
    ['`[ab]*a[ab]{497}`: half are active', glushkov(/[ab]*a[ab]{497}/)],
    ['`[ab]*a[ab]{8}`', glushkov(/[ab]*a[ab]{8}/)],
    ['`[ab]*(ab){249}`: a few are active', glushkov(/[ab]*(ab){249}/)],
    ['`[ab]*(ab){2499}`: a few are active', glushkov(/[ab]*(ab){2499}/)],
  ];
  const word = Array.from({ length: 20_000 }, () => (chance() < 0.5 ? 'a' : 'b')).join('');
  const rows = machines.map(([name, nfa]) => {
    const plain = plainBitset(nfa);
    const expected = plain(word);
    const language = Language.of(nfa);
    const times = race(
      [
        timer(() => nfa.accepts(word), expected),
        timer(() => plain(word), expected),
        timer(() => language.has(word), expected),
        // A copy of the machine has no tables yet.
        timer(() => nfa.withAlphabet('ab').accepts(word), expected),
      ],
      1,
    );
    const [accepts, bitset, has, first] = times.map((milliseconds) => (1e6 * milliseconds) / word.length);
    return [
      name,
      nfa.stateCount,
      first,
      accepts,
      has,
      bitset,
      ratio(bitset / first),
      ratio(bitset / accepts),
    ];
  });
  printTable(
    'Simulating an NFA, in ns for each character',
    [
      'machine',
      'states',
      'first `accepts`',
      'later `accepts`',
      'later `has`',
      'plain bitset',
      'first',
      'later',
    ],
    rows,
  );
}

function large(): void {
  const script = fileURLToPath(new URL('../automata/large-calls.ts', import.meta.url));
  const rows = LARGE_CALLS.map(([name, expected], i) => {
    const output = execFileSync(process.execPath, ['--import', 'tsx', script, String(i)], {
      encoding: 'utf8',
    });
    const { result, seconds, megabytes } = JSON.parse(output) as {
      result: string;
      seconds: number;
      megabytes: number;
    };
    strictEqual(result, expected);
    return [name, result, seconds, megabytes];
  });
  const command = [
    fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url)),
    'info',
    '--json',
    '/\\p{L}{1,255}/u',
  ];
  const info = timeOnce(() => execFileSync(process.execPath, command, { encoding: 'utf8' }));
  strictEqual((JSON.parse(info.result) as { minimalStates: number }).minimalStates, 256);
  rows.push(["`nerode info '/\\p{L}{1,255}/u'`, with start-up", '256 states', info.milliseconds / 1000, '']);
  printTable('Large calls', ['call', 'result', 'seconds', 'peak MB of the process'], rows);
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

for (const part of [minimal, equivalence, inclusion, simulation, large, validation])
  if (isWanted(part.name)) part();
