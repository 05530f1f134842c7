/** Plans a prefilter for UTF-8 as it lies in a file, by giving the literal extractor a pattern over bytes. */
import { CharSet, MAX_CODE_POINT } from '../../core/char-set.ts';
import { stringOfUnits } from '../../core/utf16.ts';
import { LEAST_OF_LENGTH, STRAY_BYTE, utf8Of } from '../../core/utf8.ts';
import { type KeywordQuery, keywordsOf } from '../../keywords/lines/query.ts';
import { TeddyBuckets } from '../../scan/teddy/buckets.ts';
import { Teddy } from '../../scan/teddy/teddy.ts';
import { type Expression, mapLeaves } from '../../syntax/expression.ts';
import { literalSet } from '../../syntax/standard-sets.ts';
import { requiredFactor } from '../prefilter/factor.ts';
import { Frequencies } from '../prefilter/frequencies.ts';

/** More needles than this fill Teddy's eight buckets so that it passes too much. */
const MOST_NEEDLES = 64;
/** In nanoseconds for a byte, as Teddy's cost is. */
const LANES_COST = 0.45;

const ASCII = /* @__PURE__ */ CharSet.range(0, 0x7f);
const CONTINUATIONS = /* @__PURE__ */ CharSet.range(0x80, 0xbf);

/** The bytes that may stand at each place of the characters of `set`, which all have one length. */
function columnsOf(set: CharSet): CharSet[] {
  const columns = utf8Of(set.min).map(() => CharSet.empty);
  for (const [first, last] of set.ranges()) {
    const [low, high] = [utf8Of(first), utf8Of(last)];
    const fork = low.findIndex((byte, i) => byte !== high[i]);
    low.forEach((byte, i) => {
      columns[i] = columns[i].union(fork < 0 || i <= fork ? CharSet.range(byte, high[i]) : CONTINUATIONS);
    });
  }
  return columns;
}

/** Matches the bytes of every character of `set`, and perhaps of others. */
function bytesOf(set: CharSet): Expression {
  const strays = set.intersect(CharSet.range(STRAY_BYTE + 0x80, STRAY_BYTE + 0xff));
  const singles = set.intersect(ASCII).union(strays.isEmpty ? strays : CharSet.range(0x80, 0xff));
  const sequences = singles.isEmpty ? [] : [[singles]];
  for (let length = 2; length < LEAST_OF_LENGTH.length; length++) {
    const last = (LEAST_OF_LENGTH.at(length + 1) ?? MAX_CODE_POINT + 1) - 1;
    const part = set.intersect(CharSet.range(LEAST_OF_LENGTH[length], last));
    if (!part.isEmpty) sequences.push(columnsOf(part));
  }
  const items = sequences.map((columns): Expression => ({
    kind: 'concat',
    items: columns.map((column) => ({ kind: 'chars', set: column })),
  }));
  return items.length === 1 ? items[0] : { kind: 'union', items };
}

/** Its lookarounds keep their place, but it is good only for finding what every match must have. */
function overBytes(expression: Expression): Expression {
  const known = new Map<CharSet, Expression>();
  return mapLeaves(expression, (leaf) => {
    if (leaf.kind !== 'chars' || leaf.set.max <= ASCII.max) return leaf;
    if (!known.has(leaf.set)) known.set(leaf.set, bytesOf(leaf.set));
    return known.get(leaf.set)!;
  });
}

/** No set of `expression` may hold the line feed. */
export function planBytePrefilter(expression: Expression, sample: Uint8Array): Teddy | undefined {
  const frequencies = new Frequencies(stringOfUnits(new Uint16Array(sample)), 0);
  const factor = requiredFactor(overBytes(expression), (bytes) => frequencies.shareOf(bytes));
  if (factor === undefined || factor.needles.length > MOST_NEEDLES) return undefined;
  const teddy = new Teddy(new TeddyBuckets(factor.needles), frequencies.shares);
  return teddy.cost > LANES_COST ? undefined : teddy;
}

export function planKeywordPrefilter(query: KeywordQuery, sample: Uint8Array): Teddy | undefined {
  const keywords = keywordsOf(query, MOST_NEEDLES + 1);
  if (keywords.length > MOST_NEEDLES) return undefined;
  const items = keywords.map((keyword): Expression => ({
    kind: 'concat',
    items: Array.from(keyword, (char) => ({
      kind: 'chars',
      set: literalSet(char.codePointAt(0)!, query.ignoreCase, true),
    })),
  }));
  return planBytePrefilter(items.length === 1 ? items[0] : { kind: 'union', items }, sample);
}
