/** Chooses a filter for a machine and builds its table. The filters are in kernels/keywords/filters.ts. */
import { NIBBLE_FILTER, NO_FILTER, PAIR_FILTER, HASH_MULTIPLIER } from './layout.ts';
import { type Machine, NO_HIT, ROOT } from './machine.ts';

export interface Filter {
  readonly kind: number;
  readonly table: Uint8Array | Int32Array;
}

const PREFIX_LENGTH = 3;
const BUCKETS = 8;
/** With more prefixes than this, the nibbles in a bucket combine to let most of a text through. */
const MOST_NIBBLE_PREFIXES = 48;
/** With more classes than this, rows are too wide for the cache and most units start no keyword's prefix. */
const WIDE_ALPHABET = 400;
const SLOTS_PER_PAIR = 6;
const MOST_PAIR_SLOTS = 1 << 20;

/** Visits the keywords' distinct beginnings as classes, in order, while `visit` returns true. */
function everyPrefix(
  { firstChild, label, firstHit }: Machine,
  visit: (prefix: readonly number[]) => boolean,
): boolean {
  const descend = (node: number, prefix: number[]): boolean => {
    if (prefix.length === PREFIX_LENGTH || firstHit[node] !== NO_HIT) return visit(prefix);
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      if (!descend(child, [...prefix, label[child]])) return false;
    }
    return true;
  };
  return descend(ROOT, []);
}

/** For each place in a prefix, 16 bytes of buckets by low nibble and 16 by high; then the mask of a nibble. */
function nibbleFilter(machine: Machine): Filter | undefined {
  const prefixes: (readonly number[])[] = [];
  if (!everyPrefix(machine, (prefix) => prefixes.push(prefix) <= MOST_NIBBLE_PREFIXES)) return undefined;
  const table = new Uint8Array(32 * PREFIX_LENGTH + 16).fill(0x0f, 32 * PREFIX_LENGTH);
  prefixes.forEach((prefix, rank) => {
    // Neighbours in order share units, and so widen their bucket least.
    const bucket = 1 << Math.floor((rank * BUCKETS) / prefixes.length);
    for (let place = 0; place < PREFIX_LENGTH; place++) {
      const allow = (unit: number): void => {
        table[32 * place + (unit & 15)] |= bucket;
        table[32 * place + 16 + ((unit >> 4) & 15)] |= bucket;
      };
      if (place < prefix.length) machine.classes.unitsOf(prefix[place]).forEach(allow);
      else for (let nibble = 0; nibble < 16; nibble++) allow(nibble * 0x11);
    }
  });
  return { kind: NIBBLE_FILTER, table };
}

/** For each hash of two classes, a bit for each value that the third may have modulo 32. */
function pairFilter(machine: Machine): Filter | undefined {
  const { firstChild, firstHit, classes } = machine;
  if (classes.count <= WIDE_ALPHABET) return undefined;
  let pairs = 1;
  for (let node = firstChild[ROOT]; node < firstChild[ROOT + 1]; node++) {
    pairs += firstHit[node] === NO_HIT ? firstChild[node + 1] - firstChild[node] : classes.count;
  }
  if (pairs > MOST_PAIR_SLOTS) return undefined;
  const shift = Math.clz32(Math.min(MOST_PAIR_SLOTS, SLOTS_PER_PAIR * pairs) - 1);
  const table = new Int32Array(2 ** (32 - shift));
  everyPrefix(machine, ([first, second, third]) => {
    const thirds = third === undefined ? -1 : 1 << (third & 31);
    for (let next = second ?? 0; next <= (second ?? classes.count - 1); next++) {
      table[Math.imul((first << 16) | next, HASH_MULTIPLIER) >>> shift] |= thirds;
    }
    return true;
  });
  return { kind: PAIR_FILTER, table };
}

export function filterFor(machine: Machine): Filter {
  return nibbleFilter(machine) ?? pairFilter(machine) ?? { kind: NO_FILTER, table: new Uint8Array(0) };
}
