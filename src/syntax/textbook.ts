/** Reads regular expressions as textbooks write them, where `+` is union and white space means nothing. */
import { CharSet, MAX_CODE_POINT } from '../core/char-set.ts';
import { LimitError } from '../core/errors.ts';
import { type Expression, mapLeaves, type Pattern } from './expression.ts';
import { literalSet } from './standard-sets.ts';
import { PatternSyntaxError } from './syntax-error.ts';
import {
  AMBIGUOUS_SIGNS,
  ANY_SIGN,
  CONCATENATION_SIGNS,
  EMPTY_SET_SIGNS,
  EMPTY_SET_WORDS,
  EPSILON_SIGNS,
  EPSILON_WORDS,
  LATEX_SIGNS,
  plainSign,
  STAR_SIGNS,
  SUPERSCRIPT_DIGITS,
  UNION_SIGNS,
} from './textbook-symbols.ts';
import { MAX_NESTING } from './tree-builder.ts';

const EPSILON: Expression = { kind: 'concat', items: [] };
const EMPTY_SET: Expression = { kind: 'union', items: [] };

/** With the spaces of no width and the invisible operators, which come along when a formula is copied. */
const SPACES = /[\s\u200b\u2060-\u2063]*/y;
const WHOLE_WORD = /(?<![A-Za-z])[a-z]+(?![A-Za-z])/y;
const EMPTY_BRACKETS = /\{\s*\}|\[\s*\]|\\0/y;
const CODE_POINT = /\\u\{([\da-fA-F]{1,6})\}/y;
const COMMAND = /\\([A-Za-z\d]+)/y;
const LATEX_COMMAND = /\\[A-Za-z]+/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/y;
const EXPONENT = /\^\s*(?:([*∗+]|\d+|\\(?:ast|star)(?![A-Za-z]))|\{\s*([*∗+]|\d+|\\ast|\\star)\s*\})/y;

function literal(char: number): Expression {
  return { kind: 'chars', set: literalSet(char, false, true) };
}

function constantNamed(word: string): Expression | undefined {
  return EPSILON_WORDS.includes(word) ? EPSILON : EMPTY_SET_WORDS.includes(word) ? EMPTY_SET : undefined;
}

class TextbookParser {
  /** The characters that were read as letters without an escape. */
  readonly bare = new Set<string>();
  private readonly source: string;
  private at = 0;
  private depth = 0;
  /** The greatest depth within the operand that is being read. Each of its repeats adds one. */
  private deepest = 0;

  constructor(source: string) {
    this.source = source;
  }

  whole(): Expression {
    const expression = this.peek() === '' ? EPSILON : this.union();
    if (this.peek() !== '') throw this.error("Unmatched ')'");
    return expression;
  }

  private union(): Expression {
    const items = [this.concatenation()];
    while (this.eat(UNION_SIGNS)) items.push(this.concatenation());
    return items.length === 1 ? items[0] : { kind: 'union', items };
  }

  private concatenation(): Expression {
    const items = [this.repeat()];
    while (this.eat(CONCATENATION_SIGNS) || !this.isAtEndOfTerm()) items.push(this.repeat());
    return items.length === 1 ? items[0] : { kind: 'concat', items };
  }

  private repeat(): Expression {
    const outer = this.deepest;
    this.deepest = this.depth;
    let body = this.atom();
    for (let bounds; (bounds = this.bounds()); this.checkDepth(++this.deepest / 2)) {
      body = { kind: 'repeat', body, min: bounds[0], max: bounds[1], greedy: true };
    }
    this.deepest = Math.max(outer, this.deepest);
    return body;
  }

  private bounds(): [min: number, max: number] | undefined {
    if (this.eat(STAR_SIGNS)) return [0, Infinity];
    if (this.eat('⁺')) return [1, Infinity];
    if (this.eat('?')) return [0, 1];
    const exponent = this.match(SUPERSCRIPT)?.[0].normalize('NFKC') ?? this.exponent();
    if (exponent === undefined) return undefined;
    if (exponent === '+' || STAR_SIGNS.includes(exponent)) return [exponent === '+' ? 1 : 0, Infinity];
    const count = Math.min(Number(exponent), Number.MAX_SAFE_INTEGER);
    return [count, count];
  }

  private exponent(): string | undefined {
    if (this.peek() !== '^') return undefined;
    const match = this.match(EXPONENT);
    if (match === null) throw this.error("Expected '*', '+' or a number after '^'");
    return plainSign(match[1] ?? match[2]);
  }

  private atom(): Expression {
    if (this.isAtEndOfTerm()) {
      const isAfterPlus = this.source.slice(0, this.at).trimEnd().endsWith('+');
      throw this.error(`Missing operand${isAfterPlus ? " ('+' is union; one or more is '^+')" : ''}`);
    }
    if (this.eat('(')) return this.group();
    if (this.eat(EPSILON_SIGNS)) return EPSILON;
    if (this.eat(EMPTY_SET_SIGNS) || this.match(EMPTY_BRACKETS)) return EMPTY_SET;
    if (this.eat(ANY_SIGN)) return { kind: 'chars', set: CharSet.range(0, MAX_CODE_POINT) };
    const next = this.peek();
    if (next === '\\') return this.escape();
    if (`${STAR_SIGNS}${CONCATENATION_SIGNS}${SUPERSCRIPT_DIGITS}⁺?^`.includes(next))
      throw this.error(`Nothing before '${next}'`);
    if (AMBIGUOUS_SIGNS.includes(next)) {
      throw this.error(`'${next}' is not textbook notation (write '\\${next}' for the character)`);
    }
    const start = this.at;
    const constant = constantNamed(this.match(WHOLE_WORD)?.[0] ?? '');
    if (constant !== undefined) return constant;
    this.at = start;
    this.bare.add(next);
    return this.character();
  }

  private group(): Expression {
    if (this.eat(')')) return EPSILON;
    this.checkDepth(++this.depth);
    const body = this.peek() === '' ? EPSILON : this.union();
    if (!this.eat(')')) throw this.error('Unterminated group');
    this.depth--;
    return body;
  }

  private escape(): Expression {
    const start = this.at;
    const hex = this.match(CODE_POINT)?.[1];
    if (hex !== undefined && parseInt(hex, 16) <= MAX_CODE_POINT) return literal(parseInt(hex, 16));
    this.at = start;
    const word = this.match(COMMAND)?.[1];
    if (word === undefined) {
      if (++this.at === this.source.length) throw this.error('\\ at end of pattern', start);
      return this.character();
    }
    const constant = word === 'e' ? EPSILON : constantNamed(word);
    if (constant === undefined) throw this.error(`Invalid escape '\\${word}'`, start);
    return constant;
  }

  private character(): Expression {
    const char = this.next();
    this.at += char.length;
    return literal(char.codePointAt(0)!);
  }

  private next(): string {
    return this.at < this.source.length ? String.fromCodePoint(this.source.codePointAt(this.at)!) : '';
  }

  /** The next character, or the command of LaTeX for a sign. */
  private token(): string {
    LATEX_COMMAND.lastIndex = this.at;
    const command = LATEX_COMMAND.exec(this.source)?.[0] ?? '';
    return LATEX_SIGNS.has(command) ? command : this.next();
  }

  private isAtEndOfTerm(): boolean {
    const next = this.peek();
    return next === '' || next === ')' || UNION_SIGNS.includes(next);
  }

  /** Skips white space, and gives the next token with its sign in plain form, or `''` at the end. */
  private peek(): string {
    this.match(SPACES);
    return plainSign(this.token());
  }

  private eat(signs: string): boolean {
    const next = this.peek();
    if (next === '' || !signs.includes(next)) return false;
    this.at += this.token().length;
    return true;
  }

  private match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.source);
    if (match !== null) this.at = token.lastIndex;
    return match;
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_NESTING) throw new LimitError('the pattern nests too deeply', MAX_NESTING);
  }

  private error(problem: string, position: number = this.at): PatternSyntaxError {
    return new PatternSyntaxError(problem, this.source, '', position);
  }
}

/** Characters are code points. Throws `SyntaxError` with a `position`, and `LimitError` past `MAX_NESTING`. */
export function parseTextbook(source: string): Pattern {
  return {
    expression: new TextbookParser(source).whole(),
    unicode: true,
    groupCount: 0,
    groupNames: new Map(),
  };
}

/** What an expression spells out. */
export interface TextbookSymbols {
  /** The letters that are written without an escape. */
  readonly bare: ReadonlySet<string>;
  /** All its letters. */
  readonly letters: CharSet;
  readonly hasAnySign: boolean;
}

/** Throws as `parseTextbook` does. */
export function symbolsIn(source: string): TextbookSymbols {
  const parser = new TextbookParser(source);
  const sets: CharSet[] = [];
  mapLeaves(parser.whole(), (leaf) => {
    if (leaf.kind === 'chars') sets.push(leaf.set);
    return leaf;
  });
  const letters = sets.filter(({ size }) => size === 1);
  return { bare: parser.bare, letters: CharSet.unionOf(letters), hasAnySign: letters.length < sets.length };
}
