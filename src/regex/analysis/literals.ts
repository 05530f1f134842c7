/** What the matches of an expression begin and end with, as sequences of sets of UTF-16 units. */
import { CharSet, MAX_UNIT } from '../../core/char-set.ts';
import { highSurrogateOf, lowSurrogateOf } from '../../core/utf16.ts';
import type { Expression, Repeat } from '../../syntax/expression.ts';
import { termsOf } from './shape.ts';

/** It occurs where each of its columns holds the unit at that distance. */
export type Needle = readonly CharSet[];

/** Further columns would not make a needle rarer by enough to matter. */
export const LONGEST_NEEDLE = 16;
/** Alternatives in a row multiply. Needles are not extended where that would give more than this many. */
const MOST_PRODUCTS = 64;

/** Needles that are whole matches, which what follows may extend, and needles that are only their beginnings. */
interface Prefixes {
  readonly whole: readonly Needle[];
  readonly partial: readonly Needle[];
}

const EMPTY_MATCH: Prefixes = { whole: [[]], partial: [] };

function prefixesOfSet(set: CharSet): Prefixes {
  if (set.max <= MAX_UNIT) return { whole: [[set]], partial: [] };
  const astral = set.minus(CharSet.range(0, MAX_UNIT));
  const highs = CharSet.range(highSurrogateOf(astral.min), highSurrogateOf(astral.max));
  if (set.min <= MAX_UNIT) return { whole: [], partial: [[set.minus(astral).union(highs)]] };
  const lows =
    highs.size === 1
      ? CharSet.range(lowSurrogateOf(astral.min), lowSurrogateOf(astral.max))
      : CharSet.range(0xdc00, 0xdfff);
  return { whole: [[highs, lows]], partial: [] };
}

function closed({ whole, partial }: Prefixes): Prefixes {
  return { whole: [], partial: [...partial, ...whole] };
}

function join(left: Prefixes, right: Prefixes): Prefixes {
  const tails = right.whole.length + right.partial.length;
  const isProduct = tails > 1 && left.whole.length > 1;
  if (isProduct && left.whole.length * tails > MOST_PRODUCTS) return closed(left);
  const whole: Needle[] = [];
  const partial = [...left.partial];
  for (const head of left.whole) {
    for (const tail of right.whole) {
      const needle = head.concat(tail);
      if (needle.length < LONGEST_NEEDLE) whole.push(needle);
      else partial.push(needle.slice(0, LONGEST_NEEDLE));
    }
    for (const tail of right.partial) partial.push(head.concat(tail).slice(0, LONGEST_NEEDLE));
  }
  return { whole, partial };
}

function prefixesOfRepeat({ body, min, max }: Repeat): Prefixes {
  if (max === 0) return EMPTY_MATCH;
  const once = prefixesOf(body);
  let required = EMPTY_MATCH;
  for (let count = 0; count < Math.min(min, LONGEST_NEEDLE); count++) required = join(required, once);
  if (min > LONGEST_NEEDLE || (min > 0 && max > min)) return closed(required);
  if (min === max) return required;
  const present = max === 1 ? once : closed(once);
  return { whole: [[], ...present.whole], partial: present.partial };
}

function prefixesOfSequence(terms: readonly Expression[], first: number): Prefixes {
  // Word lists are large, and each word is a plain run.
  const run: CharSet[] = [];
  for (const term of terms.slice(first, first + LONGEST_NEEDLE - 1)) {
    if (term.kind !== 'chars' || term.set.max > MAX_UNIT) break;
    run.push(term.set);
  }
  let prefixes: Prefixes = { whole: [run], partial: [] };
  for (let i = first + run.length; i < terms.length && prefixes.whole.length > 0; i++) {
    // A long list is worth more as it is than what extending each of its members would cost.
    if (prefixes.whole.length + prefixes.partial.length > MOST_PRODUCTS) return closed(prefixes);
    prefixes = join(prefixes, prefixesOf(terms[i]));
  }
  return prefixes;
}

function prefixesOf(expression: Expression): Prefixes {
  switch (expression.kind) {
    case 'chars':
      return prefixesOfSet(expression.set);
    case 'group':
      return prefixesOf(expression.body);
    case 'repeat':
      return prefixesOfRepeat(expression);
    case 'concat':
      return prefixesOfSequence(expression.items, 0);
    case 'union': {
      const each = expression.items.map(prefixesOf);
      return { whole: each.flatMap(({ whole }) => whole), partial: each.flatMap(({ partial }) => partial) };
    }
    default:
      return EMPTY_MATCH;
  }
}

/** One of these occurs at the start of every match of the `terms` from `first` on. An empty one occurs anywhere. */
export function needlesAt(terms: readonly Expression[], first: number): readonly Needle[] {
  return closed(prefixesOfSequence(terms, first)).partial;
}

/** At most `most` columns that stand just before the end of every match of the `terms` before `end`. */
export function needleBefore(terms: readonly Expression[], end: number, most: number): Needle {
  let columns: Needle = [];
  for (let i = end - 1; i >= 0 && columns.length < most; i--) {
    const term = terms[i];
    if (term.kind === 'look' && term.behind && !term.negated) {
      const inner = termsOf(term.body);
      return [...needleBefore(inner, inner.length, most - columns.length), ...columns];
    }
    if (term.kind === 'look' || term.kind === 'anchor' || term.kind === 'boundary') continue;
    const { body, min, max } = term.kind === 'repeat' ? term : { body: term, min: 1, max: 1 };
    if (body.kind !== 'chars' || body.set.max > MAX_UNIT) break;
    columns = [...new Array<CharSet>(Math.min(min, most - columns.length)).fill(body.set), ...columns];
    if (max > min) break;
  }
  return columns;
}
