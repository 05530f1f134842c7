/** A set of characters, with the lookup tables that a hot loop needs to test them. */
import { type CharSet, MAX_UNIT } from '../../core/char-set.ts';

/** With no more edges than this, a binary search is as quick as a table. */
const FEW_EDGES = 32;

const known = /* @__PURE__ */ new WeakMap<CharSet, CharTable>();

export class CharTable {
  readonly set: CharSet;
  /** 1 for each member below 256. */
  readonly low: Uint8Array = new Uint8Array(256);
  private unitBits: Int32Array | undefined;

  private constructor(set: CharSet) {
    this.set = set;
    for (let i = 0; set.bounds[i] < 256; i += 2)
      this.low.fill(1, Math.max(0, set.bounds[i]), set.bounds[i + 1]);
  }

  static of(set: CharSet): CharTable {
    let table = known.get(set);
    if (table === undefined) known.set(set, (table = new CharTable(set)));
    return table;
  }

  /** It also takes `NO_CHAR`. */
  has(char: number): boolean {
    return (char & ~0xff) === 0 ? this.low[char] === 1 : this.hasRare(char);
  }

  hasRare(char: number): boolean {
    if ((char & ~MAX_UNIT) !== 0 || this.set.bounds.length <= FEW_EDGES) return this.set.has(char);
    return ((this.unitBits ??= this.bitsOfUnits())[char >> 5] & (1 << char)) !== 0;
  }

  private bitsOfUnits(): Int32Array {
    const bits = new Int32Array((MAX_UNIT + 1) / 32);
    for (const [first, last] of this.set.ranges()) {
      for (let unit = Math.max(0, first); unit <= Math.min(last, MAX_UNIT); unit++)
        bits[unit >> 5] |= 1 << unit;
    }
    return bits;
  }
}
