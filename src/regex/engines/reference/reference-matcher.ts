/**
 * The one backtracker: the standard's algorithm, step for step. It takes every pattern, backreferences and huge
 * counts included, needs next to no preparation, and is the quickest way to the groups of most matches. It may take
 * exponential time, so it counts its steps against a budget. Each takes constant time, but for the search in a set.
 */
import { equalIgnoringCase } from '../../../core/case-folding.ts';
import { grown, NO_INTS } from '../../../core/containers/int-arrays.ts';
import { LimitError } from '../../../core/errors.ts';
import { lengthOf, unitAt } from '../../../core/string-access.ts';
import { isHighSurrogate, widthOf } from '../../../core/utf16.ts';
import type { Anchor, Backreference, Chars, FullPattern, Look, Repeat } from '../../../syntax/expression.ts';
import { BacktrackingGraph, type GraphNode } from '../../analysis/backtracking-graph.ts';
import { charAfter, charBefore, holdsBetween } from '../../program/characters.ts';

/** The most bytes in each of the two stacks. V8 allows its own half as much. */
const MAX_STACK_BYTES = 1 << 27;
/** A longer stack is let go after the search. */
const LONGEST_KEPT = 1 << 14;
const UNSET = -1;
const FAILED = -1;

/**
 * The open choices: for each a node, a position, and the height of the trail. The complement of a node stands for one
 * choice at each position down to that of the entry below. No search starts another.
 */
let choices = NO_INTS;
/** What backtracking must undo: for each write a register and its old value. */
let trail = NO_INTS;

function enlarged(stack: Int32Array): Int32Array {
  if (stack.byteLength < MAX_STACK_BYTES) return grown(stack, 1024);
  throw new LimitError('backtracking needs too many bytes of stack', MAX_STACK_BYTES);
}

export class ReferenceMatcher {
  /** The steps of all searches so far. The caller resets it. */
  steps = 0;
  private readonly graph: BacktrackingGraph;
  private readonly unicode: boolean;
  private readonly groupCount: number;
  private readonly registers: Int32Array;
  /** For the head of each run, 1 for the ASCII characters that are known to continue it. */
  private readonly runTables: (Uint8Array | undefined)[];
  private trailTop = 0;
  /** While it is set, a match is noted here and then fails. */
  private foundEnds: Set<number> | undefined;

  constructor(pattern: FullPattern) {
    this.graph = new BacktrackingGraph(pattern);
    this.unicode = pattern.unicode;
    this.runTables = this.graph.nodes.map(() => undefined);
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
    const { registers, unicode } = this;
    try {
      for (let at = from; at <= lastStart; at += unicode ? widthOf(charAfter(text, at, true)) : 1) {
        const end = this.attempt(text, at, maxSteps);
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
    const { registers, unicode, graph } = this;
    let node = graph.start;
    for (let top = 0; ;) {
      if (++this.steps > maxSteps) return FAILED;
      const { term, register } = node;
      let { next } = node;
      let alternative: GraphNode | undefined;
      let holds = true;
      switch (node.action) {
        case 'chars': {
          const char = node.backward ? charBefore(text, at, unicode) : charAfter(text, at, unicode);
          holds = (term as Chars).set.has(char);
          at += node.backward ? -widthOf(char) : widthOf(char);
          break;
        }
        case 'split':
          if (next.next === node && next.action === 'chars') {
            const end = this.endOfRun(node, next, text, at, maxSteps);
            if (end > at) top = this.push(top, node.other.id, at);
            if (end > at + 1) top = this.push(top, ~node.other.id, end - 1);
            at = end;
          } else if (node.other.next === node && node.other.action === 'chars') {
            at = this.endOfRun(node, node.other, text, at, maxSteps);
          }
          alternative = node.other;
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
        case 'enter':
          this.write(register, 0);
          break;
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
          alternative = (term as Look).negated ? next : graph.dead;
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
        top = this.push(top, alternative.id, at);
      } else if (!holds) {
        this.undo(top === 0 ? 0 : choices[top - 1]);
        if (top === 0) return FAILED;
        top -= 3;
        const id = choices[top];
        next = graph.nodes[id < 0 ? ~id : id];
        at = choices[top + 1];
        if (id < 0 && --choices[top + 1] > choices[top - 2]) top += 3;
      }
      node = next;
    }
  }

  /**
   * Takes the iterations of a `*` or `+` of one set at once, and counts the steps that they would take. A lazy one
   * goes as far as what follows it is sure to fail at its first character.
   */
  private endOfRun(head: GraphNode, body: GraphNode, text: string, from: number, maxSteps: number): number {
    let exit = body === head.next ? undefined : head.next;
    let stepsEach = exit === undefined ? 2 : 3;
    for (; exit?.action === 'save'; exit = exit.next) stepsEach++;
    if (head.backward || (exit !== undefined && exit.action !== 'chars')) return from;
    const known = (this.runTables[head.id] ??= new Uint8Array(0x80));
    const stop = Math.min(lengthOf(text), from + (maxSteps - this.steps) / stepsEach);
    let at = from;
    for (; at < stop; at++) {
      const unit = unitAt(text, at);
      if (unit < 0x80 && known[unit] === 1) continue;
      if (!(body.term as Chars).set.has(unit) || (exit?.term as Chars | undefined)?.set.has(unit)) break;
      if (this.unicode && isHighSurrogate(unit)) break;
      if (unit < 0x80) known[unit] = 1;
    }
    this.steps += stepsEach * (at - from);
    return at;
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
