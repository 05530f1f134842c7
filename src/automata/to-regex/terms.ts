/** Expressions in which equal ones are the same object, so that a law of the algebra can be applied with `===`. */
import type { CharSet } from '../../core/char-set.ts';
import { LimitError } from '../../core/errors.ts';
import { printCharSet } from '../../syntax/print-char-set.ts';
import { MAX_NESTING } from '../../syntax/tree-builder.ts';
import type { Budget } from '../model/budget.ts';

type Shape =
  | { readonly kind: 'chars'; readonly set: CharSet }
  | { readonly kind: 'concat'; readonly items: readonly Term[] }
  | { readonly kind: 'union'; readonly items: readonly Term[] }
  | {
      readonly kind: 'repeat';
      readonly body: Term;
      readonly min: number;
      readonly max: number;
      readonly greedy: true;
    };

interface Facts {
  /** Its length in ECMAScript's notation. */
  readonly length: number;
  /** How deep its parentheses go. */
  readonly nesting: number;
  readonly isNullable: boolean;
}

/** An `Expression` without groups or assertions. */
export type Term = Shape & Facts & { readonly id: number };

export const DEFAULT_MAX_LENGTH = 1_000_000;
export const PARENTHESES: number = '(?:)'.length;

/** What a term costs, in cells and in steps, beyond its items. */
const TERM_CELLS = 48;
const TERM_STEPS = 200;
const ITEM_CELLS = 4;
const ITEM_STEPS = 10;

function quantifierLength(min: number, max: number): number {
  if (min <= 1 && (max === Infinity || max === 1)) return 1;
  return `{${min}${min === max ? '' : `,${max === Infinity ? '' : max}`}}`.length;
}

/** Makes terms exactly as asked. The laws are in `concatenate`, `unite` and `repeat`. */
export class Terms {
  readonly empty: Term;
  readonly nothing: Term;
  readonly unicode: boolean;
  readonly budget: Budget;
  private readonly maxLength: number;
  private readonly known = new Map<string, Term>();

  constructor(unicode: boolean, budget: Budget, maxLength: number = DEFAULT_MAX_LENGTH) {
    this.unicode = unicode;
    this.budget = budget;
    this.maxLength = maxLength;
    this.empty = this.sequence([]);
    this.nothing = this.choice([]);
  }

  chars(set: CharSet): Term {
    return this.intern(`[${set.key}`, set.bounds.length, () => ({
      kind: 'chars',
      set,
      length: printCharSet(set, this.unicode).length,
      nesting: 0,
      isNullable: false,
    }));
  }

  sequence(items: readonly Term[]): Term {
    return this.list('concat', items);
  }

  choice(items: readonly Term[]): Term {
    return this.list('union', items);
  }

  loop(body: Term, min: number, max: number): Term {
    const groups = body.kind === 'chars' ? 0 : 1;
    return this.intern(`{${body.id},${min},${max}`, 1, () => ({
      kind: 'repeat',
      body,
      min,
      max,
      greedy: true,
      length: body.length + groups * PARENTHESES + quantifierLength(min, max),
      nesting: body.nesting + groups,
      isNullable: min === 0 || body.isNullable,
    }));
  }

  private list(kind: 'concat' | 'union', items: readonly Term[]): Term {
    if (items.length === 1) return items[0];
    return this.intern(kind[0] + items.map((item) => item.id).join(), items.length, () => {
      let length = kind === 'union' ? Math.max(0, items.length - 1) : 0;
      let nesting = 0;
      for (const item of items) {
        const groups = kind === 'concat' && item.kind === 'union' ? 1 : 0;
        length += item.length + groups * PARENTHESES;
        nesting = Math.max(nesting, item.nesting + groups);
      }
      const isNullable =
        kind === 'union' ? items.some((item) => item.isNullable) : items.every((item) => item.isNullable);
      return { kind, items, length, nesting, isNullable };
    });
  }

  private intern(key: string, itemCount: number, make: () => Shape & Facts): Term {
    this.budget.spend(TERM_STEPS + ITEM_STEPS * itemCount);
    let term = this.known.get(key);
    if (term === undefined) {
      term = Object.assign(make(), { id: this.known.size });
      if (term.length > this.maxLength)
        throw new LimitError('the expression is too long', this.maxLength, 'maxLength');
      // One level is kept for the group that anchors the whole.
      if (term.nesting >= MAX_NESTING) throw new LimitError('the expression nests too deeply', MAX_NESTING);
      this.budget.hold(TERM_CELLS + ITEM_CELLS * itemCount);
      this.known.set(key, term);
    }
    return term;
  }
}

/** Any term as some number of copies of a body. */
export interface Counted {
  readonly body: Term;
  readonly min: number;
  readonly max: number;
}

export function counted(term: Term): Counted {
  return term.kind === 'repeat' ? term : { body: term, min: 1, max: 1 };
}

export function factorsOf(term: Term): readonly Term[] {
  return term.kind === 'concat' ? term.items : [term];
}

export function alternativesOf(term: Term): readonly Term[] {
  return term.kind === 'union' ? term.items : [term];
}
