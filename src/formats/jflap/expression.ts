/** JFLAP's expressions are textbook notation with fewer signs: all but `( ) + * !` and the constants are letters. */
import type { XmlElement } from '@rgrove/parse-xml';
import type { ExpressionOptions } from '../../automata/to-regex/shortest-expression.ts';
import { Language, type LanguageLike } from '../../automata/language.ts';
import type { LimitOptions } from '../../automata/model/budget.ts';
import { describeValue } from '../../core/arguments.ts';
import { LimitError, UnsupportedError } from '../../core/errors.ts';
import type { Expression } from '../../syntax/expression.ts';
import { printTextbook } from '../../syntax/print-textbook.ts';
import { PatternSyntaxError } from '../../syntax/syntax-error.ts';
import { isReserved } from '../../syntax/textbook-symbols.ts';
import { parseTextbook } from '../../syntax/textbook.ts';
import type { AutomatonFile } from '../draft.ts';
import { charsOf, showChars } from '../../syntax/labels.ts';
import { escapeXml, fitsXml } from '../markup.ts';
import { jflapDocument } from './write-jflap.ts';
import type { XmlFile } from './xml.ts';

const SIGNS = '()+*!λε∅';
/** JFLAP writes the empty set with this letter. */
const EMPTY_SET = 'ø';
/** Operators elsewhere, and so probably meant as such. */
const FOREIGN_SIGNS = '|∪?^[·ɛϵ²³';
/** The notation has no classes and no counted repeats, so both are spelled out. */
const LARGEST_SET = 1000;
const LONGEST_EXPRESSION = 1_000_000;

function toTextbook(char: string): string {
  if (char === EMPTY_SET) return '∅';
  return isReserved(char) && !SIGNS.includes(char) ? `\\${char}` : char;
}

export function readExpression(
  file: XmlFile,
  structure: XmlElement,
  element: XmlElement | undefined,
  limits: LimitOptions,
): AutomatonFile {
  const source = element?.text.trim() ?? '';
  if (element === undefined || source === '')
    throw file.error(element ?? structure, 'the expression is empty');
  // With spaces between them, letters cannot spell a constant such as `eps`.
  const tokens = Array.from(source, (char) => `${toTextbook(char)} `);
  let expression: string;
  try {
    expression = printTextbook(parseTextbook(tokens.join('')).expression);
  } catch (error) {
    if (!(error instanceof PatternSyntaxError)) throw error;
    let offset = 0;
    const index = tokens.findIndex((token) => (offset += token.length) > error.position);
    const place = index < 0 ? 'at its end' : `at character ${index + 1}`;
    throw file.error(
      element,
      `the expression ${describeValue(source)} lacks an operand or a bracket ${place}`,
    );
  }
  const warnings = [
    ...(source.includes(' ') ? ['the spaces in the expression are left out, though JFLAP reads them'] : []),
    ...[...FOREIGN_SIGNS]
      .filter((sign) => source.includes(sign))
      .map((sign) => `"${sign}" is a letter, as in JFLAP`),
  ].map((warning) => `line ${file.lineOf(element)}: ${warning}`);
  const machine = Language.of(expression, { syntax: 'textbook', ...limits }).toNfa();
  return { automaton: machine.withAlphabet(machine.letters), warnings, format: 'jflap', expression };
}

function printLetter(char: string): string {
  if (fitsXml(char) && !/\s/.test(char) && !`${SIGNS}${EMPTY_SET}`.includes(char)) return char;
  throw new UnsupportedError(
    `letter ${describeValue(char)}`,
    undefined,
    "JFLAP's expressions have no escapes",
  );
}

function checkLength(length: number): void {
  if (length > LONGEST_EXPRESSION) throw new LimitError('the expression is too long', LONGEST_EXPRESSION);
}

/** The alternatives of an expression, each of which can stand in a concatenation. */
function alternativesOf(expression: Expression): string[] {
  switch (expression.kind) {
    case 'chars':
      if (expression.set.size <= LARGEST_SET) return charsOf(expression.set).map(printLetter);
      throw new LimitError(
        `JFLAP would have to list ${showChars(expression.set)}; declare an alphabet`,
        LARGEST_SET,
      );
    case 'union':
      return expression.items.flatMap(alternativesOf);
    case 'concat':
      return [expression.items.map((item) => factorOf(alternativesOf(item))).join('') || '!'];
    case 'repeat': {
      const { min, max } = expression;
      const choices = alternativesOf(expression.body);
      const once = factorOf(choices);
      checkLength(once.length * (max === Infinity ? min + 1 : max));
      const starred = `${choices.length > 1 || once.length === 1 ? once : `(${once})`}*`;
      return [
        once.repeat(min) + (max === Infinity ? starred : factorOf(['!', ...choices]).repeat(max - min)) ||
          '!',
      ];
    }
    default:
      throw new UnsupportedError(expression.kind);
  }
}

function factorOf(alternatives: readonly string[]): string {
  return alternatives.length > 1 ? `(${alternatives.join('+')})` : (alternatives[0] ?? EMPTY_SET);
}

/** A JFLAP file that holds an expression for the language. Throws `UnsupportedError` for a letter such as `+`. */
export function writeJflapExpression(language: LanguageLike, options: ExpressionOptions = {}): string {
  const { expression } = parseTextbook(Language.of(language).toTextbook(options));
  const source = alternativesOf(expression).join('+') || EMPTY_SET;
  return jflapDocument('re', [`<expression>${escapeXml(source)}</expression>`]);
}
