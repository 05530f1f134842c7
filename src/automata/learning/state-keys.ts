/** Text that two values share exactly when they have the same contents. It also serves as the name of a state. */
import { LimitError } from '../../core/errors.ts';

const MAX_DEPTH = 200;

/** Whether an object is an object literal, from this realm or another. */
function isRecord(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

interface Fields {
  readonly written: readonly string[];
  readonly sorted: readonly string[];
  /** What goes before the value of each sorted field. */
  readonly labels: readonly string[];
}

export class ContentKeys {
  /** For each depth, the fields of the last object there. */
  private readonly lastFields: (Fields | undefined)[] = [];
  private isOpaque = false;

  /** A function, a symbol or an instance of a class may hide what it holds, and gives `undefined`. */
  of(value: unknown): string | undefined {
    this.isOpaque = false;
    const key = this.keyOf(value, 0);
    return this.isOpaque ? undefined : key;
  }

  private keyOf(value: unknown, depth: number): string {
    if (typeof value === 'number') return `${value}`;
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    this.isOpaque ||= typeof value === 'function' || typeof value === 'symbol';
    if (typeof value !== 'object' || value === null) return String(value);
    if (depth > MAX_DEPTH)
      throw new LimitError('a state or a label nests too deeply, or holds itself', MAX_DEPTH);
    if (Array.isArray(value)) return `[${this.keysOf(value, depth).join()}]`;
    if (isRecord(value)) return this.keyOfRecord(value as Record<string, unknown>, depth);
    if (ArrayBuffer.isView(value) && 'length' in value) return `[${(value as Uint8Array).join()}]`;
    if (value instanceof Set) return `{${this.keysOf(value, depth).sort().join()}}`;
    if (value instanceof Map) return `Map{${this.keysOf(value, depth).sort().join()}}`;
    this.isOpaque = true;
    return '';
  }

  private keysOf(items: Iterable<unknown>, depth: number): string[] {
    const keys: string[] = [];
    for (const item of items) keys.push(this.keyOf(item, depth + 1));
    return keys;
  }

  private keyOfRecord(record: Record<string, unknown>, depth: number): string {
    const names = Object.keys(record);
    // States nearly always have the same fields, and sorting them would cost more than all the rest.
    let fields = this.lastFields[depth];
    if (fields?.written.length !== names.length || fields.written.some((name, i) => name !== names[i])) {
      const sorted = names.toSorted();
      const labels = sorted.map(
        (name, i) => `${i > 0 ? ',' : ''}${/^\w+$/.test(name) ? name : JSON.stringify(name)}:`,
      );
      fields = this.lastFields[depth] = { written: names, sorted, labels };
    }
    const { sorted, labels } = fields;
    // Joining gives a flat string, which a `Map` holds in less memory and finds faster than a chain of sums.
    const parts = ['('];
    for (let i = 0; i < sorted.length; i++) parts.push(labels[i], this.keyOf(record[sorted[i]], depth + 1));
    parts.push(')');
    return parts.join('');
  }
}
