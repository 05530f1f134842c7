/** Runs each program as a judge would, on small inputs whose answers come from the problem's own definition. */
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sources, wholeMatcher, wordsOver } from '../automata/support/generators.ts';
import { isLongRun } from '../support/effort.ts';

function run(name, lines) {
  const program = fileURLToPath(new URL(`../../examples/contests/${name}.ts`, import.meta.url));
  const options = { input: lines.join('\r\n'), encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', program], options);
  expect(status, stderr).toBe(0);
  return { answers: stdout.split('\n').slice(0, -1), notes: stderr.split('\n').slice(0, -1) };
}

const stringsOf = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength });
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

test('Foreigner', () => {
  const good = range(1, 9);
  for (let k = 1; good[k - 1] < 1e6; k++)
    for (let digit = 0; digit < k % 11; digit++) good.push(10 * good[k - 1] + digit);
  const spellings = new Set(good.map(String));
  const count = (text) =>
    range(1, text.length).flatMap((end) =>
      range(0, end - 1).filter((start) => spellings.has(text.slice(start, end))),
    ).length;
  const texts = fc.sample(stringsOf('0011223456789', 1, 7), 500);
  const { answers } = run('foreigner', ['4021', '110', '798555', ...texts]);
  expect(answers.map(Number)).toEqual([6, 3, 10, ...texts.map(count)]);
});

test.runIf(isLongRun)('Equanimous', () => {
  const least = (number) => {
    let values = [0];
    for (const digit of String(number))
      values = [...new Set(values.flatMap((value) => [value - digit, value + +digit]))];
    return Math.min(...values.map(Math.abs));
  };
  const sums = ([low, high]) => {
    const totals = Array(10).fill(0n);
    for (let m = low; m <= high; m++) totals[least(m)] += m;
    return totals.map((total) => total % 1_000_000_007n).join(' ');
  };
  const lows = fc.sample(fc.oneof(fc.bigInt(1n, 10n ** 6n), stringsOf('899', 8, 30).map(BigInt)), 30);
  const queries = [[1n, 12_000n], [10n ** 100n - 20n, 10n ** 100n], ...lows.map((low) => [low, low + 40n])];
  const { answers, notes } = run('equanimous', [queries.length, ...queries.map((query) => query.join(' '))]);
  expect(answers).toEqual(queries.map(sums));
  expect(notes).toEqual(['12880 states, which minimize to 715']);
});

test.runIf(isLongRun)('Median Replace Hard', () => {
  const words = wordsOver('01', 7);
  const isGood = (table, word) =>
    word.length < 3
      ? word === '1'
      : range(0, word.length - 3).some((at) =>
          isGood(
            table,
            word.slice(0, at) + table[+word[at] + 2 * word[at + 1] + 4 * word[at + 2]] + word.slice(at + 3),
          ),
        );
  const count = ([table, template]) =>
    words.filter(wholeMatcher(template.replaceAll('?', '.'))).filter((word) => isGood(table, word)).length;
  const templates = fc.sample(stringsOf('01??', 7, 7), 256);
  const cases = templates.map((template, table) => [table.toString(2).padStart(8, '0'), template]);
  cases.push(['00010111', '1??00'], ['00010111', '?'], ['11111111', '??']);
  const { answers, notes } = run('median-replace-hard', [cases.length, ...cases.flat()]);
  expect(answers.map(Number)).toEqual(cases.map(count));

  const sizes = new Map(
    notes.map((note) => /^(\d+): (\d+) states, proved$/.exec(note)).map(([, table, size]) => [table, +size]),
  );
  expect([sizes.size, Math.max(...sizes.values()), sizes.get('00010110'), sizes.get('00010111')]).toEqual([
    256, 35, 35, 8,
  ]);
});

test('Beautiful Automata', () => {
  /** The suffix automaton by its definition: a node for each set of end positions. */
  const graphOf = (text) => {
    const ends = (piece) =>
      range(piece.length, text.length)
        .filter((end) => text.endsWith(piece, end))
        .join();
    const pieces = range(1, text.length).flatMap((end) =>
      range(0, end - 1).map((start) => text.slice(start, end)),
    );
    const nodes = [...new Set(['', ...pieces].map(ends))];
    const arcs = new Set(
      pieces.map((piece) => [piece.slice(0, -1), piece].map((p) => nodes.indexOf(ends(p))).join()),
    );
    return { size: nodes.length, arcs: [...arcs].map((arc) => arc.split(',').map(Number)) };
  };
  const areIsomorphic = (left, right, map = []) => {
    if (left.size !== right.size || left.arcs.length !== right.arcs.length) return false;
    const placed = left.arcs.filter((arc) => Math.max(...arc) === map.length - 1);
    if (!placed.every(([p, q]) => right.arcs.some(([r, s]) => r === map[p] && s === map[q]))) return false;
    if (map.length === left.size) return true;
    return range(0, left.size - 1).some(
      (node) => !map.includes(node) && areIsomorphic(left, right, [...map, node]),
    );
  };
  // The least string of a shape brings in its letters in alphabetical order.
  const texts = wordsOver('abcdef', 6).filter(
    (text) => text !== '' && 'abcdef'.startsWith([...new Set(text)].join('')),
  );
  const known = texts.sort().map((text) => ({ text, graph: graphOf(text) }));
  const forwardArcs = range(1, 4).flatMap((to) => range(0, to - 1).map((from) => [from, to]));
  const graphs = [
    ...known.map(({ graph: { size, arcs } }) => ({
      size,
      arcs: arcs.map((arc) => arc.map((node) => size - 1 - node)),
    })),
    ...range(1, 1023).map((mask) => ({ size: 5, arcs: forwardArcs.filter((_, i) => (mask >> i) & 1) })),
  ];
  const lines = ({ size, arcs }) => [
    `${size} ${arcs.length}`,
    ...arcs.map(([from, to]) => `${from + 1} ${to + 1}`),
  ];
  const others = ['2 2 1 2 1 2', ...lines(graphOf('abcdefghijklmnopqrstuvwxyz!'))];
  const { answers } = run('beautiful-automata', [...graphs.flatMap(lines), ...others]);
  const least = (graph) => known.find((entry) => areIsomorphic(entry.graph, graph))?.text ?? '-1';
  expect(answers).toEqual([...graphs.map(least), '-1', '-1']);
});

test('Digit search', () => {
  const patterns = sources(['0', '1', '2', '[01]']).map((source) => `(${source})`);
  const cases = fc.sample(fc.tuple(patterns, stringsOf('012', 1, 10)), 200);
  cases.push(['[01]*1[01]{90}', fc.sample(stringsOf('01', 130, 130), 1)[0]]);
  const ends = ([source, text]) => {
    const matches = wholeMatcher(source);
    return range(1, text.length).filter((end) =>
      range(0, end).some((start) => matches(text.slice(start, end))),
    );
  };
  expect(run('digit-search', cases.flat()).answers).toEqual(cases.map((each) => ends(each).join(' ')));
});
