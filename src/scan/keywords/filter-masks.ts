/** Builds the lookup tables of kernels/keywords/filter.ts. */
import { type Machine, NO_HIT, ROOT } from './machine.ts';

const PREFIX_LENGTH = 3;
const BUCKETS = 8;
/** With more prefixes than this, the nibbles in a bucket combine to let most of a text through. */
const MOST_PREFIXES = 48;

/** The keywords' distinct beginnings as classes, in order, or `undefined` if there are too many. */
function prefixesOf({ firstChild, label, firstHit }: Machine): number[][] | undefined {
  const prefixes: number[][] = [];
  const visit = (node: number, prefix: number[]): boolean => {
    if (prefix.length === PREFIX_LENGTH || firstHit[node] !== NO_HIT)
      return prefixes.push(prefix) <= MOST_PREFIXES;
    for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
      if (!visit(child, [...prefix, label[child]])) return false;
    }
    return true;
  };
  return visit(ROOT, []) ? prefixes : undefined;
}

/** The masks and then the constant that isolates a nibble, or `undefined` for a list that is too varied. */
export function filterMasks(machine: Machine): Uint8Array | undefined {
  const prefixes = prefixesOf(machine);
  if (prefixes === undefined) return undefined;
  const masks = new Uint8Array(32 * PREFIX_LENGTH + 16).fill(0x0f, 32 * PREFIX_LENGTH);
  prefixes.forEach((prefix, rank) => {
    // Neighbours in order share units, and so widen their bucket least.
    const bucket = 1 << Math.floor((rank * BUCKETS) / prefixes.length);
    for (let place = 0; place < PREFIX_LENGTH; place++) {
      const allow = (unit: number): void => {
        masks[32 * place + (unit & 15)] |= bucket;
        masks[32 * place + 16 + ((unit >> 4) & 15)] |= bucket;
      };
      if (place < prefix.length) machine.classes.unitsOf(prefix[place]).forEach(allow);
      else for (let nibble = 0; nibble < 16; nibble++) allow(nibble * 0x11);
    }
  });
  return masks;
}
