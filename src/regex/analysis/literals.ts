/**
 * The literal extractor: finds short sequences of sets of UTF-16 units, one of which every match must hold. `Regex`,
 * `RegexSet` and grep build their prefilters from them, and differ only in what they say a search for one costs.
 */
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
/** These bound the work on large patterns. Real ones have their best literals well within them. */
const MOST_TERMS = 64;
const MOST_DEPTH = 6;
const MOST_BRANCHES = 32;
const MOST_BEHIND = 8;

/** Every match passes a point at which one of the needles occurs, in the match or in a lookaround of it. */
export interface Required {
  readonly needles: readonly Needle[];
  /** How many columns of each needle lie before that point. */
  readonly behind: number;
  /** What the match reads before that point. */
  readonly before: readonly Expression[];
}

export interface Rated extends Required {
  readonly cost: number;
}

/** What a kind of prefilter can search for. */
export interface LiteralRules {
  /** A larger set ends a needle. Where there is such a limit, needles also start at their point. */
  readonly largestSet: number;
  /** `Infinity` rules a choice out. */
  costOf(required: Required): number;
}

/** Needles that are whole matches, which what follows may extend, and needles that are only their beginnings. */
interface Prefixes {
  readonly whole: readonly Needle[];
  readonly partial: readonly Needle[];
}

const EMPTY_MATCH: Prefixes = { whole: [[]], partial: [] };
const ANY_START: Prefixes = { whole: [], partial: [[]] };

function fits(set: CharSet, largestSet: number): boolean {
  return largestSet === Infinity || (set.bounds.length <= 2 * largestSet && set.size <= largestSet);
}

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

function prefixesOfRepeat({ body, min, max }: Repeat, largestSet: number): Prefixes {
  if (max === 0) return EMPTY_MATCH;
  const once = prefixesOf(body, largestSet);
  if (once === ANY_START) return once;
  let required = EMPTY_MATCH;
  for (let count = 0; count < Math.min(min, LONGEST_NEEDLE); count++) required = join(required, once);
  if (min > LONGEST_NEEDLE || (min > 0 && max > min)) return closed(required);
  if (min === max) return required;
  const present = max === 1 ? once : closed(once);
  return { whole: [[], ...present.whole], partial: present.partial };
}

function prefixesOfSequence(terms: readonly Expression[], first: number, largestSet: number): Prefixes {
  // Word lists are large, and each word is a plain run.
  const run: CharSet[] = [];
  for (const term of terms.slice(first, first + LONGEST_NEEDLE - 1)) {
    if (term.kind !== 'chars' || term.set.max > MAX_UNIT || !fits(term.set, largestSet)) break;
    run.push(term.set);
  }
  let prefixes: Prefixes = { whole: [run], partial: [] };
  for (let i = first + run.length; i < terms.length && prefixes.whole.length > 0; i++) {
    // A long list is worth more as it is than what extending each of its members would cost.
    if (prefixes.whole.length + prefixes.partial.length > MOST_PRODUCTS) return closed(prefixes);
    prefixes = join(prefixes, prefixesOf(terms[i], largestSet));
  }
  return prefixes;
}

function prefixesOf(expression: Expression, largestSet: number): Prefixes {
  switch (expression.kind) {
    case 'chars':
      return fits(expression.set, largestSet) ? prefixesOfSet(expression.set) : ANY_START;
    case 'group':
      return prefixesOf(expression.body, largestSet);
    case 'repeat':
      return prefixesOfRepeat(expression, largestSet);
    case 'concat':
      return prefixesOfSequence(expression.items, 0, largestSet);
    case 'union': {
      const each = expression.items.map((item) => prefixesOf(item, largestSet));
      return { whole: each.flatMap(({ whole }) => whole), partial: each.flatMap(({ partial }) => partial) };
    }
    default:
      return EMPTY_MATCH;
  }
}

/** One of these occurs at the start of every match of the `terms` from `first` on. An empty one occurs anywhere. */
export function needlesAt(
  terms: readonly Expression[],
  first: number,
  largestSet: number = Infinity,
): readonly Needle[] {
  return closed(prefixesOfSequence(terms, first, largestSet)).partial;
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

/** The choices that the `terms` offer at the point before the one with the index `i`. */
function choicesAt(terms: readonly Expression[], i: number, rules: LiteralRules, depth: number): Required[] {
  const { largestSet } = rules;
  const term = terms.at(i);
  const previous = i > 0 ? terms[i - 1] : undefined;
  // Inside a run of single characters, the needle that starts with the run already has these columns.
  const isInRun = term?.kind === 'chars' && previous?.kind === 'chars' && fits(previous.set, largestSet);
  if (isInRun && i % (LONGEST_NEEDLE / 2) !== 0) return [];
  // Without a look behind, the needles after an optional term are among those that start with it.
  if (largestSet < Infinity && term?.kind === 'repeat' && term.min === 0) return [];
  const before = terms.slice(0, i);
  const needles = needlesAt(terms, i, largestSet);
  const choices: Required[] = [{ needles, behind: 0, before }];
  // Only the outermost level may look behind, since all needles of a choice must do so by the same distance.
  const behind = depth === 0 && largestSet === Infinity ? needleBefore(terms, i, MOST_BEHIND) : [];
  if (behind.length > 0 && needles.length <= MOST_BRANCHES) {
    const longer = needles.map((needle) => [...behind, ...needle].slice(0, LONGEST_NEEDLE));
    choices.push({ needles: longer, behind: behind.length, before });
  }
  const inner = term !== undefined && depth < MOST_DEPTH ? bestWithin(term, rules, depth + 1) : undefined;
  if (inner !== undefined)
    choices.push({ needles: inner.needles, behind: 0, before: before.concat(inner.before) });
  return choices;
}

function bestWithin(term: Expression, rules: LiteralRules, depth: number): Required | undefined {
  const isRequired =
    term.kind === 'repeat' ? term.min > 0 : term.kind === 'look' && !term.behind && !term.negated;
  if (isRequired && 'body' in term) return requiredLiterals(term.body, rules, depth).at(0);
  if (term.kind !== 'union' || term.items.length > MOST_BRANCHES) return undefined;
  const needles: Needle[] = [];
  const befores: (readonly Expression[])[] = [];
  for (const item of term.items) {
    const best = requiredLiterals(item, rules, depth).at(0);
    if (best === undefined) return undefined;
    for (const needle of best.needles) needles.push(needle);
    if (best.before.length > 0) befores.push(best.before);
  }
  const items = befores.map((before): Expression => ({ kind: 'concat', items: before }));
  return { needles, behind: 0, before: befores.length > 1 ? [{ kind: 'union', items }] : (befores[0] ?? []) };
}

/** Each of these holds of every match. The cheapest comes first. */
export function requiredLiterals(expression: Expression, rules: LiteralRules, depth: number = 0): Rated[] {
  const terms = termsOf(expression);
  const rated: Rated[] = [];
  for (let i = 0; i <= Math.min(terms.length, MOST_TERMS); i++) {
    for (const choice of choicesAt(terms, i, rules, depth)) {
      const cost = choice.needles.some((needle) => needle.length === 0) ? Infinity : rules.costOf(choice);
      if (cost < Infinity)
        rated.push({ needles: choice.needles, behind: choice.behind, before: choice.before, cost });
    }
  }
  return rated.sort((a, b) => a.cost - b.cost);
}
