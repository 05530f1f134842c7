import { expect, test } from 'vitest';
import type { Searcher } from '../../../src/regex/meta/searcher.ts';
import { resumeAfter } from '../../../src/regex/program/characters.ts';
import { scaled } from '../../support/effort.ts';
import { captured, compiled, enginesFor } from '../support/compare.ts';
import { Random, randomSample, SEED } from '../support/random.ts';

/** All that an engine says about the successive matches of a text. */
function report(engine: Searcher, unicode: boolean, text: string) {
  const matches: number[][] = [];
  for (let at = 0, slots; at <= text.length && (slots = captured(engine, text, at));) {
    matches.push(slots);
    at = resumeAfter(text, slots[0], slots[1], unicode);
  }
  const spans = new Int32Array(2 * text.length + 4);
  const found = spans.subarray(0, 2 * engine.findMany(text, 0, spans)).join();
  return [engine.test(text, 0), engine.count(text, 0), found, matches.join(';')].join('\n');
}

function expectAgreement(source: string, flags: string, text: string) {
  const pattern = compiled(source, flags);
  const [[, base], ...others] = enginesFor(pattern);
  const expected = report(base, pattern.unicode, text);
  for (const [name, engine] of others) {
    const agrees = report(engine, pattern.unicode, text) === expected;
    expect(agrees, `${name} on /${source}/${flags}`).toBe(true);
  }
}

test('every engine agrees with the Pike VM on random patterns over several blocks of lanes', () => {
  const random = new Random(SEED);
  for (let i = 0; i < scaled(4, 40); i++) {
    const { source, flags, texts } = randomSample(random);
    const pieces = [...texts, '\n', 'xyz '];
    const text = random.list(100, i % 8 === 0 ? 1200 : 200, () => random.pick(pieces)).join('');
    expectAgreement(source, `g${flags.replace('g', '')}`, text);
  }
});

const WORDS = ['needle', 'Needle', 'hay', '"', '12', '3.5', ' ', ' ', '\n', 'ñ', '😀', 'игла', '\u016eeedle'];

test.each([
  /needle/g,
  /needle|игла|😀h/giu,
  /(\w+)\s+needle/g,
  /(?<=hay )(\d+)(?:\.(\d+))?(?!\w)/g,
  /"([^"]*)"/g,
  /^(.*?)needle(.*)$/gm,
  /[a-h][^"]{14}\d/g,
  /(\s+)|(\w+)|([^])/guy,
  /(?=(\w+))\b/g,
])('matches of %s are found across the borders of windows', ({ source, flags }) => {
  const random = new Random(SEED);
  expectAgreement(
    source,
    flags,
    random.list(scaled(3000, 12_000), scaled(3000, 12_000), () => random.pick(WORDS)).join(''),
  );
});

test.each([/<([^>]*)>/g, /<((?:a|ab)*)>/g])(
  "a match of %s may outgrow a window and the backtracker's steps",
  ({ source, flags }) => {
    expectAgreement(source, flags, `<a> <${'a'.repeat(scaled(7000, 700_000))}> <ab>`);
  },
);
