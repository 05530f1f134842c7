/**
 * The minimal DFA of a list of words, after Daciuk, Mihov, Watson and Watson. In sorted order, the states of a word
 * beyond its common prefix with the next can gain no more edges. Each is then replaced by an equal one if there is
 * any, so the trie is never held.
 */
import { AlphabetClasses } from '../../core/alphabet-classes.ts';
import { checkList, checkString } from '../../core/arguments.ts';
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import type { Budget } from '../model/budget.ts';
import { IntList } from '../../core/containers/int-list.ts';
import { PairIndex } from '../../core/containers/pair-index.ts';
import { type Table, TableWriter, tabulate } from '../model/table.ts';
import type { Reading } from '../simulation/run.ts';

const REJECTING = -1;
const ACCEPTING = -2;

/** Finished states, hash-consed: one is its acceptance, or a shorter one with one more edge. */
class Register {
  private readonly edges = new PairIndex();
  private readonly states = new PairIndex();

  extend(state: number, char: number, target: number): number {
    return this.states.idOf(state, this.edges.idOf(char, target));
  }

  toTable(start: number, last: number, budget: Budget): Table {
    const chars = new Set<number>();
    for (let edge = 0; edge < this.edges.size; edge++) chars.add(this.edges.left(edge));
    const classes = new AlphabetClasses(
      Array.from(chars, (char) => CharSet.of(char)),
      last,
    );
    const numbers = new Map([[start, 0]]);
    const writer = new TableWriter();
    for (let rest of numbers.keys()) {
      for (; rest >= 0; rest = this.states.left(rest)) {
        const edge = this.states.right(rest);
        const target = this.edges.right(edge);
        if (!numbers.has(target)) numbers.set(target, numbers.size);
        writer.add(classes.classOf(this.edges.left(edge)), numbers.get(target)!);
      }
      writer.endState(rest === ACCEPTING);
      budget.checkStates(numbers.size);
    }
    return tabulate(writer.finish(classes, [0])).table;
  }
}

/** Sorting by units can part the words that start with a lone high surrogate, so words with any are sorted anew. */
function byCodePoints(left: string, right: string): number {
  for (let at = 0; at < left.length && at < right.length; at++) {
    const difference = left.codePointAt(at)! - right.codePointAt(at)!;
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function wordListTable(list: Iterable<string>, reading: Reading, budget: Budget): Table {
  const words = Array.from(checkList('words', list), (word, i) => checkString(`words[${i}]`, word)).sort();
  if (reading === 'code-points' && words.some((word) => /[\ud800-\udbff]/.test(word)))
    words.sort(byCodePoints);
  const register = new Register();
  const path = new IntList();
  const open = [REJECTING];
  const closeBeyond = (depth: number): void => {
    for (; path.length > depth; path.length--) {
      const target = open.pop()!;
      open.push(register.extend(open.pop()!, path.values[path.length - 1], target));
    }
  };

  for (const word of words) {
    let depth = 0;
    for (let at = 0; at < word.length; at++, depth++) {
      const char = reading === 'units' ? word.charCodeAt(at) : word.codePointAt(at)!;
      if (char > MAX_UNIT) at++;
      if (depth < path.length && path.values[depth] === char) continue;
      closeBeyond(depth);
      path.push(char);
      open.push(REJECTING);
    }
    // A word sorts before its extensions, so its last state has no edges yet.
    open[depth] = ACCEPTING;
  }
  closeBeyond(0);
  return register.toTable(open[0], reading === 'units' ? MAX_UNIT : MAX_CODE_POINT, budget);
}
