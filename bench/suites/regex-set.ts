/** A set of patterns on each line of a text, beside a loop over `RegExp`. Parts: the names of the workloads. */
import { RegexSet } from 'nerode/regex';
import { hasCorpus, readCorpus } from '../support/corpus.ts';
import { isWanted, timeOf, timeOnce } from '../support/measure.ts';
import { printTable, ratio } from '../support/table.ts';

let seed = 1;
const below = (bound: number): number => (seed = (seed * 48271) % 2147483647) % bound;
const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)];

/** Rules as filters and routers have them, around words of the text. */
function withWords(words: readonly string[]): RegExp {
  const [a, b] = [pick(words), pick(words)];
  const forms = [`\\b${a}\\b`, `${a}.*${b}`, `^${a}\\s+\\w+`, `(?:${a}|${b})s?[.!?]`, `\\w+ ${a}(?! ${b})`];
  return new RegExp(pick(forms), pick(['', 'i']));
}

/** Short sequences of classes, in which no filter finds a word. */
function withoutWords(): RegExp {
  const letter = (): string => pick([...'abcdefghiklmnoprstuvwy']);
  const piece = (): string =>
    pick([
      `[${letter()}${letter()}${letter()}${letter()}${letter()}]`,
      '\\d+',
      '[A-Z]',
      '\\s',
      '[.,!?]',
      '[a-z]{2,4}',
    ]);
  return new RegExp(`${pick(['', '', '\\b', '^'])}${letter()}${piece()}${letter()}${piece()}${piece()}`);
}

/** Each has a gap, so that the DFA of their union has a state for every subset of them. */
function withGaps(): RegExp {
  const pair = (): string => pick([...'bcdfghlmnprstw']) + pick([...'aeiou']);
  return new RegExp(`${pair()}.*${pair()}.{0,9}${pair()}`);
}

/** The worst case: gaps, and no word. */
function withGapsOnly(): RegExp {
  const letter = (): string => pick([...'bcdfghlmnprstw']);
  return new RegExp(`${letter()}[a-m].*${letter()}[n-z].{0,9}${letter()}\\b`);
}

async function row(
  name: string,
  patterns: readonly RegExp[],
  lines: readonly string[],
): Promise<(string | number)[]> {
  const loop = (line: string): number[] => {
    const found: number[] = [];
    for (let i = 0; i < patterns.length; i++) if (patterns[i].test(line)) found.push(i);
    return found;
  };
  lines.slice(0, 100).forEach(loop);
  const native = timeOnce(() => lines.map(loop));
  const { result: set, milliseconds: construction } = timeOnce(() => new RegexSet(patterns));
  const first = construction + timeOnce(() => lines.map((line) => set.matching(line))).milliseconds;
  const later = await timeOf(() => lines.map((line) => set.matching(line)), native.result);
  const { milliseconds, result } = native;
  return [
    name,
    patterns.length,
    lines.length,
    result.flat().length,
    milliseconds,
    first,
    later,
    ratio(milliseconds / first),
    ratio(milliseconds / later),
  ];
}

if (hasCorpus('the RegexSet benchmark')) {
  const text = readCorpus('text/subtitles-en.txt');
  const lines = text.split('\n');
  const words = [...new Set(text.match(/[A-Za-z]{4,}/g))];
  const workloads: [name: string, count: number, lineCount: number, make: () => RegExp][] = [
    ['words', 1000, 30_000, () => withWords(words)],
    ['classes', 1000, 30_000, withoutWords],
    ['gaps', 1000, 30_000, withGaps],
    ['wordless-gaps', 1000, 2000, withGapsOnly],
    ['mixed', 1000, 30_000, () => (below(5) === 0 ? withoutWords() : withWords(words))],
    ['many', 10_000, 3000, () => withWords(words)],
  ];
  const rows: (string | number)[][] = [];
  for (const [name, count, lineCount, make] of workloads) {
    const patterns = Array.from({ length: count }, make);
    if (isWanted(name)) rows.push(await row(name, patterns, lines.slice(0, lineCount)));
  }
  printTable(
    'Milliseconds for lines of subtitles. The first pass includes constructing the set.',
    [
      'workload',
      'patterns',
      'lines',
      'matches',
      'RegExp loop',
      'first pass',
      'later passes',
      'first',
      'later',
    ],
    rows,
  );
}
