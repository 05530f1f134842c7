/**
 * A law of union, concatenation and star holds for all languages if it holds where each variable is a letter of
 * its own, since putting languages for letters commutes with those three. It does not commute with intersection
 * or complement: L ∩ M = ∅ is true of two letters.
 */
import { checkString, describeValue } from '../../core/arguments.ts';
import { ArgumentError, UnsupportedError } from '../../core/errors.ts';
import type { Expression } from '../../syntax/expression.ts';
import { showWord } from '../../syntax/labels.ts';
import { STYLED } from '../../syntax/textbook-symbols.ts';
import { textbookWarnings } from '../../syntax/textbook-warnings.ts';
import { parseTextbook } from '../../syntax/textbook.ts';
import { plainTree, setsIn } from '../from-regex/tree.ts';
import { Language } from '../language.ts';
import { Budget, type LimitOptions } from '../model/budget.ts';
import type { Explained } from './explanation.ts';

/** Languages for which a law fails. */
export interface LawCounterexample {
  /** Each variable stands for the language of this one word. */
  readonly assignment: Readonly<Record<string, string>>;
  /** A shortest word that is then on only one side. */
  readonly word: string;
  /** That side. */
  readonly side: 'left' | 'right';
  /** In a chain, the relation that fails, counted from 0. `side` is then relative to it. */
  readonly step?: number;
}

/** Whether a law holds for all languages. */
export interface LawCheck extends Explained {
  readonly holds: boolean;
  readonly counterexample?: LawCounterexample;
  /** There only if some variable may have been meant as an operator or a constant, as `U` for union. */
  readonly warnings?: readonly string[];
}

const RELATION = /<=|>=|==|[=≡⊆⊇]/g;
/** Textbook notation would read most of these as letters. */
const UNSOUND: Readonly<Record<string, RegExp>> = {
  intersection: /[&∩∧]|\\cap/,
  complement: /[¬~∁'′ᶜ‾¯]|\u0304|\u0305|\^\s*\{?[cC]|!(?=[\p{L}(])|\\(?:overline|bar|neg)/u,
  difference: /[-−∖]|\\setminus|\\(?=[\sA-Z(])/,
  'Σ, the complement of ∅,': /[Σ∑𝚺𝛴𝜮𝝨𝞢]/u,
};
const VARIABLE = /[\p{L}\p{N}]/u;
/** An escape, which is passed over, or a letter with an index: `L1`, `L₁`, `L_1` or `L_{1}`. */
const INDEXED = /\\u\{\w+\}|\\[a-z]+|([A-Za-z])(\d+|[₀-₉]+|_\d+|_\{\d+\})/g;
const FIRST_STAND_IN = 0x4e00;
const SMALL_LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Textbook notation reads one letter at a time, so a variable with an index gets an unused letter in its place. */
class StandIns {
  private readonly law: string;
  private readonly letters = new Map<string, string>();
  private readonly names = new Map<string, string>();
  private next = FIRST_STAND_IN;

  constructor(law: string) {
    this.law = law;
  }

  parse(side: string): Expression {
    try {
      return parseTextbook(this.putInto(side)).expression;
    } catch (error) {
      if (error instanceof SyntaxError) error.message = error.message.replace(this.putInto(side), () => side);
      throw error;
    }
  }

  /** Spaces keep the offsets as they were. */
  putInto(side: string): string {
    return side.replace(INDEXED, (text, letter?: string, index?: string) =>
      letter === undefined
        ? text
        : this.letterFor(letter + index!.normalize('NFKC').replace(/\D/g, '')).padEnd(text.length),
    );
  }

  nameOf(letter: string): string {
    return this.names.get(letter) ?? letter;
  }

  private letterFor(name: string): string {
    while (!this.letters.has(name)) {
      const letter = String.fromCodePoint(this.next++);
      if (this.law.includes(letter)) continue;
      this.letters.set(name, letter);
      this.names.set(letter, name);
    }
    return this.letters.get(name)!;
  }
}

function refuseUnsound(law: string): void {
  for (const [construct, sign] of Object.entries(UNSOUND)) {
    const position = law.search(sign);
    if (position < 0) continue;
    throw new UnsupportedError(
      construct,
      position,
      'putting letters for variables decides only laws of union, concatenation and star',
    );
  }
}

function variablesOf(sides: readonly string[], standIns: StandIns, budget: Budget): string[] {
  const sets = sides.flatMap((side) => setsIn(plainTree(standIns.parse(side), undefined, budget)));
  const variables = [...new Set(sets.map((set) => standIns.nameOf(String.fromCodePoint(set.min))))].sort();
  const stray = variables.find((char) => !VARIABLE.test(char));
  if (stray !== undefined)
    throw new ArgumentError(`${describeValue(stray)} is neither a variable nor an operator`);
  return variables;
}

/** The letters a, b, c and so on make a counterexample easier to read, where they are not variables themselves. */
function assignmentFor(variables: readonly string[]): Record<string, string> {
  const areFree =
    variables.length <= SMALL_LETTERS.length &&
    variables.every((variable) => /^[A-Z]|^[a-z]\d/.test(variable));
  return Object.fromEntries(
    variables.map((variable, i) => [variable, areFree ? SMALL_LETTERS[i] : variable]),
  );
}

/** A shortest word that breaks one relation, with the side that has it. */
function excessOf(
  left: Language,
  relation: string,
  right: Language,
): { side: 'left' | 'right'; letters: string } | undefined {
  const onlyLeft = ['>=', '⊇'].includes(relation) ? undefined : left.minus(right).shortest();
  const onlyRight = ['<=', '⊆'].includes(relation) ? undefined : right.minus(left).shortest();
  if (onlyLeft !== undefined && onlyLeft.length <= (onlyRight?.length ?? Infinity))
    return { side: 'left', letters: onlyLeft };
  return onlyRight === undefined ? undefined : { side: 'right', letters: onlyRight };
}

/**
 * Decides a law such as `L(M+N) = LM+LN`, in textbook notation, where every letter is a variable and may have an
 * index, as in `L1`. The relation may also be `⊆` or `⊇` (`<=`, `>=`). A chain such as `∅+L = L+∅ = L` holds if each
 * of its steps does. Throws `UnsupportedError` for intersection, complement and difference.
 */
export function checkLaw(law: string, options?: LimitOptions): LawCheck {
  refuseUnsound(checkString('the law', law));
  const relations = law.match(RELATION) ?? [];
  const sides = law.split(RELATION).map((side) => side.trim());
  if (sides.length < 2 || sides.includes('')) {
    throw new ArgumentError(
      `a law is two expressions with =, ⊆ or ⊇ between them, or a chain of more, not ${describeValue(law)}`,
    );
  }
  const standIns = new StandIns(law);
  const assignment = assignmentFor(variablesOf(sides, standIns, Budget.of(options)));
  const languages = sides.map((side) =>
    Language.of(standIns.putInto(side), { syntax: 'textbook', ...options }),
  );
  const doubts = sides.flatMap((side) =>
    textbookWarnings(standIns.putInto(side), (letter) => STYLED.test(letter)),
  );
  const notes = doubts.length === 0 ? {} : { warnings: [...new Set(doubts)] };
  for (const [step, relation] of relations.entries()) {
    const excess = excessOf(languages[step], relation, languages[step + 1]);
    if (excess === undefined) continue;
    const { side, letters } = excess;
    const word = Array.from(letters, (letter) => assignment[standIns.nameOf(letter)]).join('');
    const values = Object.entries(assignment).map(([variable, letter]) => `${variable} = {${letter}}`);
    const premise = values.length === 0 ? '' : `with ${values.join(', ')}, `;
    const isChain = relations.length > 1;
    const place = isChain ? ` at ${sides[step]} ${relation} ${sides[step + 1]}` : '';
    const text = `${law.trim()} fails${place}: ${premise}only the ${side} side has the word ${showWord(word)}.`;
    return {
      holds: false,
      counterexample: { assignment, word, side, ...(isChain && { step }) },
      text,
      ...notes,
    };
  }
  return { holds: true, text: `${law.trim()} holds for all languages.`, ...notes };
}
