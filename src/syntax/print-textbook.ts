/** Writes an expression tree in textbook notation. */
import { type CharSet, MAX_CODE_POINT } from '../core/char-set.ts';
import { LimitError, UnsupportedError } from '../core/errors.ts';
import type { Expression, Repeat } from './expression.ts';
import { isVisible, printCharSet } from './print-char-set.ts';
import { ANY_SIGN, EMPTY_SET_WORDS, EPSILON_WORDS, isReserved } from './textbook-symbols.ts';

/** The notation has no classes, so a set is spelled out. */
const LARGEST_SET = 1000;
/** A repeat that would be longer than this when written out gets an exponent. */
const LONGEST_UNROLLING = 24;

const UNION = 0;
const CONCATENATION = 1;
const ATOM = 2;

/** Text, and how tightly it binds. */
type Printed = readonly [text: string, binding: number];

function bound([text, binding]: Printed, least: number): string {
  return binding < least ? `(${text})` : text;
}

function printChar(char: number): string {
  const text = String.fromCodePoint(char);
  if (text === ' ' || isReserved(text)) return `\\${text}`;
  return isVisible(char) ? text : `\\u{${char.toString(16)}}`;
}

function printSet(set: CharSet): Printed {
  if (set.size > MAX_CODE_POINT) return [ANY_SIGN, ATOM];
  if (set.size > LARGEST_SET) {
    const shown = printCharSet(set, true).slice(0, 40);
    throw new LimitError(
      `textbook notation would have to list the characters of ${shown}; declare an alphabet`,
      LARGEST_SET,
    );
  }
  return unionOf(Array.from(set, (char) => [printChar(char), ATOM]));
}

function unionOf(items: readonly Printed[]): Printed {
  if (items.length < 2) return items[0] ?? ['∅', ATOM];
  return [items.map(([text]) => text).join('+'), UNION];
}

function concatenationOf(items: readonly Printed[]): Printed {
  if (items.length < 2) return items[0] ?? ['ε', ATOM];
  return [items.map((item) => bound(item, CONCATENATION)).join(''), CONCATENATION];
}

function power(body: Printed, count: number): Printed[] {
  if (count < 2 || count * body[0].length <= LONGEST_UNROLLING) return Array<Printed>(count).fill(body);
  return [[`${bound(body, ATOM)}^{${count}}`, ATOM]];
}

function printRepeat({ body: repeated, min, max }: Repeat): Printed {
  const body = print(repeated);
  if (max !== Infinity)
    return concatenationOf([...power(body, min), ...power(unionOf([['ε', ATOM], body]), max - min)]);
  // Writing a long body twice would double the text at each level of nesting.
  if (min > 0 && body[0].length > LONGEST_UNROLLING) {
    return concatenationOf([...power(body, min - 1), [`${bound(body, ATOM)}^+`, ATOM]]);
  }
  return concatenationOf([...power(body, min), [`${bound(body, ATOM)}*`, ATOM]]);
}

function print(expression: Expression): Printed {
  switch (expression.kind) {
    case 'chars':
      return printSet(expression.set);
    case 'concat':
      return concatenationOf(expression.items.map(print));
    case 'union':
      return unionOf(expression.items.map(print));
    case 'repeat':
      return printRepeat(expression);
    case 'group':
      return print(expression.body);
    default:
      throw new UnsupportedError('assertion', undefined, 'textbook notation has no anchors or lookarounds');
  }
}

/** An expression over code points in textbook notation, which `parseTextbook` reads back. */
export function printTextbook(expression: Expression): string {
  // Letters that happen to spell a constant are kept apart.
  const constants = new RegExp(
    `(?<![A-Za-z])(?:${[...EPSILON_WORDS, ...EMPTY_SET_WORDS].join('|')})(?![A-Za-z])`,
    'g',
  );
  return print(expression)[0].replace(constants, (word) => `${word.slice(0, -1)}(${word.at(-1)})`);
}
