/** Range minimum and maximum queries, which give a string's first and last occurrence. */

const BLOCK_BITS = 4;
const BLOCK = 1 << BLOCK_BITS;

/**
 * The least or greatest of any range of an array. Each level above the array holds the extremes of blocks of
 * the level below, which adds a fifteenth to its memory; a query reads two part blocks on each level.
 */
export class RangeExtremes {
  private readonly levels: Int32Array[];
  /** 1 to find the least, and -1 to find the greatest. */
  private readonly sign: number;

  constructor(values: Int32Array, wanted: 'least' | 'greatest') {
    this.sign = wanted === 'least' ? 1 : -1;
    this.levels = [values];
    for (let below = values; below.length >= BLOCK;) {
      const level = new Int32Array(below.length >> BLOCK_BITS);
      for (let block = 0; block < level.length; block++) {
        const begin = block * BLOCK;
        level[block] = this.scan(below, begin, begin + BLOCK, below[begin]);
      }
      this.levels.push(level);
      below = level;
    }
  }

  /** The extreme of a range that is not empty. */
  over(begin: number, end: number): number {
    let extreme = this.levels[0][begin];
    for (const level of this.levels) {
      const firstBlock = (begin + BLOCK - 1) >> BLOCK_BITS;
      const endBlock = end >> BLOCK_BITS;
      if (firstBlock >= endBlock) return this.scan(level, begin, end, extreme);
      extreme = this.scan(level, begin, firstBlock * BLOCK, extreme);
      extreme = this.scan(level, endBlock * BLOCK, end, extreme);
      begin = firstBlock;
      end = endBlock;
    }
    return extreme;
  }

  private scan(level: Int32Array, begin: number, end: number, extreme: number): number {
    const { sign } = this;
    let least = sign * extreme;
    for (let i = begin; i < end; i++) least = Math.min(least, sign * level[i]);
    return sign * least;
  }
}
