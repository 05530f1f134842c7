/** `regex.ends` on random digits, beside a simulation that keeps a list of active states. */
import { deepStrictEqual } from 'node:assert';
import { Regex } from 'nerode/regex';
import { timeOnce } from '../support/measure.ts';
import { race, timer } from '../support/race.ts';
import { printTable, ratio } from '../support/table.ts';

const LENGTH = 10_000_000;

/** A pattern is a sequence of these: the digits that it reads as a bit mask, and how often. */
interface Term {
  readonly digits: number;
  readonly repeat: '' | '?' | '*';
}

const term = (digits: number, count: number = 1, repeat: Term['repeat'] = ''): Term[] =>
  Array.from({ length: count }, () => ({ digits, repeat }));

const WORKLOADS: readonly [source: string, terms: Term[]][] = [
  ['[01]*1[01]{10}', [term(3, 1, '*'), term(2), term(3, 10)].flat()],
  [
    '1[01]{60}0*1?[01]{60}00',
    [term(2), term(3, 60), term(1, 1, '*'), term(2, 1, '?'), term(3, 60), term(1, 2)].flat(),
  ],
];

/** State `i` is about to read term `i`. Its successors are listed beforehand, so no empty move is left to follow. */
function simulate(terms: readonly Term[], text: string): number[] {
  const closure = (state: number): number[] =>
    terms[state]?.repeat ? [state, ...closure(state + 1)] : [state];
  const successors = terms.map(({ repeat }, state) => closure(repeat === '*' ? state : state + 1));
  const targets = Int32Array.from(successors.flat());
  const offsets = new Int32Array(terms.length + 2);
  successors.forEach((list, state) => (offsets[state + 1] = offsets[state] + list.length));
  const digits = Int32Array.from([...terms.map((each) => each.digits), 0]);
  const starts = closure(0);
  const seenAt = new Int32Array(digits.length);
  let current = new Int32Array(digits.length);
  let upcoming = new Int32Array(digits.length);
  current.set(starts);
  const ends: number[] = [];
  for (let at = 1, count = starts.length; at <= text.length; at++) {
    const digit = 1 << (text.charCodeAt(at - 1) - 0x30);
    let filled = 0;
    for (const state of starts) seenAt[(upcoming[filled++] = state)] = at;
    for (let i = 0; i < count; i++) {
      const state = current[i];
      if ((digits[state] & digit) === 0) continue;
      for (let edge = offsets[state]; edge < offsets[state + 1]; edge++) {
        if (seenAt[targets[edge]] !== at) seenAt[(upcoming[filled++] = targets[edge])] = at;
      }
    }
    if (seenAt[terms.length] === at) ends.push(at);
    [current, upcoming, count] = [upcoming, current, filled];
  }
  return ends;
}

let seed = 1;
const bits = Buffer.alloc(LENGTH).map(() => 0x30 + ((seed = (seed * 48271) % 2147483647) >> 30));
const text = Buffer.from(bits).toString('latin1');

const rows: (string | number)[][] = [];
for (const [source, terms] of WORKLOADS) {
  const { result, milliseconds } = timeOnce(() => simulate(terms, text));
  deepStrictEqual(new Regex(source).ends(text), result);
  const [ours] = race([timer(() => new Regex(source).ends(text).length, result.length)]);
  rows.push([`\`${source}\``, result.length, milliseconds, ours, ratio(milliseconds / ours)]);
}
printTable('Ends', ['pattern', 'ends', 'list of states', 'Regex', 'speed'], rows);
