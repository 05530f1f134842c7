/** Growing storage for edges, which keeps those of each state sorted and without repeats. */
import { grown, LONGEST_INSERTION_SORT, NO_INTS } from '../../core/containers/int-arrays.ts';

const TARGET_RANGE = 2 ** 31;

/** The edges of many states, one state after another. */
export class EdgeList {
  symbols: Int32Array = NO_INTS;
  targets: Int32Array = NO_INTS;
  length = 0;

  add(symbol: number, target: number): void {
    if (this.length === this.symbols.length) {
      this.symbols = grown(this.symbols, this.length + 1);
      this.targets = grown(this.targets, this.length + 1);
    }
    this.symbols[this.length] = symbol;
    this.targets[this.length++] = target;
  }

  /** Sorts the edges from `first` on by symbol, then by target, and drops repeats. */
  normalize(first: number): void {
    const { symbols, targets, length } = this;
    let edge = first + 1;
    while (edge < length && (symbols[edge] - symbols[edge - 1] || targets[edge] - targets[edge - 1]) > 0)
      edge++;
    if (edge >= length) return;

    if (length - first > LONGEST_INSERTION_SORT) this.sortAsNumbers(first);
    else this.sortByInsertion(first);
    let kept = first;
    for (edge = first + 1; edge < length; edge++) {
      if (symbols[edge] === symbols[kept] && targets[edge] === targets[kept]) continue;
      symbols[++kept] = symbols[edge];
      targets[kept] = targets[edge];
    }
    this.length = kept + 1;
  }

  private sortByInsertion(first: number): void {
    const { symbols, targets, length } = this;
    for (let edge = first + 1; edge < length; edge++) {
      const symbol = symbols[edge];
      const target = targets[edge];
      let at = edge;
      for (; at > first && (symbols[at - 1] - symbol || targets[at - 1] - target) > 0; at--) {
        symbols[at] = symbols[at - 1];
        targets[at] = targets[at - 1];
      }
      symbols[at] = symbol;
      targets[at] = target;
    }
  }

  /** A symbol takes 21 bits and a target 31, so a double holds an edge exactly. */
  private sortAsNumbers(first: number): void {
    const { symbols, targets } = this;
    const packed = new Float64Array(this.length - first);
    for (let i = 0; i < packed.length; i++)
      packed[i] = symbols[first + i] * TARGET_RANGE + targets[first + i];
    packed.sort();
    for (let i = 0; i < packed.length; i++) {
      symbols[first + i] = Math.floor(packed[i] / TARGET_RANGE);
      targets[first + i] = packed[i] - symbols[first + i] * TARGET_RANGE;
    }
  }
}
