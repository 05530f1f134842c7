/** A hit. Offsets are half-open, and count UTF-16 units in a string and bytes in a `Uint8Array`. */
export interface KeywordMatch {
  start: number;
  end: number;
  /** The keyword's place in the list that the matcher was built from. */
  index: number;
}

/** Takes hits without their being made into objects. It must not start a search. */
export interface HitSink {
  add(start: number, end: number, index: number): void;
}

export class HitList implements HitSink {
  readonly hits: KeywordMatch[] = [];

  add(start: number, end: number, index: number): void {
    this.hits.push({ start, end, index });
  }
}

export class HitCounter implements HitSink {
  total: number = 0;
  private readonly byKeyword: number[] | undefined;

  constructor(byKeyword?: number[]) {
    this.byKeyword = byKeyword;
  }

  add(_start: number, _end: number, index: number): void {
    this.total++;
    if (this.byKeyword !== undefined) this.byKeyword[index]++;
  }
}
