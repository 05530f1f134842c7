/** The code that tests characters against sets, and the tables that it reads. */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../../../core/char-set.ts';
import * as W from './assembler.ts';
import { type Code, get, int } from './assembler.ts';
import { CHARACTER, TABLES, VECTOR } from './frame.ts';

/** With more ranges than these, a bitmap is quicker than comparisons, and a plain loop than vectors. */
const MOST_COMPARED = 2;
const MOST_IN_VECTORS = 5;
const VECTOR_UNITS = 8;

const PAIRED = /* @__PURE__ */ CharSet.fromRanges([
  [0xd800, 0xdfff],
  [MAX_UNIT + 1, MAX_CODE_POINT],
]);

/** The set or its complement, whichever has fewer ranges. */
function simplerSide(set: CharSet, last: number): { side: CharSet; isComplement: boolean } {
  const inside = set.intersect(CharSet.range(0, last));
  const outside = set.complement(last);
  const isComplement = outside.bounds.length < inside.bounds.length;
  return { side: isComplement ? outside : inside, isComplement };
}

export class SetCode {
  /** What the code expects at `TABLES`. */
  readonly tables: number[] = [];
  private readonly offsets = new Map<string, number>();
  private readonly lastChar: number;

  constructor(unicode: boolean) {
    this.lastChar = unicode ? MAX_CODE_POINT : MAX_UNIT;
  }

  /** Whether a surrogate pair must be decoded before it is tested against `set`. */
  needsPairs(set: CharSet): boolean {
    return this.lastChar > MAX_UNIT && set.intersects(PAIRED);
  }

  /** Whether `set` treats a pair as it treats each of its halves, so that a run without a bound can go by units. */
  isBlindToPairs(set: CharSet): boolean {
    return !this.needsPairs(set) || PAIRED.isSubsetOf(set);
  }

  /** 1 if `CHARACTER` is in `set`, and otherwise 0. */
  has(set: CharSet): Code {
    const { side, isComplement } = simplerSide(set, this.lastChar);
    if (side.bounds.length > 2 * MOST_COMPARED) return this.lookUp(set);
    const tests = side
      .ranges()
      .map(([first, last]) => W.atMostUnsigned(W.subtract(get(CHARACTER), int(first)), int(last - first)));
    const isInSide = tests.length === 0 ? int(0) : tests.reduce((left, right) => W.or(left, right));
    return isComplement ? W.not(isInSide) : isInSide;
  }

  /** Two bits for each unit of `VECTOR` that is not in `set`, if vectors suit the set. */
  outsiders(set: CharSet): Code | undefined {
    const { side, isComplement } = simplerSide(set, MAX_UNIT);
    if (side.bounds.length > 2 * MOST_IN_VECTORS) return undefined;
    const tests = side.ranges().map(([first, last]) => {
      if (first === last) return W.unitsEqual(get(VECTOR), this.eightTimes(first));
      return W.unitsAtMost(
        W.unitsSubtract(get(VECTOR), this.eightTimes(first)),
        this.eightTimes(last - first),
      );
    });
    const inSide =
      tests.length === 0 ? int(0) : W.byteMask(tests.reduce((left, right) => W.unitsOr(left, right)));
    return isComplement ? inSide : W.xor(inSide, int(0xffff));
  }

  /** The bitmap ends with the last character at which membership changes, and that one stands for all above it. */
  private lookUp(set: CharSet): Code {
    const top = set.bounds.findLast((edge) => edge <= this.lastChar)!;
    const offset = this.tableFor(set.key, () => {
      const words = new Array<number>((top >> 5) + 1).fill(0);
      for (const [first, last] of set.intersect(CharSet.range(0, top)).ranges()) {
        for (let char = first; char <= last; char++) words[char >> 5] |= 1 << char;
      }
      return words;
    });
    const clamped = (): Code => W.select(get(CHARACTER), int(top), W.less(get(CHARACTER), int(top)));
    const word = W.load(W.add(get(TABLES), W.shiftLeft(W.shiftRight(clamped(), int(5)), int(2))), offset);
    return W.and(W.shiftRight(word, clamped()), int(1));
  }

  /** V8 takes longer to make a constant vector than to load one. */
  private eightTimes(unit: number): Code {
    const words = (): number[] => new Array<number>(VECTOR_UNITS / 2).fill(unit | (unit << 16));
    return W.loadUnits(get(TABLES), this.tableFor(`unit ${unit}`, words));
  }

  private tableFor(key: string, make: () => number[]): number {
    if (!this.offsets.has(key)) {
      this.offsets.set(key, 4 * this.tables.length);
      for (const word of make()) this.tables.push(word);
    }
    return this.offsets.get(key)!;
  }
}
