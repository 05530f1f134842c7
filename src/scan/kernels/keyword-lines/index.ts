/**
 * Finds the lines that have a keyword, on UTF-8 as it is. The prefilter is that of `Keywords`, with each byte as its
 * own code, and the threads move as in keywords/threads.ts. lines/hashed-matcher.ts describes the entry points.
 */
import * as Layout from '../../keywords/layout';
import { CODES, MARKS, THREADS, TRACE } from '../../layout';
import { TEXT } from '../../lines/layout';
import { BATCH, gather } from '../keywords/gather';
import { addPrefix, clearPrefixes, listCandidates, prefixMask, startAtPrefixes } from '../keywords/hashed';
import { field, selectTable, setField } from '../keywords/fields';
import { mark } from '../keywords/marks';
import { begin, finish, reportHits } from '../lines/verdicts';
import { buildTrie, CHILDREN, prefixesEnd } from './trie';

/** The step budget of a window. Past it, the automaton of `Keywords` would be quicker. */
const FREE_STEPS = 256;
const BYTES_PER_STEP = 2;

export function build(table: i32, list: i32, length: i32): bool {
  selectTable(table);
  const prefixes = table + Layout.CLASS_MAP;
  const end = buildTrie(list, list + length, prefixes);
  if (end === 0) return false;
  const bits = 32 - clz(((prefixesEnd - prefixes) >> 3) - 1);
  const gramBits = max(
    min(bits + Layout.SPARSE_GRAM_BITS, Layout.CACHED_GRAM_BITS),
    min(bits + Layout.DENSE_GRAM_BITS, Layout.MOST_GRAM_BITS),
  );
  // There is no table of codes, but they take one byte.
  setField(Layout.BYTE_CODES, 1);
  setField(Layout.GRAM_TABLE, end);
  setField(Layout.GRAM_BITS, gramBits);
  setField(Layout.PREFIX_TABLE, end + (1 << gramBits));
  setField(Layout.PREFIX_BITS, bits + 1);
  clearPrefixes();
  for (let prefix = prefixes; prefix < prefixesEnd; prefix += 8)
    if (!addPrefix(load<u64>(load<i32>(prefix)) & prefixMask(), load<i32>(prefix, 4))) return false;
  return true;
}

/** The place of `byte` among the labels of a node with many children, or their number. @inline */
function placeAmongMany(labels: i32, degree: i32, byte: v128): i32 {
  let place = 0;
  let found = 0;
  for (; place < degree && found === 0; place += 16)
    found = i8x16.bitmask(i8x16.eq(v128.load(labels + place), byte));
  return place - 16 + ctz(found);
}

/** Moves each thread on from `depth`, and returns the end of those that survive. One at a leaf marks its start. */
function advance(end: i32, depth: i32): i32 {
  let kept = THREADS;
  for (let thread = THREADS; thread < end;) {
    const batchEnd = min(thread + BATCH, end);
    gather(thread, batchEnd);
    let record = TRACE;
    do {
      const start = load<i32>(thread);
      const byte = v128.load8_splat(start + depth, CODES);
      const children = load<i32>(record, CHILDREN);
      const isLeaf = i32(children === 0);
      mark(start, isLeaf);
      store<i32>(kept, start);
      if (children & 1) {
        const degree = load<i32>(record);
        const place = placeAmongMany(children - 1 + degree * Layout.RECORD_BYTES, degree, byte);
        store<i32>(kept, children - 1 + place * Layout.RECORD_BYTES, 4);
        kept += i32(place < degree) << 3;
      } else {
        const place = ctz(i8x16.bitmask(i8x16.eq(v128.load(record), byte)));
        store<i32>(kept, children + place * Layout.RECORD_BYTES, 4);
        kept += (i32(place < CHILDREN) & ~isLeaf) << 3;
      }
      record += Layout.RECORD_BYTES;
    } while ((thread += 8) < batchEnd);
  }
  return kept;
}

/** @inline */
function lineFeedsAt(at: i32, offset: i32): u64 {
  return (i8x16.bitmask(i8x16.eq(v128.load(at + offset, CODES), i8x16.splat(0x0a))) as u64) << offset;
}

/** Reports each line with a mark. Adding its marks to a line of ones carries a one into the place of its line feed. */
function reportMarkedLines(end: i32): void {
  let carry: u64 = 0;
  let at = 0;
  do {
    const lineFeeds = lineFeedsAt(at, 0) | lineFeedsAt(at, 16) | lineFeedsAt(at, 32) | lineFeedsAt(at, 48);
    const marked = ~lineFeeds + load<u64>(at >> 3, MARKS);
    const sum = marked + carry;
    carry = u64(marked < ~lineFeeds) | u64(sum < marked);
    reportHits(at, sum & lineFeeds);
  } while ((at += 64) < end);
}

/** Puts the ASCII letters in lower case. Returns false at the Kelvin sign or the long s, which equal k and s. */
function lowerCase(end: i32): bool {
  let others = i8x16.splat(0);
  let at = 0;
  do {
    const bytes = v128.load(at, CODES);
    const next = v128.load(at, CODES + 1);
    const isKelvin = v128.and(
      i8x16.eq(bytes, i8x16.splat(0x84 as i8)),
      i8x16.eq(next, i8x16.splat(0xaa as i8)),
    );
    const isLongS = v128.and(
      i8x16.eq(bytes, i8x16.splat(0xc5 as i8)),
      i8x16.eq(next, i8x16.splat(0xbf as i8)),
    );
    others = v128.or(others, v128.or(isKelvin, isLongS));
    const isUpper = v128.and(i8x16.gt_s(bytes, i8x16.splat(0x40)), i8x16.lt_s(bytes, i8x16.splat(0x5b)));
    v128.store(at, v128.or(bytes, v128.and(isUpper, i8x16.splat(0x20))), CODES);
  } while ((at += 16) < end);
  return !v128.any_true(others);
}

export function scan(table: i32, length: i32, base: i32, listsHits: bool, ignoresCase: bool): i32 {
  selectTable(table);
  const end = length + 2;
  store<u8>(CODES, 0x0a);
  store<u8>(length + 1, 0x0a, CODES);
  memory.fill(CODES + end, 0, 64);
  if (ignoresCase && !lowerCase(end)) return Layout.GAVE_UP;
  const count = listCandidates(end);
  if (count > Layout.MOST_THREADS) return Layout.GAVE_UP;
  let threadsEnd = startAtPrefixes(count);
  memory.fill(MARKS, 0, (end >> 3) + 8);
  for (
    let depth = field(Layout.PREFIX_LENGTH), budget = FREE_STEPS + end / BYTES_PER_STEP;
    threadsEnd > THREADS;
    depth++
  ) {
    if ((budget -= (threadsEnd - THREADS) >> 3) < 0) return Layout.GAVE_UP;
    threadsEnd = advance(threadsEnd, depth);
  }
  // The events count from TEXT, and the window starts at the place 1.
  begin(0, base + TEXT - 1, listsHits);
  reportMarkedLines(end);
  return finish();
}
