/** Finders that read the string itself. They serve short texts, and hosts without WebAssembly. */
import { indexOfIn, unitAt } from '../../core/string-access.ts';
import { type Finder, type FinderCosts, NOT_FOUND } from './finder.ts';
import type { Frequencies } from './frequencies.ts';
import type { Needle } from '../analysis/literals.ts';
import { cheapest } from '../../scan/teddy/masks.ts';
import type { TeddyBuckets } from '../../scan/teddy/buckets.ts';

/** Horspool's algorithm: the last unit under the shortest needle says how far all needles can move. */
export class ShiftFinder implements Finder {
  readonly name: string = 'shift table';
  readonly startCost: number = 0;
  readonly cost: number;
  private readonly buckets: TeddyBuckets;
  private readonly shifts: Uint8Array;

  constructor(buckets: TeddyBuckets, { shares }: Frequencies, costs: FinderCosts) {
    const { shortest, columns } = buckets;
    this.buckets = buckets;
    this.shifts = new Uint8Array(256).fill(shortest);
    let meanShift = 0;
    let checks = 0;
    for (let byte = 0; byte < 256; byte++) {
      for (let column = 0; column < shortest - 1; column++) {
        if (columns[256 * column + byte] !== 0) this.shifts[byte] = shortest - 1 - column;
      }
      meanShift += shares[byte] * this.shifts[byte];
      if (columns[256 * (shortest - 1) + byte] !== 0) checks += shares[byte];
    }
    this.cost = (costs.shift + costs.checkPlace * checks) / meanShift;
  }

  next(text: string, from: number): number {
    const { buckets, shifts } = this;
    const { columns } = buckets;
    const last = buckets.shortest - 1;
    const { length } = text;
    for (let at = from + last; at < length;) {
      const byte = unitAt(text, at) & 0xff;
      if (columns[256 * last + byte] !== 0 && buckets.passes(text, at - last)) return at - last;
      at += shifts[byte];
    }
    return NOT_FOUND;
  }

  reset(): void {}
}

/** Has `indexOf`, which is the host's memchr, look for the rarest character that all needles have in one column. */
export class MemchrFinder implements Finder {
  readonly name: string = 'indexOf';
  readonly startCost: number;
  readonly cost: number;
  private readonly buckets: TeddyBuckets;
  private readonly column: number;
  private readonly char: string;

  private constructor(
    buckets: TeddyBuckets,
    column: number,
    unit: number,
    { shares }: Frequencies,
    costs: FinderCosts,
  ) {
    this.buckets = buckets;
    this.column = column;
    this.char = String.fromCharCode(unit);
    // V8 looks for the greater byte of a unit, and a whole script shares its high byte.
    const share = unit >> 8 > (unit & 0xff) ? 0.5 : shares[unit & 0xff];
    this.cost = costs.memchrUnit + share * (costs.memchrCall + costs.checkPlace);
    this.startCost = costs.memchrCall;
  }

  /** The finder for the best column, or none. */
  static bestFor(
    buckets: TeddyBuckets,
    needles: readonly Needle[],
    frequencies: Frequencies,
    costs: FinderCosts,
  ): MemchrFinder[] {
    const finders = (needles.at(0) ?? []).flatMap((units, column) =>
      units.size === 1 && needles.every((needle) => needle.at(column)?.equals(units))
        ? new MemchrFinder(buckets, column, units.min, frequencies, costs)
        : [],
    );
    return finders.length === 0 ? [] : [cheapest(finders)];
  }

  next(text: string, from: number): number {
    const { buckets, column, char } = this;
    const last = text.length - buckets.shortest;
    for (let at = from; at <= last; at++) {
      at = indexOfIn(text, char, at + column) - column;
      if (at < 0 || at > last) break;
      if (buckets.passes(text, at)) return at;
    }
    return NOT_FOUND;
  }

  reset(): void {}
}
