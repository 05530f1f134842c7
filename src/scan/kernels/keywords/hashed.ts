/**
 * The hashed prefilter, for lists too long for Teddy. It finds each place where the text has the first
 * PREFIX_LENGTH units of a keyword, and the node that they lead to, in two stages without a branch on the text.
 * It reads the window as codes of one byte or two (see keywords/hashing.ts), so a prefix is one 64-bit number.
 *
 * 1. As in Hyperscan's FDR, a *gram* is read at every second byte, and its hash picks a 16-bit cell of the gram table.
 *    The high byte of the cell stands for the prefixes that start with the gram, and the low byte for those that start
 *    a byte earlier. So with codes of one byte, a gram is a unit shorter than a prefix, and half the places need no
 *    look-up. Within that byte, the sum of a prefix's first and last code picks the bit, which checks the unit that
 *    the gram leaves out.
 * 2. The prefix at each such candidate is looked up in an exact hash table.
 *
 * V8 computes a value again in each round of a `for` loop, but only once before a `do` loop.
 */
import * as Layout from '../../keywords/layout';
import { CANDIDATES, CODES, MARKS, THREADS, TRACE } from '../../layout';
import { BATCH, gather } from './gather';
import { listMarks } from './marks';
import { field } from './fields';

/** Any odd numbers with well-mixed bits would do. */
const HEAD_MULTIPLIER = 0x2c1b3c6d;
const TAIL_MULTIPLIER = 0x297a2d38;
const PREFIX_MULTIPLIER: u64 = ((0x9e3779b9 as u64) << 32) | 0x7f4a7c15;
/** Stage 1 hashes this many bytes before it looks them up. */
const CHUNK = 1024;
/** A slot of the prefix table has the prefix, its node's record, and -1 unless another prefix went on to the next. */
const SLOT_RECORD = 8;
const SLOT_IS_LAST = 12;

/** 1 if a code takes two bytes, and otherwise 0. @inline */
export function wideness(): i32 {
  return i32(field(Layout.BYTE_CODES) === 0);
}

/** @inline */
function prefixBytes(): i32 {
  return field(Layout.PREFIX_LENGTH) << wideness();
}

/** The offset of a prefix's last code. @inline */
function lastCode(): i32 {
  return prefixBytes() - 1 - wideness();
}

/** A gram has four to eight bytes, and is hashed by its first four and its last four, which start here. @inline */
function gramTail(): i32 {
  return prefixBytes() + wideness() - 5;
}

/** The addresses of the cells of four grams. The shift is a constant, which saves V8 three instructions. @inline */
function cellsOf(heads: v128, tails: v128, table: v128, mask: v128): v128 {
  const hashes = i32x4.add(
    i32x4.mul(heads, i32x4.splat(HEAD_MULTIPLIER)),
    i32x4.mul(tails, i32x4.splat(TAIL_MULTIPLIER)),
  );
  return i32x4.add(table, v128.and(i32x4.shr_u(hashes, 32 - Layout.MOST_GRAM_BITS), mask));
}

/** @inline */
function gramMask(): v128 {
  return i32x4.splat((1 << field(Layout.GRAM_BITS)) - 2);
}

/** @inline */
function slotOf(table: i32, prefix: u64, shift: u64): i32 {
  return table + (((prefix * PREFIX_MULTIPLIER) >> shift) as i32) * Layout.PREFIX_SLOT_BYTES;
}

function allowGram(gram: u64, bit: i32): void {
  const heads = i32x4.splat(gram as i32);
  const tails = i32x4.splat((gram >> (8 * gramTail())) as i32);
  const cell = i32x4.extract_lane(
    cellsOf(heads, tails, i32x4.splat(field(Layout.GRAM_TABLE)), gramMask()),
    0,
  );
  store<u16>(cell, (load<u16>(cell) as i32) | bit);
}

export function clearPrefixes(): void {
  memory.fill(field(Layout.GRAM_TABLE), 0, 1 << field(Layout.GRAM_BITS));
  const slots = (1 << field(Layout.PREFIX_BITS)) + Layout.MOST_PROBES;
  memory.fill(field(Layout.PREFIX_TABLE), 0xff, slots * Layout.PREFIX_SLOT_BYTES);
}

/** Returns false if the prefix finds no slot. */
export function addPrefix(prefix: u64, record: i32): bool {
  const bit = 1 << (((prefix + (prefix >> (8 * lastCode()))) as i32) & 7);
  allowGram(prefix, bit << 8);
  if (wideness() === 0) allowGram(prefix >> 8, bit);
  let slot = slotOf(field(Layout.PREFIX_TABLE), prefix, 64 - field(Layout.PREFIX_BITS));
  for (let probe = 0; probe < Layout.MOST_PROBES; probe++, slot += Layout.PREFIX_SLOT_BYTES) {
    if (load<i32>(slot, SLOT_RECORD) < 0) {
      store<u64>(slot, prefix);
      store<i32>(slot, record, SLOT_RECORD);
      return true;
    }
    store<i32>(slot, 0, SLOT_IS_LAST);
  }
  return false;
}

/** Writes to TRACE the address of the cell of each gram after `start`, up to `end`. */
function hashGrams(start: i32, end: i32): void {
  const table = i32x4.splat(field(Layout.GRAM_TABLE));
  const mask = gramMask();
  const toTail = gramTail();
  let at = start;
  let cell = 0;
  do {
    const tail = at + toTail;
    v128.store(cell, cellsOf(v128.load(at, CODES + 2), v128.load(tail, CODES + 2), table, mask), TRACE);
    v128.store(cell, cellsOf(v128.load(at, CODES + 4), v128.load(tail, CODES + 4), table, mask), TRACE + 16);
    cell += 32;
  } while ((at += 16) < end);
}

/** Reads those cells, and marks each byte after `start` where a prefix may start. */
function markCandidates(start: i32, end: i32): void {
  const toLast = lastCode();
  const bitOf = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  let at = start;
  let cell = 0;
  do {
    let cells = i8x16.splat(0);
    cells = v128.load16_lane(load<i32>(cell, TRACE), cells, 0);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 16), cells, 1);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 4), cells, 2);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 20), cells, 3);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 8), cells, 4);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 24), cells, 5);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 12), cells, 6);
    cells = v128.load16_lane(load<i32>(cell, TRACE + 28), cells, 7);
    const sums = i8x16.add(v128.load(at, CODES + 1), v128.load(at + toLast, CODES + 1));
    const bits = i8x16.swizzle(bitOf, v128.and(sums, i8x16.splat(15)));
    store<u16>(at >> 3, i8x16.bitmask(i8x16.eq(v128.and(cells, bits), bits)), MARKS);
    cell += 32;
  } while ((at += 16) < end);
}

/** Stage 1. Lists in CANDIDATES the places from 1 up to `end` where a prefix may start, and returns their number. */
export function listCandidates(end: i32): i32 {
  const byteCount = end << wideness();
  for (let start = 0; start < byteCount; start += CHUNK) {
    hashGrams(start, min(start + CHUNK, byteCount));
    markCandidates(start, min(start + CHUNK, byteCount));
  }
  return listMarks(byteCount - 1, 1);
}

/** @inline */
export function prefixMask(): u64 {
  return (-1 as u64) >> (64 - 8 * prefixBytes());
}

/** Lists at `list` each of the candidates from `first` up to `end` with its slot, and returns the list's end. */
function findSlots(first: i32, end: i32, list: i32, table: i32): i32 {
  const shift: u64 = 64 - field(Layout.PREFIX_BITS);
  const mask = prefixMask();
  let candidate = first << 2;
  do {
    const at = load<i32>(candidate, CANDIDATES);
    store<i32>(list, at);
    store<i32>(list, slotOf(table, load<u64>(at, CODES) & mask, shift), 4);
    list += 8;
  } while ((candidate += 4) < end << 2);
  return list;
}

/** Stage 2. Starts a thread for each of `count` candidates that has a prefix, and returns the end of THREADS. */
export function startAtPrefixes(count: i32): i32 {
  const mask = prefixMask();
  let kept = THREADS;
  // Each round looks at one slot for each candidate, and lists again those that need the next.
  for (let table = field(Layout.PREFIX_TABLE); count > 0; table += Layout.PREFIX_SLOT_BYTES) {
    let again = 0;
    for (let done = 0; done < count; done += BATCH >> 3) {
      const end = findSlots(done, min(done + (BATCH >> 3), count), kept, table);
      gather(kept, end);
      let thread = kept;
      let slot = TRACE;
      do {
        const at = load<i32>(thread);
        const isFound = i32(load<u64>(slot) === (load<u64>(at, CODES) & mask));
        store<i32>(kept, at);
        store<i32>(kept, load<i32>(slot, SLOT_RECORD), 4);
        kept += isFound << 3;
        store<i32>(again, at, CANDIDATES);
        again += ~(-isFound | load<i32>(slot, SLOT_IS_LAST)) & 4;
        slot += Layout.PREFIX_SLOT_BYTES;
      } while ((thread += 8) < end);
    }
    count = again >> 2;
  }
  if (wideness())
    for (let thread = THREADS; thread < kept; thread += 8) store<i32>(thread, load<i32>(thread) >> 1);
  return kept;
}
