/** Collects positions without a branch on whether each one is wanted, which on random text is a coin toss. */
const ENDS_PER_BATCH = 4096;

export class EndList {
  private readonly full: Int32Array[] = [];
  private batch = new Int32Array(ENDS_PER_BATCH);
  private count = 0;

  /** Keeps `at` if `wanted` is 1, and not if it is 0. */
  offer(at: number, wanted: number): void {
    this.batch[this.count] = at;
    this.count += wanted;
    if (this.count < ENDS_PER_BATCH) return;
    this.full.push(this.batch);
    this.batch = new Int32Array(ENDS_PER_BATCH);
    this.count = 0;
  }

  toArray(): number[] {
    const ends = new Array<number>(this.full.length * ENDS_PER_BATCH + this.count);
    let filled = 0;
    for (const batch of [...this.full, this.batch.subarray(0, this.count)]) {
      for (let i = 0; i < batch.length; i++) ends[filled++] = batch[i];
    }
    return ends;
  }
}
