/** Concatenation, union and repetition of terms, each applying the laws that make its result simpler. */
import { CharSet } from '../../core/char-set.ts';
import { groupBy } from '../../core/group-by.ts';
import { alternativesOf, type Counted, counted, factorsOf, type Term, type Terms } from './terms.ts';

type End = 0 | -1;
const FIRST = 0;
const LAST = -1;

export function isStar(term: Term): term is Term & Counted {
  return term?.kind === 'repeat' && term.min === 0 && term.max === Infinity;
}

/** A product of counts, in which no copies of endlessly many are none. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

/** What a term adds under a star: (x*|y)* and (x?y?)* are both (x|y)*. */
function underStar(term: Term): readonly Term[] {
  if (term.kind === 'repeat' && term.min <= 1) return underStar(term.body);
  if (term.kind === 'union' || (term.kind === 'concat' && term.isNullable))
    return term.items.flatMap(underStar);
  return [term];
}

export function repeat(terms: Terms, body: Term, min: number, max: number): Term {
  if (max === 0 || body === terms.empty) return terms.empty;
  if (body === terms.nothing) return min === 0 ? terms.empty : body;
  if (max === 1 && (min === 1 || body.isNullable)) return body;
  const least = body.isNullable ? 0 : min;
  // The counts of (x{a,b}){c,d} have no gap if those of c and of c + 1 copies have none between them.
  if (body.kind === 'repeat' && (least === max || times(body.max, least) + 1 >= body.min * (least + 1))) {
    return repeat(terms, body.body, body.min * least, times(body.max, max));
  }
  if (max !== Infinity || least > 1) return terms.loop(body, least, max);
  const parts = underStar(body);
  const isPlain =
    parts.length === alternativesOf(body).length &&
    parts.every((part, i) => part === alternativesOf(body)[i]);
  return terms.loop(isPlain ? body : unite(terms, parts), least, max);
}

/** One term for two in a row, where a law gives one. */
function fuse(terms: Terms, left: Term, right: Term): Term | undefined {
  const [a, b] = [counted(left), counted(right)];
  if (a.body === b.body) return repeat(terms, a.body, a.min + b.min, a.max + b.max);
  if (!isStar(left) || !isStar(right)) return undefined;
  // x*(yx*)* and (x*y)*x* are both (x|y)*.
  const starOfBoth = (x: Term, y: readonly Term[]): Term =>
    repeat(terms, unite(terms, [x, terms.sequence(y)]), 0, Infinity);
  if (factorsOf(right.body).at(LAST) === left)
    return starOfBoth(left.body, factorsOf(right.body).slice(0, -1));
  if (factorsOf(left.body).at(FIRST) === right) return starOfBoth(right.body, factorsOf(left.body).slice(1));
  return undefined;
}

/** Takes one copy of a repeated sequence into the repeat, even if it lies on both sides: x(yx)*y is (xy)+. */
function absorbCopy(terms: Terms, factors: readonly Term[]): Term[] | undefined {
  for (let at = 0; at < factors.length; at++) {
    const loop = factors[at];
    if (loop.kind !== 'repeat' || loop.body.kind !== 'concat') continue;
    const { items } = loop.body;
    let before = 0;
    while (before < items.length && factors[at - before - 1] === items.at(-before - 1)) before++;
    const after = items.length - before;
    if (!items.every((item, i) => i >= after || factors[at + 1 + i] === item)) continue;
    const rotated = concatenate(terms, [...items.slice(after), ...items.slice(0, after)]);
    return factors.toSpliced(
      at - before,
      items.length + 1,
      repeat(terms, rotated, loop.min + 1, loop.max + 1),
    );
  }
  return undefined;
}

export function concatenate(terms: Terms, parts: readonly Term[]): Term {
  if (parts.includes(terms.nothing)) return terms.nothing;
  const factors: Term[] = [];
  for (const part of parts) {
    for (let factor of factorsOf(part)) {
      for (let fused; factors.length > 0 && (fused = fuse(terms, factors.at(LAST)!, factor)); factors.pop())
        factor = fused;
      factors.push(factor);
    }
  }
  const absorbed = absorbCopy(terms, factors);
  return absorbed === undefined ? terms.sequence(factors) : concatenate(terms, absorbed);
}

/** x{1,2}|x{3,5} is x{1,5}. */
function mergeCounts(terms: Terms, sameBody: readonly Term[]): readonly Term[] {
  if (sameBody.length === 1) return sameBody;
  const merged: { min: number; max: number }[] = [];
  for (const { min, max } of sameBody.map(counted).sort((a, b) => a.min - b.min)) {
    const last = merged.at(LAST);
    if (last !== undefined && min <= last.max + 1) last.max = Math.max(last.max, max);
    else merged.push({ min, max });
  }
  return merged.map(({ min, max }) => repeat(terms, counted(sameBody[0]).body, min, max));
}

function mergeSets(terms: Terms, items: readonly Term[]): readonly Term[] {
  const sets = items.flatMap((item) => (item.kind === 'chars' ? [item.set] : []));
  if (sets.length < 2) return items;
  const merged = terms.chars(CharSet.unionOf(sets));
  return [...new Set(items.map((item) => (item.kind === 'chars' ? merged : item)))];
}

/** xy|xz is x(y|z), and likewise at the other end. The alternatives all have the same body at that end. */
function factorOut(terms: Terms, alternatives: readonly Term[], end: End): readonly Term[] {
  if (alternatives.length === 1) return alternatives;
  const lists = alternatives.map((term) => (end === FIRST ? factorsOf(term) : factorsOf(term).toReversed()));
  let shared = 0;
  while (shared < lists[0].length && lists.every((list) => list[shared] === lists[0][shared])) shared++;
  let common = lists[0].slice(0, shared);
  let rests = lists.map((list) => list.slice(shared));
  if (shared === 0) {
    const heads = lists.map((list) => counted(list[0]));
    const copies = heads.reduce((least, { min }) => Math.min(least, min), Infinity);
    if (copies === 0) return alternatives;
    common = [repeat(terms, heads[0].body, copies, copies)];
    rests = heads.map(({ body, min, max }, i) =>
      lists[i].with(0, repeat(terms, body, min - copies, max - copies)),
    );
  }
  const join = (list: readonly Term[]): Term => concatenate(terms, end === FIRST ? list : list.toReversed());
  return [join([...common, unite(terms, rests.map(join))])];
}

/** x|y|p(x|y) is p?(x|y). Gathers the alternatives that make up the first or last factor of another one. */
function gatherFactors(terms: Terms, items: readonly Term[], hasEmpty: boolean): readonly Term[] {
  const present = new Set(items);
  for (const item of items) {
    if (item.kind !== 'concat' || !present.has(item)) continue;
    for (const factor of [item.items.at(LAST)!, item.items[FIRST]]) {
      const isOptional = hasEmpty && factor.kind === 'repeat' && factor.min === 0;
      const pieces = alternativesOf(isOptional ? repeat(terms, factor.body, 1, factor.max) : factor);
      if (pieces[0] === factor || !pieces.every((piece) => present.has(piece))) continue;
      for (const piece of pieces) present.delete(piece);
      present.add(factor);
    }
  }
  return [...present];
}

export function unite(terms: Terms, parts: readonly Term[]): Term {
  if (parts.length === 1) return parts[0];
  const unwrapped = parts.flatMap((part) =>
    alternativesOf(part.kind === 'repeat' && part.max === 1 ? part.body : part),
  );
  const hasEmpty = parts.some((part) => part.isNullable);
  let items: readonly Term[] = [...new Set(unwrapped)].filter((item) => item !== terms.empty);
  for (let count = Infinity; items.length > 1 && items.length < count;) {
    count = items.length;
    items = groupBy(items, (item) => counted(item).body).flatMap((group) => mergeCounts(terms, group));
    items = gatherFactors(terms, items, hasEmpty);
    for (const end of [FIRST, LAST] as const) {
      const groups = groupBy(items, (item) => counted(factorsOf(item).at(end)!).body);
      items = groups.flatMap((group) => factorOut(terms, group, end));
    }
    items = mergeSets(terms, items);
  }
  const united = terms.choice(items.flatMap(alternativesOf));
  if (united.isNullable || !hasEmpty) return united;
  // The empty word costs nothing where an alternative is x+, which becomes x*.
  const plus = items.findIndex((item) => item.kind === 'repeat' && item.min === 1);
  return plus < 0
    ? repeat(terms, united, 0, 1)
    : terms.choice(items.with(plus, repeat(terms, items[plus], 0, 1)).flatMap(alternativesOf));
}
