/** Finders that read the string itself. They serve short texts, and hosts without WebAssembly. */
import { indexOfIn, unitAt } from '../../core/string-access.ts';
import { type Finder, NOT_FOUND } from './finder.ts';
import type { Frequencies } from './frequencies.ts';
import type { Needle } from '../analysis/literals.ts';
import { cheapest } from '../../scan/teddy/masks.ts';
import type { TeddyBuckets } from '../../scan/teddy/buckets.ts';

/** Nanoseconds for one shift, for a call of `indexOf`, for a unit that it passes, and to check a place. */
const SHIFT_COST = 3;
const CALL_COST = 20;
const SEARCH_COST = 0.02;
const CHECK_COST = 6;

/** Nanoseconds for each unit of a text in which `indexOf` looks for `unit` again and again. */
export function indexOfCost(unit: number, { shares }: Frequencies): number {
  // V8 looks for the greater byte of a unit, and a whole script shares its high byte.
  const share = unit >> 8 > (unit & 0xff) ? 0.5 : shares[unit & 0xff];
  return SEARCH_COST + share * (CALL_COST + CHECK_COST);
}

/** Horspool's algorithm: the last unit under the shortest needle says how far all needles can move. */
export class ShiftFinder implements Finder {
  readonly name: string = 'shift table';
  readonly startCost: number = 0;
  readonly cost: number;
  private readonly buckets: TeddyBuckets;
  private readonly shifts: Uint8Array;

  constructor(buckets: TeddyBuckets, { shares }: Frequencies) {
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
    this.cost = (SHIFT_COST + CHECK_COST * checks) / meanShift;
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

/** Has the host look for the rarest character that all needles have in the same column. */
export class CharFinder implements Finder {
  readonly name: string = 'indexOf';
  readonly startCost: number = CALL_COST;
  readonly cost: number;
  private readonly buckets: TeddyBuckets;
  private readonly column: number;
  private readonly char: string;

  private constructor(buckets: TeddyBuckets, column: number, unit: number, frequencies: Frequencies) {
    this.buckets = buckets;
    this.column = column;
    this.char = String.fromCharCode(unit);
    this.cost = indexOfCost(unit, frequencies);
  }

  /** The finder for the best column, or none. */
  static bestFor(buckets: TeddyBuckets, needles: readonly Needle[], frequencies: Frequencies): CharFinder[] {
    const finders = (needles.at(0) ?? []).flatMap((units, column) =>
      units.size === 1 && needles.every((needle) => needle.at(column)?.equals(units))
        ? new CharFinder(buckets, column, units.min, frequencies)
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
