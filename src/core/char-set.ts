/** Sets of characters as sorted ranges, which every layer uses. */
import { countAtMost } from './sorted.ts';

export const MAX_UNIT = 0xffff;
export const MAX_CODE_POINT = 0x10ffff;

/** The first and the last character of a range, both included. */
export type CharRange = readonly [first: number, last: number];

/** An immutable set of characters. Whether they are code points or UTF-16 units is up to its user. */
export class CharSet {
  static readonly empty: CharSet = new CharSet([]);

  /**
   * Strictly ascending edges: the set holds `[bounds[0], bounds[1])`, `[bounds[2], bounds[3])` and so on.
   * Each set has exactly one such form.
   * @internal
   */
  readonly bounds: readonly number[];

  private constructor(bounds: readonly number[]) {
    this.bounds = bounds;
  }

  /** The set of one character. */
  static of(char: number): CharSet {
    return new CharSet([char, char + 1]);
  }

  /** The characters from `first` to `last`, both included. */
  static range(first: number, last: number): CharSet {
    return first > last ? CharSet.empty : new CharSet([first, last + 1]);
  }

  /** The union of ranges, which may overlap and come in any order. */
  static fromRanges(ranges: Iterable<CharRange>): CharSet {
    const bounds: number[] = [];
    for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
      if (first > last) continue;
      const top = bounds.length - 1;
      if (top > 0 && first <= bounds[top]) bounds[top] = Math.max(bounds[top], last + 1);
      else bounds.push(first, last + 1);
    }
    return new CharSet(bounds);
  }

  /** The set of the given characters, or of the code points of a string. */
  static from(chars: Iterable<number> | string): CharSet {
    const codes = typeof chars === 'string' ? Array.from(chars, (char) => char.codePointAt(0)!) : [...chars];
    return CharSet.fromRanges(codes.map((char) => [char, char]));
  }

  static unionOf(sets: Iterable<CharSet>): CharSet {
    const all = [...sets];
    // A few sets merge faster than their ranges sort.
    if (all.length <= 8)
      return all.length === 0 ? CharSet.empty : all.reduce((union, set) => union.union(set));
    return CharSet.fromRanges(all.flatMap((set) => set.ranges()));
  }

  get isEmpty(): boolean {
    return this.bounds.length === 0;
  }

  /** The number of characters. */
  get size(): number {
    let size = 0;
    for (let i = 0; i < this.bounds.length; i += 2) size += this.bounds[i + 1] - this.bounds[i];
    return size;
  }

  /** The least character, or -1 for the empty set. */
  get min(): number {
    return this.isEmpty ? -1 : this.bounds[0];
  }

  /** The greatest character, or -1 for the empty set. */
  get max(): number {
    return this.isEmpty ? -1 : this.bounds[this.bounds.length - 1] - 1;
  }

  /**
   * A string that equal sets share, for use in a `Map`.
   * @internal
   */
  get key(): string {
    return this.bounds.join();
  }

  has(char: number): boolean {
    return (countAtMost(this.bounds, char) & 1) === 1;
  }

  /** The maximal ranges, ascending. */
  ranges(): CharRange[] {
    const ranges: CharRange[] = [];
    for (let i = 0; i < this.bounds.length; i += 2) ranges.push([this.bounds[i], this.bounds[i + 1] - 1]);
    return ranges;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const [first, last] of this.ranges()) for (let char = first; char <= last; char++) yield char;
  }

  union(other: CharSet): CharSet {
    return this.combine(other, (left, right) => left || right);
  }

  intersect(other: CharSet): CharSet {
    return this.combine(other, (left, right) => left && right);
  }

  minus(other: CharSet): CharSet {
    return this.combine(other, (left, right) => left && !right);
  }

  /** The characters from 0 to `last` that are not in this set. */
  complement(last: number = MAX_CODE_POINT): CharSet {
    return CharSet.range(0, last).minus(this);
  }

  equals(other: CharSet): boolean {
    return (
      this.bounds.length === other.bounds.length && this.bounds.every((edge, i) => edge === other.bounds[i])
    );
  }

  intersects(other: CharSet): boolean {
    return !this.intersect(other).isEmpty;
  }

  isSubsetOf(other: CharSet): boolean {
    return this.minus(other).isEmpty;
  }

  /** One sweep over both lists of edges. An odd number of edges passed means "inside". */
  private combine(other: CharSet, keeps: (left: boolean, right: boolean) => boolean): CharSet {
    const left = this.bounds;
    const right = other.bounds;
    const bounds: number[] = [];
    for (let i = 0, j = 0; i < left.length || j < right.length;) {
      const edge = j === right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
      if (i < left.length && left[i] === edge) i++;
      if (j < right.length && right[j] === edge) j++;
      if (keeps((i & 1) === 1, (j & 1) === 1) !== ((bounds.length & 1) === 1)) bounds.push(edge);
    }
    return new CharSet(bounds);
  }
}
