/** Writes an expression tree as the source of a JavaScript pattern. */
import type { CharSet } from '../core/char-set.ts';
import type { Boundary, Expression, Repeat } from './expression.ts';
import { printCharSet } from './print-char-set.ts';
import { WORD } from './standard-sets.ts';

/** Without the flag `s`, a dot is any character but a line terminator. */
const ANCHORS = { 'text-start': '^', 'text-end': '$', 'line-start': '(?<!.)', 'line-end': '(?!.)' } as const;

function quantifier({ min, max }: Repeat): string {
  if (max === Infinity) return min === 0 ? '*' : min === 1 ? '+' : `{${min},}`;
  if (min === max) return `{${min}}`;
  return min === 0 && max === 1 ? '?' : `{${min},${max}}`;
}

class EcmascriptPrinter {
  private readonly unicode: boolean;
  private readonly sets = new Map<CharSet, string>();

  constructor(unicode: boolean) {
    this.unicode = unicode;
  }

  print(expression: Expression): string {
    switch (expression.kind) {
      case 'chars':
        return this.set(expression.set);
      case 'concat':
        return expression.items.map((item) => this.factor(item)).join('');
      case 'union':
        return expression.items.length === 0
          ? '[]'
          : expression.items.map((item) => this.print(item)).join('|');
      case 'repeat':
        return this.atom(expression.body) + quantifier(expression) + (expression.greedy ? '' : '?');
      case 'group':
        return `(${this.print(expression.body)})`;
      case 'anchor':
        return ANCHORS[expression.at];
      case 'boundary':
        return this.boundary(expression);
      case 'look':
        return `(?${expression.behind ? '<' : ''}${expression.negated ? '!' : '='}${this.print(expression.body)})`;
    }
  }

  private factor(expression: Expression): string {
    const isChoice = expression.kind === 'union' && expression.items.length > 0;
    return isChoice ? this.atom(expression) : this.print(expression);
  }

  private atom(expression: Expression): string {
    const text = this.print(expression);
    return expression.kind === 'chars' || expression.kind === 'group' ? text : `(?:${text})`;
  }

  private set(set: CharSet): string {
    if (!this.sets.has(set)) this.sets.set(set, printCharSet(set, this.unicode));
    return this.sets.get(set)!;
  }

  private boundary({ word, negated }: Boundary): string {
    if (word.equals(WORD)) return negated ? '\\B' : '\\b';
    const set = this.set(word);
    const [afterWord, afterOther] = negated ? '=!' : '!=';
    return `(?:(?<=${set})(?${afterWord}${set})|(?<!${set})(?${afterOther}${set}))`;
  }
}

/** The source of a pattern that means `expression` with no flag or, if `unicode`, with the flag `u` alone. */
export function printEcmascript(expression: Expression, unicode: boolean): string {
  return new EcmascriptPrinter(unicode).print(expression);
}
