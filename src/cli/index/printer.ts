/** Prints results as text or as a line of JSON each, many to a write. */
import { print } from '../io/output.ts';
import { withRawBytes } from '../io/raw-names.ts';

const FLUSH_UNITS = 1 << 16;

export class ResultPrinter {
  count = 0;
  private readonly isJson: boolean;
  private pending = '';

  constructor(isJson: boolean = false) {
    this.isJson = isJson;
  }

  add(record: object, text: string): void {
    this.count++;
    this.pending += `${this.isJson ? JSON.stringify(record) : text}\n`;
    if (this.pending.length >= FLUSH_UNITS) this.flush();
  }

  flush(): void {
    print(withRawBytes(this.pending));
    this.pending = '';
  }
}
