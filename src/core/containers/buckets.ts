/** A reusable multimap from small keys to integers. */
import { int32s } from '../small-arrays.ts';
import { LONGEST_INSERTION_SORT } from './int-arrays.ts';
import { IntList } from './int-list.ts';

/**
 * Values grouped by a small key, such as targets by symbol. A round of filling and emptying costs time in the
 * number of values, however many keys there could be.
 */
export class Buckets {
  /** The keys in use. */
  readonly keys: IntList = new IntList();
  /** Each bucket is a linked list of entries: a value, then the place of the next entry. Place 0 ends it. */
  private readonly entries = new IntList();
  private readonly heads: Int32Array;

  constructor(keyCount: number) {
    this.heads = int32s(keyCount);
    this.clear();
  }

  clear(): void {
    for (let i = 0; i < this.keys.length; i++) this.heads[this.keys.values[i]] = 0;
    this.keys.length = 0;
    this.entries.length = 0;
    this.entries.push(0);
  }

  add(key: number, value: number): void {
    const head = this.heads[key];
    if (head === 0) this.keys.push(key);
    this.heads[key] = this.entries.length;
    this.entries.push(value);
    this.entries.push(head);
  }

  /** The entry last added under `key`, or 0 if there is none. */
  first(key: number): number {
    return this.heads[key];
  }

  next(entry: number): number {
    return this.entries.values[entry + 1];
  }

  value(entry: number): number {
    return this.entries.values[entry];
  }

  sortKeys(): void {
    const { values, length } = this.keys;
    if (length > LONGEST_INSERTION_SORT) {
      values.subarray(0, length).sort();
      return;
    }
    for (let i = 1; i < length; i++) {
      const key = values[i];
      let at = i;
      for (; at > 0 && values[at - 1] > key; at--) values[at] = values[at - 1];
      values[at] = key;
    }
  }
}
