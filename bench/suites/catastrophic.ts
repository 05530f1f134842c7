/** Patterns on which a backtracker takes exponential or polynomial time, at growing lengths of text. */
import { deepStrictEqual } from 'node:assert';
import { runInNewContext } from 'node:vm';
import { Regex } from 'nerode/regex';
import { isWanted, timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { figure, printTable, ratio } from '../support/table.ts';

const CAP_MILLISECONDS = 1000;
const NATIVE_LENGTHS = [20, 40, 10_000, 100_000];
const LONGEST_TRIED = 2000;
const LENGTHS = [50_000, 500_000, 5_000_000];

interface Attack {
  readonly name: string;
  readonly source: string;
  readonly textOf: (length: number) => string;
  /** The number of matches. */
  readonly countOf?: (length: number) => number;
}

const run = (piece: string, last: string) => (length: number) => piece.repeat(length / piece.length) + last;

const ATTACKS: readonly Attack[] = [
  { name: 'nested', source: '^(a+)+$', textOf: run('a', '!') },
  { name: 'overlap', source: '^(a|aa)+$', textOf: run('a', '!') },
  { name: 'words', source: '^(\\w+\\s?)*$', textOf: run('a', '!') },
  { name: 'double', source: '(x+x+)+y', textOf: run('x', '!y') },
  { name: 'trim', source: '\\s+$', textOf: run(' ', '!') },
  { name: 'wildcards', source: '.*.*=.*;', textOf: (length) => `;${'='.repeat(length)}` },
  { name: 'lookahead', source: '(?=(a+)+b)a', textOf: run('a', '!b') },
  { name: 'lookbehind', source: '(?<=b.*)a', textOf: run('a', 'b') },
  { name: 'all-matches', source: 'a.*b|a', textOf: run('a', '!'), countOf: (length) => length },
];

/** `vm` can interrupt a native search, which nothing else on the same thread can. */
function nativeTime({ source, textOf, countOf }: Attack, length: number): number | undefined {
  const text = textOf(length);
  const count = (): number => text.match(new RegExp(source, 'g'))?.length ?? 0;
  try {
    const { result, milliseconds } = runInNewContext(
      'work()',
      { work: () => timeOnce(count) },
      { timeout: CAP_MILLISECONDS },
    );
    deepStrictEqual(result, countOf?.(length) ?? 0);
    return milliseconds;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  }
}

/** The longest attack that `Regex` hands to `RegExp`, and the milliseconds there and at one unit more. */
function atLimit({ source, textOf }: Attack): (string | number)[] {
  const regex = new Regex(source, 'g');
  const isNative = (length: number): boolean => {
    textOf(length).match(regex);
    return regex.explain().includes('native');
  };
  let limit = -1;
  for (let length = 0; length < LONGEST_TRIED; length++) if (isNative(length)) limit = length;
  const timers = [Math.max(0, limit), limit + 1].map(textOf).map((text) => {
    const count = (): number => text.match(regex)?.length ?? 0;
    return timer(count, count());
  });
  return [limit < 0 ? 'none' : limit, ...race(timers, 0)];
}

const rows: (string | number)[][] = [];
const limitRows: (string | number)[][] = [];
for (const attack of ATTACKS.filter(({ name }) => isWanted(name))) {
  const native: (number | undefined)[] = [];
  for (const length of NATIVE_LENGTHS)
    native.push(native.includes(undefined) ? undefined : nativeTime(attack, length));
  const ours: number[] = [];
  for (const length of LENGTHS) {
    const text = attack.textOf(length);
    // A new Regex each time, so that nothing learnt about the text is carried over.
    ours.push(...race([timer(() => new Regex(attack.source).count(text), attack.countOf?.(length) ?? 0)]));
  }
  const shown = `\`${attack.source.replaceAll('|', '\\|')}\``;
  limitRows.push([shown, ...atLimit(attack)]);
  rows.push([shown, ...native.map((time) => time ?? 'cap'), ...ours, ratio(ours[2] / ours[1])]);
}
printTable(
  'Growth',
  [
    'pattern',
    ...NATIVE_LENGTHS.map((length) => `RegExp ${figure(length)}`),
    ...LENGTHS.map((length) => `Regex ${figure(length)}`),
    'last growth',
  ],
  rows,
);
printTable('At the limit', ['pattern', 'limit', 'ms at the limit', 'ms just past it'], limitRows);
