import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import { NO_CHAR } from '../characters.ts';
import { Membership } from '../membership.ts';

/** With more ranges than this, a table is quicker than comparisons. */
const FEW_RANGES = 2;

const ABOVE_LATIN = /* @__PURE__ */ CharSet.range(256, MAX_CODE_POINT);
const PAIRED = /* @__PURE__ */ CharSet.fromRanges([
  [0xd800, 0xdfff],
  [MAX_UNIT + 1, MAX_CODE_POINT],
]);

function comparisons(set: CharSet): string {
  const tests = set
    .ranges()
    .map(([first, last]) => (first === last ? `c === ${first}` : `(c - ${first}) >>> 0 <= ${last - first}`));
  return tests.length === 0 ? 'false' : `(${tests.join(' || ')})`;
}

/** Writes the source of tests on a variable `c`. It holds only numbers, and names of the tables in `members`. */
export class SetTests {
  readonly members: Membership[] = [];
  private readonly unicode: boolean;

  constructor(unicode: boolean) {
    this.unicode = unicode;
  }

  /** Whether a surrogate pair must be decoded before it is tested against `set`. */
  needsPairs(set: CharSet): boolean {
    return this.unicode && set.intersects(PAIRED);
  }

  /** Whether `set` treats a pair as it treats each of its halves, so that a run can count in units. */
  takesAllPairs(set: CharSet): boolean {
    return PAIRED.isSubsetOf(set);
  }

  /** The one unit that a run of `set` stops at, if there is only one. */
  onlyOutsider(set: CharSet): number | undefined {
    const outside = set.complement(this.lastChar);
    return outside.size === 1 && !this.needsPairs(outside) ? outside.min : undefined;
  }

  /** Whether the character `c` is in `set`. */
  has(set: CharSet): string {
    const chars = set.minus(CharSet.of(NO_CHAR));
    const direct = this.byComparisons(chars);
    if (direct !== undefined) return direct;
    const index = this.members.push(Membership.of(set)) - 1;
    const rare = chars.intersect(ABOVE_LATIN);
    const aboveLatin = this.byComparisons(rare) ?? this.byComparisons(rare.union(CharSet.range(0, 255)));
    return `(c < 256 ? low${index}[c] === 1 : ${aboveLatin ?? `members[${index}].hasRare(c)`})`;
  }

  /** The constants that the tests refer to. */
  get declarations(): string {
    return this.members.map((_, index) => `const low${index} = members[${index}].low;`).join('\n');
  }

  private get lastChar(): number {
    return this.unicode ? MAX_CODE_POINT : MAX_UNIT;
  }

  private byComparisons(chars: CharSet): string | undefined {
    const outside = chars.complement(this.lastChar);
    if (Math.min(chars.bounds.length, outside.bounds.length) > 2 * FEW_RANGES) return undefined;
    return chars.bounds.length <= outside.bounds.length ? comparisons(chars) : `!(${comparisons(outside)})`;
  }
}
