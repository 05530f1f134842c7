import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { hostAgrees, hostStepLimit } from '../../../src/regex/analysis/backtracking-host.ts';
import { parseWithBackreferences } from '../../../src/syntax/ecmascript.ts';
import { LimitError } from '../../../src/core/errors.ts';
import { scaled } from '../../support/effort.ts';
import { Random, SEED } from '../support/random.ts';
import { randomPattern, referenceOf } from './support.ts';

const agrees = (source, flags = '') => hostAgrees(parseWithBackreferences(source, flags), source, flags);
const letters = (count) => Array.from({ length: count }, (_, i) => String.fromCharCode(97 + (i % 26)));

describe('hostAgrees', () => {
  it.each([
    ['\\B', 'u'],
    ['(?<!a)', 'v'],
    ['[\\w--k]', 'iv'],
    ['[^]{2}', 'v'],
    ['(?:\u2028(?=[^a]))+', 'v'],
    ['\\1😀(a)', 'u'],
    ['^(?:kk|\u212aa|\u212a)$', 'i'],
    ['(?<=(b|x|ab|y|cab))$', ''],
    ['(?i:a)', ''],
    ['(?<n>a)|(?<n>b)', ''],
    ['(?:(?=a)a)*bc', 'y'],
    ['((?=(a))(?:^a){0,2}a)*?\\Da{1,3}', 'y'],
  ])('refuses /%s/%s, which some RegExp gets wrong', (source, flags) =>
    expect(agrees(source, flags)).toBe(false),
  );

  it.each([
    ['\\p{L}'.repeat(8), 'u'],
    ['[\\p{L}x]{1,3}'.repeat(8), 'iu'],
    [`(?:${letters(14).join('\\b|')})`.repeat(6), ''],
    [`${letters(60).join('?')}1234`, ''],
    [`${'(?:\\b|\\B)'.repeat(25)}wxyz`, ''],
    [`[]${'(?:|)'.repeat(25)}wxyz`, ''],
    ['(a)'.repeat(2000), ''],
    ['(?:\\b){1,2}'.repeat(20), ''],
  ])('refuses what V8 is slow to compile (%#)', (source, flags) => expect(agrees(source, flags)).toBe(false));

  it.each([
    /\B/,
    /\Ba/u,
    /straße|улица|街/i,
    /[\p{L}\p{N}]+/u,
    /^\p{L}{8}$/u,
    /(?:\w(?=x))+/,
    /^(?=.*\d)(?=.*[a-z]).{8,}$/,
    /(["']).*?\1/,
  ])('accepts %s', ({ source, flags }) => expect(agrees(source, flags)).toBe(true));

  // The oracle of the other tests keeps V8 to its interpreter, so this one needs a process of its own.
  it("accepts only what V8's machine code gets right", () => {
    const random = new Random(SEED);
    const cases = [];
    while (cases.length < scaled(600, 6000)) {
      const letters = [
        ...random.pick(['aab', 'aab', 'aab', 'akK\u212a', 'asSſ', 'aßẞ', 'aθϑϴ', 'a𐐀𐐨', 'a\n\u2028']),
      ];
      const word = (least, most) => random.list(least, most, () => random.pick(letters)).join('');
      const words = `(${random.list(2, 5, () => word(1, 3)).join('|')})`;
      const atoms = [...letters, '.', '[^a]', '(?:(?=a)a)', '(?:^a)', words];
      const source = randomPattern(random, atoms, random.pick([0, 10]));
      const flags = random.pick(['', 'y', 'm', 'i', 'i', 'u', 'iu', 'v']);
      if (!agrees(source, flags)) continue;
      const texts = random.list(8, 8, () => word(0, 8));
      const { capture } = referenceOf(source, flags, 10_000);
      try {
        cases.push([source, flags, texts, texts.map((text) => String(capture(text)))]);
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
      }
    }
    const program = `
      const slots = (source, flags, text) => RegExp(source, flags + 'd').exec(text)?.indices.flatMap((span) => span ?? [-1, -1]);
      JSON.stringify(JSON.parse(fs.readFileSync(0, 'utf8')).filter(([source, flags, texts, wanted]) =>
        texts.some((text, i) => String(slots(source, flags, text)) !== wanted[i])))`;
    const wrong = execFileSync(process.execPath, ['--no-regexp-tier-up', '-p', program], {
      input: JSON.stringify(cases),
    });
    expect(JSON.parse(wrong)).toEqual([]);
  }, 120_000);
});

it('V8 has no limit on steps', () => expect(hostStepLimit()).toBe(Infinity));
