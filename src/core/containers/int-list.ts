/** Lists and sets of integers in typed arrays. */
import { copyOf, grown, NO_INTS } from './int-arrays.ts';

/** A growing list of 32-bit integers. */
export class IntList {
  /** Replaced when the list grows. An earlier array stays right for the entries that it had. */
  values: Int32Array = NO_INTS;
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.values = grown(this.values, this.length + 1);
    this.values[this.length++] = value;
  }

  append(values: Int32Array): void {
    const length = this.length + values.length;
    if (length > this.values.length) this.values = grown(this.values, length);
    this.values.set(values, this.length);
    this.length = length;
  }

  /** Reads the list as an endless array of zeros. */
  get(index: number): number {
    return index < this.values.length ? this.values[index] : 0;
  }

  /** Writes to the list as to an endless array, leaving `length` alone. */
  set(index: number, value: number): void {
    if (index >= this.values.length) this.values = grown(this.values, index + 1);
    this.values[index] = value;
  }

  toArray(): Int32Array {
    return copyOf(this.values, this.length);
  }
}

/** A set of small integers that is emptied in constant time. */
export class Marks {
  private stamps: Int32Array = NO_INTS;
  private stamp = 1;

  clear(): void {
    if (++this.stamp < 2 ** 30) return;
    this.stamps.fill(0);
    this.stamp = 1;
  }

  has(value: number): boolean {
    return value < this.stamps.length && this.stamps[value] === this.stamp;
  }

  /** Adds `value`, and says whether it is new. */
  add(value: number): boolean {
    if (value >= this.stamps.length) this.stamps = grown(this.stamps, value + 1);
    if (this.stamps[value] === this.stamp) return false;
    this.stamps[value] = this.stamp;
    return true;
  }
}
