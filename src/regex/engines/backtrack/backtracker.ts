/**
 * The one backtracker: the standard's algorithm. It takes every pattern, backreferences and huge counts included,
 * needs next to no preparation, and is the quickest way to the groups of most matches. It may take exponential time,
 * so it counts its steps against a budget. Each takes constant time, but for the search in a set.
 */
import { equalIgnoringCase } from '../../../core/case-folding.ts';
import { grown, NO_INTS } from '../../../core/containers/int-arrays.ts';
import { LimitError } from '../../../core/errors.ts';
import { lengthOf, unitAt } from '../../../core/string-access.ts';
import { isHighSurrogate, widthOf } from '../../../core/utf16.ts';
import type { Anchor, Backreference, Chars, FullPattern, Look, Repeat } from '../../../syntax/expression.ts';
import { BacktrackingGraph, type GraphNode } from '../../analysis/backtracking-graph.ts';
import { charAfter, charBefore, holdsBetween } from '../../program/characters.ts';
import { admits, BEYOND_ASCII, firstSets, symbolAt } from './first-sets.ts';

/** The most bytes in each of the two stacks. V8 allows its own half as much. */
const MAX_STACK_BYTES = 1 << 27;
/** A longer stack is let go after the search. */
const LONGEST_KEPT = 1 << 14;
const UNSET = -1;
const FAILED = -1;

/**
 * The open choices: for each a node, a position, and the height of the trail. The complement of a node stands for one
 * choice at each position down to the one that the entry below holds. No search starts another.
 */
let choices = NO_INTS;
/** What backtracking must undo: for each write a register and its old value. */
let trail = NO_INTS;

function enlarged(stack: Int32Array): Int32Array {
  if (stack.byteLength < MAX_STACK_BYTES) return grown(stack, 1024);
  throw new LimitError('backtracking needs too many bytes of stack', MAX_STACK_BYTES);
}

function repeatsOneSet(head: GraphNode, body: GraphNode): boolean {
  return body.next === head && body.action === 'chars' && !body.backward;
}

export class Backtracker {
  /** The steps of all searches so far. The caller resets it. */
  steps = 0;
  /** What `steps` was when the attempt that matched began. */
  stepsBeforeMatch = 0;
  private readonly graph: BacktrackingGraph;
  private readonly unicode: boolean;
  private readonly groupCount: number;
  private readonly registers: Int32Array;
  private readonly first: Int32Array;
  /** A choice is tried only before these characters. */
  private readonly viable: Int32Array;
  private trailTop = 0;
  /** While it is set, a match is noted here and then fails. */
  private foundEnds: Set<number> | undefined;

  /** @param isStandard Tries even the choices that the next character rules out, so as to count the standard's steps. */
  constructor(pattern: FullPattern, isStandard: boolean = false) {
    this.graph = new BacktrackingGraph(pattern);
    this.unicode = pattern.unicode;
    this.first = firstSets(this.graph);
    this.viable = isStandard ? this.first.map(() => -1) : this.first;
    this.groupCount = pattern.groupCount;
    this.registers = new Int32Array(this.graph.registerCount).fill(UNSET);
  }

  /**
   * Tries each start from `from` to `lastStart`, and writes the span of group `g` of the first match to `slots[2g]`
   * and `slots[2g + 1]`, or -1 to both. Throws `LimitError` once `steps` passes `maxSteps`, and stays usable.
   * With `givesUp` it then returns false instead.
   */
  search(
    text: string,
    from: number,
    lastStart: number,
    slots: Int32Array,
    maxSteps: number = Infinity,
    givesUp: boolean = false,
  ): boolean {
    const { registers, unicode, viable, graph } = this;
    try {
      for (let at = from; at <= lastStart; at += unicode ? widthOf(charAfter(text, at, true)) : 1) {
        let end = FAILED;
        this.stepsBeforeMatch = this.steps;
        if (admits(viable, graph.start, symbolAt(text, at))) end = this.attempt(text, at, maxSteps);
        else this.steps++;
        if (this.steps > maxSteps) {
          if (givesUp) return false;
          throw new LimitError('the search takes too many steps', maxSteps, 'maxSteps');
        }
        if (end === FAILED) continue;
        slots[0] = at;
        slots[1] = end;
        for (let slot = 2; slot < 2 * this.groupCount + 2; slot++) slots[slot] = registers[slot];
        return true;
      }
      return false;
    } finally {
      this.undo(0);
      this.foundEnds = undefined;
      if (choices.length + trail.length > LONGEST_KEPT) choices = trail = NO_INTS;
    }
  }

  /** Every offset at which some match ends, preferred or not, ascending. */
  ends(text: string, lastStart: number, maxSteps: number = Infinity): number[] {
    const ends = (this.foundEnds = new Set<number>());
    this.search(text, 0, lastStart, NO_INTS, maxSteps);
    return [...ends].sort((a, b) => a - b);
  }

  /** Where the match that starts at `at` ends. */
  private attempt(text: string, at: number, maxSteps: number): number {
    const { registers, unicode, graph, first, viable } = this;
    let node = graph.start;
    for (let top = 0; ;) {
      if (++this.steps > maxSteps) return FAILED;
      const { term, register } = node;
      let { next } = node;
      let alternative: GraphNode | undefined;
      let holds = true;
      switch (node.action) {
        case 'chars': {
          const symbol = symbolAt(text, at);
          if (symbol !== BEYOND_ASCII && !node.backward) {
            holds = admits(first, node, symbol);
            at++;
            break;
          }
          const char = node.backward ? charBefore(text, at, unicode) : charAfter(text, at, unicode);
          holds = (term as Chars).set.has(char);
          at += node.backward ? -widthOf(char) : widthOf(char);
          break;
        }
        case 'split':
          alternative = node.other;
          if (repeatsOneSet(node, next)) {
            const end = this.endOfRun(next, undefined, text, at, maxSteps);
            top = this.pushRange(top, alternative, at, end);
            at = end;
          } else if (repeatsOneSet(node, alternative)) {
            at = this.endOfRun(alternative, next, text, at, maxSteps);
          }
          break;
        case 'save':
        case 'mark':
          this.write(register, at);
          break;
        case 'assert':
          holds = holdsBetween(term as Anchor, charBefore(text, at, unicode), charAfter(text, at, unicode));
          break;
        case 'backreference':
          at = this.readAgain(term as Backreference, text, at, node.backward);
          holds = at !== FAILED;
          break;
        case 'clear':
          this.steps += (node.limit - register) / 2 - 1;
          for (let slot = register; slot < node.limit; slot++) this.write(slot, UNSET);
          break;
        case 'enter': {
          const { min, max, greedy } = term as Repeat;
          const from = at;
          if (greedy && repeatsOneSet(next, next.other)) {
            at = this.endOfRun(next.other, undefined, text, at, Math.min(maxSteps, this.steps + 2 * max));
            if (at - from > min) top = this.pushRange(top, next.next, from + min, at);
          }
          this.write(register, at - from);
          break;
        }
        case 'loop': {
          const { min, max, greedy } = term as Repeat;
          const done = registers[register];
          if (done >= max) break;
          if (done <= min || max < Infinity) this.write(register, done + 1);
          if (done >= min) alternative = greedy ? next : node.other;
          if (done < min || greedy) next = node.other;
          break;
        }
        case 'progress': {
          const { min } = term as Repeat;
          holds = at !== registers[register] || (min > 0 && registers[node.other.register] <= min);
          break;
        }
        case 'look':
          // Nothing backtracks into a lookaround, so this write need not be undone.
          registers[register] = top;
          top = this.push(top, ((term as Look).negated ? next : graph.dead).id, at);
          next = node.other;
          break;
        case 'look-end':
          top = registers[register];
          at = choices[top + 1];
          holds = !(term as Look).negated;
          break;
        case 'match':
          holds = this.foundEnds?.add(at) === undefined;
          if (!holds) break;
          // The groups are about to be copied.
          this.steps += this.groupCount;
          return at;
      }

      if (alternative !== undefined) {
        const symbol = symbolAt(text, at);
        if (!admits(viable, next, symbol)) next = alternative;
        else if (admits(viable, alternative, symbol)) top = this.push(top, alternative.id, at);
      } else if (!holds) {
        this.undo(top === 0 ? 0 : choices[top - 1]);
        if (top === 0) return FAILED;
        top -= 3;
        const id = choices[top];
        next = graph.nodes[id < 0 ? ~id : id];
        at = choices[top + 1];
        if (id < 0) {
          const least = choices[top - 2];
          while (at > least && !admits(viable, next, symbolAt(text, at))) at--;
          this.steps += choices[top + 1] - at;
          choices[top + 1] = at - 1;
          top += at > least ? 3 : -3;
        }
      }
      node = next;
    }
  }

  /**
   * Takes the iterations of a repeat of one set at once, and counts two steps for each. A lazy one gives its `exit`,
   * and goes only as far as that is sure to fail.
   */
  private endOfRun(
    body: GraphNode,
    exit: GraphNode | undefined,
    text: string,
    from: number,
    maxSteps: number,
  ): number {
    const { first, viable } = this;
    const stop = Math.min(lengthOf(text), from + Math.floor((maxSteps - this.steps) / 2));
    let at = from;
    for (; at < stop; at++) {
      const unit = unitAt(text, at);
      const symbol = Math.min(unit, BEYOND_ASCII);
      if (!admits(first, body, symbol) || (exit !== undefined && admits(viable, exit, symbol))) break;
      if (symbol !== BEYOND_ASCII) continue;
      if (!(body.term as Chars).set.has(unit) || (this.unicode && isHighSurrogate(unit))) break;
    }
    this.steps += 2 * (at - from);
    return at;
  }

  /** Opens a choice of `node` at each position from `from` up to, but without, `end`. */
  private pushRange(top: number, node: GraphNode, from: number, end: number): number {
    return end > from ? this.push(this.push(top, node.id, from), ~node.id, end - 1) : top;
  }

  private push(top: number, id: number, at: number): number {
    if (top + 3 > choices.length) choices = enlarged(choices);
    choices[top] = id;
    choices[top + 1] = at;
    choices[top + 2] = this.trailTop;
    return top + 3;
  }

  private write(register: number, value: number): void {
    if (this.registers[register] === value) return;
    if (this.trailTop === trail.length) trail = enlarged(trail);
    trail[this.trailTop++] = register;
    trail[this.trailTop++] = this.registers[register];
    this.registers[register] = value;
  }

  private undo(height: number): void {
    for (let top = this.trailTop; top > height; top -= 2) this.registers[trail[top - 2]] = trail[top - 1];
    this.trailTop = height;
  }

  /** Reads a group's text at `at`, and returns the position beyond it. An open group has only one end set. */
  private readAgain(
    { groups, ignoreCase }: Backreference,
    text: string,
    at: number,
    backward: boolean,
  ): number {
    const { registers, unicode } = this;
    const read = backward ? charBefore : charAfter;
    this.steps += groups.length - 1;
    for (const group of groups) {
      const start = registers[2 * group];
      const end = registers[2 * group + 1];
      if (start === UNSET || end === UNSET) continue;
      for (let from = backward ? end : start; backward ? from > start : from < end;) {
        const wanted = read(text, from, unicode);
        const found = read(text, at, unicode);
        this.steps++;
        if (found !== wanted && !(ignoreCase && equalIgnoringCase(wanted, found, unicode))) return FAILED;
        const stride = backward ? -widthOf(wanted) : widthOf(wanted);
        from += stride;
        at += stride;
      }
    }
    return at;
  }
}
