import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CharSet, Language, LimitError, UnsupportedError } from '../../src/index.ts';
import { parseEcmascript } from '../../src/syntax/ecmascript.ts';
import { printTextbook } from '../../src/syntax/print-textbook.ts';
import { textbookWarnings } from '../../src/syntax/textbook-warnings.ts';
import { parseTextbook } from '../../src/syntax/textbook.ts';
import { sources } from '../automata/support/generators.ts';
import { scaled } from '../support/effort.ts';

const textbook = (source) => Language.of(source, { syntax: 'textbook' });

describe('reading textbook notation', () => {
  it.each([
    ['ab* + c | d ∪ e', /ab*|c|d|e/],
    ['(a+b)**·a', /[ab]*a/],
    ['a^+ b⁺ c^* d^3 e^{2} f?', /a+b+c*dddeef?/],
    ['aε + bλ + c! + d() + e\\e + f\\lambda', /[a-f]/],
    ['(a+eps)(b + epsilon)(lambda+c)', /a?b?c?/],
    ['a + b∅ + c{} + d[] + e\\emptyset + empty + ∅*', /a?/],
    ['(0 \\cup 1)^\\ast \\cdot 2^{\\star} \\mid 3\\circ4\\cup5', /[01]*2*|34|5/],
    ['\\Sigma^* a \\cup \\varepsilon', /[^]*a|/u],
    ['\\\\cup', /\\cup/],
    ['steps', /steps/],
    ['\\+\\ \\ε\\.\\u{41}😀*', /\+ ε\.A😀*/u],
    ['Σ*a', /[^]*a/u],
    [' ', /(?:)/],
  ])('%s is %s', (source, pattern) => {
    expect(textbook(source).compare(pattern).relation).toBe('equal');
  });

  it.each([
    ['a+', 2, "'+' is union"],
    ['+a', 0, 'Missing operand'],
    ['a(b', 3, 'Unterminated group'],
    ['ab)', 2, "Unmatched ')'"],
    ['*a', 0, "Nothing before '*'"],
    ['a.b', 1, "'.' is not textbook notation"],
    ['[a-z]', 0, "'[' is not textbook notation"],
    ['a\\d', 1, "Invalid escape '\\d'"],
    ['a \\cupb', 2, "Invalid escape '\\cupb'"],
    ['a \\constructor', 2, 'Invalid escape'],
    ['\\cdot a', 0, "Nothing before '·'"],
    ['a \\cup', 6, 'Missing operand'],
    ['a^b', 1, "after '^'"],
    ['a\\', 1, 'at end of pattern'],
  ])('%s is refused at %i', (source, position, message) => {
    expect(() => parseTextbook(source)).toThrow(SyntaxError);
    expect(() => parseTextbook(source)).toThrow(
      expect.objectContaining({ position, message: expect.stringContaining(message) }),
    );
  });

  it('limits nesting, and nothing else', () => {
    expect(textbook(`${'(a'.repeat(499)}${')*'.repeat(499)}`).has('aaa')).toBe(true);
    expect(textbook('a*'.repeat(2000)).has('')).toBe(true);
    for (const source of ['('.repeat(1e5), `a${'*'.repeat(1e5)}`])
      expect(() => parseTextbook(source)).toThrow(LimitError);
  });
});

describe('printing textbook notation', () => {
  it('is read back as the same language', () => {
    const atoms = ['a', 'e', 'eps', '[ab]', '[]', '\\+', ' ', 'ε', '\\n', '1', '😀', '\\u{d83d}', 'a{30}'];
    fc.assert(
      fc.property(sources(atoms), (source) => {
        const printed = printTextbook(parseEcmascript(source, 'u').expression);
        expect(textbook(printed).equals(new RegExp(source, 'u'))).toBe(true);
      }),
      { numRuns: scaled(60, 300) },
    );
  });

  it('escapes every character that needs it', () => {
    for (const char of [...CharSet.range(0, 0x3ff), ...CharSet.range(0x2200, 0x22ff), 0x207a]) {
      const expression = { kind: 'chars', set: CharSet.of(char) };
      expect(parseTextbook(printTextbook(expression)).expression).toEqual(expression);
    }
  });

  it('refuses assertions', () => {
    expect(() => printTextbook(parseEcmascript('a\\b').expression)).toThrow(UnsupportedError);
  });
});

describe('symbols as they are pasted', () => {
  it.each([
    ['a²b¹⁰', 'a^2b^{10}'],
    ['ɛ+𝜀+𝜖+𝜆+𝛆', 'ε+ε+ε+ε+ε'],
    ['ø+⌀+𝜙', '∅+∅+∅'],
    ['（a＋b｜c）＊', '(a+b+c)*'],
    ['a⋆∙b\u200b ∣ ∑𝛴', 'a*b+ΣΣ'],
  ])('%s is %s', (pasted, plain) => {
    expect(parseTextbook(pasted)).toEqual(parseTextbook(plain));
  });

  it('each can be escaped, and is when it is printed', () => {
    for (const char of 'ɛ𝜀ø²＋∑\u200b') {
      const { expression } = parseTextbook(`\\${char}`);
      expect([...expression.set]).toEqual([char.codePointAt(0)]);
      expect(parseTextbook(printTextbook(expression)).expression).toEqual(expression);
    }
  });

  it.each([
    ['(a,b)*', '"," is read as a letter; for union write +'],
    ['(a U b)*', '"U" is read as a letter; for union write + or ∪'],
    ['(0U1)*', '"U" is read as a letter; for union write + or ∪'],
    ['a u b', '"u" is read as a letter; for union write + or ∪'],
    ['a+∈', '"∈" is read as a letter; for the empty word write ε'],
    ['(a or b)*', '"o" is read as a letter; for "or" write +'],
    ['$a*$', '"$" is read as a letter; leave out the dollar signs of LaTeX'],
    ['S -> aS | b', '">" is read as a letter; this is an expression, not a grammar'],
    ['aⁿ', '"ⁿ" is read as a letter; an exponent must be a number, * or +'],
    ['𝑎*', '"𝑎" is read as a letter; it is not the plain a'],
  ])('%s gets a warning', (source, warning) => {
    expect(textbookWarnings(source)).toEqual([warning]);
    expect(textbookWarnings(source, () => true)).toEqual([]);
  });

  it.each(['(a\\,b)*', '(U+D)*UD', 'sun+fun', '#(0+1)*$'])('%s gets none', (source) => {
    expect(textbookWarnings(source)).toEqual([]);
  });
});
