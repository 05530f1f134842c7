/** The five contest programs at full size, `ends` beside a simulation, and how counting grows with the length. */
import { Dfa, Language, RegularExpression } from 'nerode/automata';
import { Regex } from 'nerode/regex';
import { SuffixAutomaton } from 'nerode/substrings';
import { deepStrictEqual, ok } from 'node:assert';
import { judge, type Verdict } from '../contests/judge.ts';
import {
  goodSubstrings,
  majorityFillings,
  MODULUS,
  nextRank,
  SignedSums,
  simulateEnds,
} from '../contests/plain.ts';
import { isWanted, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { figure, printTable, ratio } from '../support/table.ts';

let seed = 1;
const below = (bound: number): number =>
  Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);
const randomText = (letters: string, length: number): string =>
  Buffer.from(new Uint8Array(length).map(() => letters.charCodeAt(below(letters.length)))).toString('latin1');

const programs: (string | number)[][] = [];
function report(
  problem: string,
  input: string,
  { seconds, megabytes }: Verdict,
  plain: string | number,
): void {
  programs.push([problem, input, seconds, megabytes, plain]);
}

if (isWanted('foreigner')) {
  // One long good number, whose substrings stay good for long. It avoids the ranks that soon allow no digit.
  let text = '9';
  for (let rank = 9; text.length < 100_000;) {
    const digit = below(rank);
    if (nextRank(rank, digit) >= 3) [text, rank] = [text + digit, nextRank(rank, digit)];
  }
  const verdict = judge('foreigner', [text]);
  const plain = timeOnce(() => goodSubstrings(text));
  deepStrictEqual(verdict.answers, [String(plain.result)]);
  report('Foreigner', '100,000 digits', verdict, plain.milliseconds / 1000);
}

if (isWanted('equanimous')) {
  const bound = (): bigint => BigInt(randomText('0123456789', 100));
  const queries = Array.from({ length: 10_000 }, () => [bound(), bound()].sort((a, b) => (a < b ? -1 : 1)));
  const verdict = judge('equanimous', [queries.length, ...queries.flat()]);
  const sums = new SignedSums();
  const checked = 5;
  const plain = timeOnce(() =>
    queries.slice(-checked).map(([low, high]) => sums.between(low, high).join(' ')),
  );
  deepStrictEqual(verdict.answers.slice(-checked), plain.result);
  report(
    'Equanimous',
    '10,000 ranges of 100 digits',
    verdict,
    `${figure(plain.milliseconds / checked / 1000)} a range`,
  );
}

if (isWanted('median')) {
  const template = randomText('01??', 299_999);
  const tables = Array.from({ length: 256 }, (_, table) => table.toString(2).padStart(8, '0'));
  const cases = [
    ['00010111', template],
    // The largest machine. Its table is symmetric, so the mirror image must give the same count.
    ['00010110', template],
    ['00010110', [...template].reverse().join('')],
    ...tables.map((table) => [table, '???']),
  ];
  const verdict = judge('median-replace-hard', [cases.length, ...cases.flat()]);
  const [majority, largest, mirrored, ...ones] = verdict.answers.map(Number);
  deepStrictEqual([majority, largest], [majorityFillings(template), mirrored]);
  deepStrictEqual(
    ones,
    tables.map((table) => table.replaceAll('0', '').length),
  );
  report('Median Replace Hard', '256 tables, 3 templates of 299,999', verdict, 'does not finish');
}

if (isWanted('beautiful')) {
  const graphOf = (text: string): Dfa => Dfa.fromSuffixAutomaton(new SuffixAutomaton(text));
  const texts = [
    `a${randomText('ab', 999)}`,
    `a${'b'.repeat(999)}`,
    `${'a'.repeat(749)}b${'a'.repeat(750)}`,
    `${'a'.repeat(1499)}b`,
  ];
  const lines = texts.map(graphOf).flatMap((graph) => {
    ok(graph.stateCount <= 2000 && graph.edgeCount <= 3000);
    return [
      graph.stateCount,
      graph.edgeCount,
      ...graph.edges().map(({ from, to }) => `${from + 1} ${to + 1}`),
    ];
  });
  const verdict = judge('beautiful-automata', lines);
  deepStrictEqual(verdict.answers, texts);
  report('Beautiful Automata', '4 graphs of up to 2,000 nodes', verdict, 'does not finish');
}

if (isWanted('digits')) {
  const text = randomText('01', 10_000_000);
  const pieces = Array.from(
    { length: 82 },
    () => ['[01]', '(0|1)', '(0|1)', '(0|1|00)', '(1|0)1?'][below(5)],
  );
  const patterns = [
    ['`[01]*1[01]{90}`', '[01]*1[01]{90}'],
    ['82 random choices', `1${pieces.join('')}`.padEnd(500, '0')],
  ];
  const rows: (string | number)[][] = [];
  for (const [name, source] of patterns) {
    const nfa = RegularExpression.of(source).toNfa('glushkov');
    const plain = timeOnce(() => simulateEnds(nfa, text));
    const verdict = judge('digit-search', [source, text]);
    ok(verdict.answers[0] === plain.result.join(' '));
    report('Digit search', `10,000,000 bits, ${name}`, verdict, plain.milliseconds / 1000);
    deepStrictEqual(new Regex(source).ends(text), plain.result);
    const [ours] = race([timer(() => new Regex(source).ends(text).length, plain.result.length)]);
    rows.push([name, source.length, plain.milliseconds, ours, ratio(plain.milliseconds / ours)]);
  }
  printTable(
    'Digit search, in milliseconds',
    ['pattern', 'characters', 'list of states', '`ends`', 'speed'],
    rows,
  );
}

if (programs.length > 0)
  printTable(
    'Whole programs',
    ['problem', 'input', 'seconds', 'peak MB', 'plain approach, seconds'],
    programs,
  );

if (isWanted('scaling')) {
  const options = { modulo: MODULUS };
  const multiples = Dfa.explore({
    alphabet: '01',
    start: 0,
    step: (r, bit) => (2 * r + Number(bit)) % 35,
    accept: (r) => r === 0,
  });
  const windows = Language.of(/[01]*1[01]{9}/);
  const modulus = BigInt(MODULUS);
  const multiplesBelow = (bits: number): bigint => ((2n ** BigInt(bits) - 1n) / 35n + 1n) % modulus;
  const works: [
    name: string,
    length: number,
    work: (length: number) => bigint,
    expected: (length: number) => bigint,
  ][] = [
    [
      '`countFillings`, 35 states',
      30_000,
      (length) => multiples.countFillings('?'.repeat(length), options),
      multiplesBelow,
    ],
    [
      '`count`, 1,024 states',
      1000,
      (length) => windows.count(length, options),
      (length) => 2n ** BigInt(length - 1) % modulus,
    ],
    ['`count`, 35 states', 1_000_000, (length) => multiples.count(length, options), multiplesBelow],
  ];
  const rows: (string | number)[][] = [];
  for (const [name, length, work, expected] of works) {
    const [short, long] = race([length, 10 * length].map((size) => timer(() => work(size), expected(size))));
    rows.push([name, length, short, long, ratio(long / short)]);
  }
  printTable(
    'Counting modulo 10^9 + 7, in milliseconds',
    ['work', 'length', 'that length', 'ten times it', 'time'],
    rows,
  );
}
