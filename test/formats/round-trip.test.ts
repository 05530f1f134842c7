import { csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CharSet, Language, Nfa } from '../../src/automata/index.ts';
import {
  FormatError,
  NerodeError,
  readAutomaton,
  writeJflap,
  writeJson,
  writeTable,
} from '../../src/formats/index.ts';
import { jff, outline, read } from './support.ts';
import { scaled } from '../support/effort.ts';
import { scaleDefaultRuns } from '../automata/support/generators.ts';

scaleDefaultRuns();

const AWKWARD = [...'ab01 ,;|*->=+@#"\'`\\{}()[]<&$_:/.\t\nελ∅→δé😀'];
const names = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 5 }),
  fc.constantFrom(
    'p',
    'q',
    '{p,q}',
    '{q,p}',
    '{p}',
    '(p,q)',
    'state',
    'start',
    'none',
    'notes',
    '__proto__',
    '**a**',
  ),
);
const labels = fc.constantFrom('', ...AWKWARD, CharSet.range(0x61, 0x7a), CharSet.range(0x20, 0x5d));

const machines = (mostStarts) =>
  fc.uniqueArray(names, { minLength: 1, maxLength: 4 }).chain((states) => {
    const state = fc.constantFrom(...states);
    return fc.record({
      states: fc.constant(states),
      start: fc.subarray(states, { minLength: 1, maxLength: Math.min(mostStarts, states.length) }),
      accept: fc.subarray(states),
      transitions: fc.array(fc.tuple(state, labels, state), { maxLength: 6 }),
    });
  });

test.each([
  ['JSON', writeJson, 2],
  ['JFLAP', writeJflap, 1],
  ...['text', 'csv', 'tsv', 'markdown'].map((style) => [
    style,
    (machine) => writeTable(machine, { style }),
    2,
  ]),
])('any names and edges come back from %s', (_, write, mostStarts) => {
  fc.assert(
    fc.property(machines(mostStarts), (description) => {
      const machine = Nfa.from(description);
      const text = write(machine);
      expect(read(new TextEncoder().encode(text)), text).toBe(outline(machine));
    }),
    { numRuns: scaled(30, 400) },
  );
});

test('no cell of a CSV table starts a formula', () => {
  fc.assert(
    fc.property(machines(2), (description) => {
      const cells = csvParseRows(writeTable(Nfa.from(description), { style: 'csv' })).flat();
      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    }),
  );
});

test.each([/[^a]\s/u, /\p{Lu}+/u, /.[\ud800-\udbff]/])('the wide sets of %s come back', (pattern) => {
  const machine = Language.of(pattern).toDfa();
  for (const write of [writeJson, writeTable]) expect(read(write(machine))).toBe(outline(machine));
});

test('a damaged file gives a machine or a typed error', () => {
  const { automaton } = readAutomaton(jff([0, 'a', 1], [1, 'b', 1], [1, 'b', 0]));
  const files = [
    writeJson(automaton),
    writeJflap(automaton),
    writeTable(automaton),
    writeTable(automaton, { style: 'csv' }),
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.nat(),
      fc.nat(30),
      fc.constantFrom('', ...AWKWARD),
      (file, seed, cut, put) => {
        const at = seed % file.length;
        let outcome;
        try {
          outcome = readAutomaton(file.slice(0, at) + put + file.slice(at + cut)).automaton;
        } catch (error) {
          outcome = error;
        }
        expect(outcome instanceof Nfa || outcome instanceof NerodeError, String(outcome)).toBe(true);
      },
    ),
    { numRuns: scaled(200, 1000) },
  );
});

describe('the JSON form', () => {
  const stored = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');

  test('version 1 opens, and is written as it was', () => {
    const { automaton, positions } = readAutomaton(stored);
    expect(Language.of(automaton).equals(/-?\d+/)).toBe(true);
    expect(writeJson(automaton, { positions })).toBe(stored);
  });

  test('a bare description is read, and a field that is not known is named', () => {
    const text = '{"start": 0, "accept": [1], "transitions": [[0, "a", 1]], "alfabet": "ab"}';
    expect(read(text)).toBe('>0 *1 | 0 a 1');
    expect(readAutomaton(text).warnings).toEqual([expect.stringContaining('"alfabet"')]);
  });

  test.each([
    [stored.replace('"version": 1', '"version": 2'), /version 2.*update nerode/],
    [stored.replace('"accept"', '"final"'), /"accept" is missing/],
    [stored.replace('"-", "first"', '"-", "frist"'), /transitions\[1\].*"frist"/],
    [stored.replace('[48, 57]] }, "more"', '[57, 48]] }, "more"'), /transitions\[2\] must have "ranges"/],
    [stored.replace('80.5]', '80.5],'), /line 18: not valid JSON/],
    [`// digits\n${stored}`, /not valid JSON/],
  ])('a bad file is refused by its cause (%#)', (text, message) => {
    expect(() => readAutomaton(text)).toThrow(FormatError);
    expect(() => readAutomaton(text)).toThrow(message);
  });
});

describe.each([
  ['JFLAP', jff([0, 'é', 1])],
  ['JSON', '{\n"start": "p",\n"accept": "q",\n"transitions": [["p", "é", "q"]]\n}\n'],
  ['a table', 'state,é\n->p,q\n*q,\n'],
])('%s as people save it', (_, text) => {
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  test.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['as a string with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16', utf16(`\ufeff${text}`)],
    ['in big-endian UTF-16 without a mark', utf16(text).swap16()],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['after blank lines', `\n \n${text}`],
    ['in a code fence', `\`\`\`text\n${text}\n\`\`\`\n`],
  ])('%s', (_, saved) => {
    expect(read(saved)).toBe('>p *q | p é q');
  });

  test('in a code page, which must be named', () => {
    expect(() => readAutomaton(Buffer.from(text, 'latin1'))).toThrow(/--encoding/);
    expect(read(Buffer.from(text, 'latin1'), { encoding: 'windows-1252' })).toBe('>p *q | p é q');
  });
});

test('an XML declaration names the code page', () => {
  expect(read(Buffer.from(jff([0, 'é', 1]).replace('UTF-8', 'ISO-8859-1'), 'latin1'))).toBe('>p *q | p é q');
});

test.each([
  ['', /empty/],
  ['PK\x03\x04\xff', /zip archive/],
  ['%PDF-1.7', /PDF/],
  ['digraph g { a -> b }', /DOT/],
])('%j is refused by what it is', (content, message) => {
  expect(() => readAutomaton(Buffer.from(content, 'latin1'))).toThrow(message);
});
