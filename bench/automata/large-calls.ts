/** Calls that strain the default limits. Each runs in a process of its own, so that the peak memory is its alone. */
import { Language, LimitError, Nfa } from 'nerode/automata';
import { writeJflap, writeSvg } from 'nerode/formats';
import { fileURLToPath } from 'node:url';

type Call = readonly [name: string, expected: string, work: () => string | Promise<string>];

const states = (count: number): string => `${count.toLocaleString('en-US')} states`;

function toDfa(pattern: RegExp, expected: string): Call {
  return [`\`toDfa\` of \`${pattern}\``, expected, () => states(Language.of(pattern).toDfa().stateCount)];
}

function completeGraph(size: number): Nfa {
  const names = [...Array(size).keys()];
  const transitions = names.flatMap((from) => names.map((to) => [from, String.fromCharCode(0x61 + to), to]));
  return Nfa.from({ start: 0, accept: 1, transitions });
}

const LOOKAHEADS = `${Array.from('abcdefghijklmnopqrstuv', (letter) => `(?=.*${letter})`).join('')}.*`;

export const LARGE_CALLS: readonly Call[] = [
  toDfa(/[ab]*a[ab]{19}/, '1,048,576 states'),
  toDfa(/x{1000000}/, '1,000,001 states'),
  toDfa(/\p{L}{5000}/u, '5,001 states'),
  toDfa(/[ab]*a[ab]{40}/, 'LimitError'),
  toDfa(/.*a.{3000}/, 'LimitError'),
  toDfa(/.*(?<=a.{40})/, 'LimitError'),
  [
    '`toNfa` of `/(a?){99999}/`',
    '100,000 states',
    () => states(Language.of(/(a?){99999}/).toNfa().stateCount),
  ],
  ['`shortest` under 22 lookaheads', 'LimitError', () => Language.of(LOOKAHEADS).shortest()!],
  [
    '`writeSvg` of a complete graph',
    '23 states',
    async () => states((await writeSvg(completeGraph(23))).split('data-state=').length - 1),
  ],
  [
    '`writeJflap` of the DFA of `/[ab]*a[ab]{17}/`',
    '262,144 states',
    () => states(writeJflap(Language.of(/[ab]*a[ab]{17}/).toDfa()).match(/<state /g)!.length),
  ],
];

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const start = performance.now();
  let result: string;
  try {
    result = await LARGE_CALLS[Number(process.argv[2])][2]();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    result = error.name;
  }
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ result, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
}
