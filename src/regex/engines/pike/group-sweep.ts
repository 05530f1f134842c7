/**
 * The groups of a program's preferred match from every position at once. The way on from an instruction and a
 * position does not depend on how it was reached. So one sweep against the direction of reading can work out, for
 * each instruction, what its preferred way writes, from what its successors write.
 */
import { widthOf } from '../../../core/utf16.ts';
import { charAfter, charBefore, holdsBetween } from '../../program/characters.ts';
import { ASSERT, CHAR, CLEAR, LOOK, MATCH, type Program, SAVE, SPLIT } from '../../program/program.ts';
import type { Condition } from './pike-vm.ts';

/** In the slots of a way: nothing on it writes this one. */
const UNWRITTEN = -2;

/** What a way leaves in the program's slots, or `undefined` if it fails. Ways share these, so none is ever changed. */
type Way = readonly number[] | undefined;

/** The instructions, each after those that it leads to without reading. There is no cycle of such steps. */
function successorsFirst({ ops, args, nexts }: Program): number[] {
  const order: number[] = [];
  const isSeen = new Uint8Array(ops.length);
  const pending = ops.map((_, pc) => pc);
  while (pending.length > 0) {
    const pc = pending.pop()!;
    if (pc < 0) order.push(~pc);
    if (pc < 0 || isSeen[pc]) continue;
    isSeen[pc] = 1;
    pending.push(~pc);
    if (ops[pc] !== CHAR) pending.push(nexts[pc]);
    if (ops[pc] === SPLIT) pending.push(args[pc]);
  }
  return order;
}

/** A write counts only if nothing further on overwrites it. */
function written(way: Way, start: number, end: number, value: number): Way {
  let copy: number[] | undefined;
  for (let slot = start; way !== undefined && slot < end; slot++) {
    if (way[slot] === UNWRITTEN) (copy ??= way.slice())[slot] = value;
  }
  return copy ?? way;
}

/** For each position, the program's slots after its preferred match from there, if it has one. */
export function sweepGroups(program: Program, conditions: readonly Condition[], text: string): Int32Array {
  const { ops, args, nexts, sets, clears, assertions, backward, unicode } = program;
  const first = program.slots.start;
  const width = program.slots.end - first;
  const table = new Int32Array(width * (text.length + 1));
  const order = successorsFirst(program);
  const matched = new Array<number>(width).fill(UNWRITTEN);
  let here = new Array<Way>(ops.length).fill(undefined);
  let onward = here.slice();

  const wayFrom = (pc: number, at: number, char: number): Way => {
    const arg = args[pc];
    const next = here[nexts[pc]];
    switch (ops[pc]) {
      case CHAR:
        return sets[arg].has(char) ? onward[nexts[pc]] : undefined;
      case SPLIT:
        return next ?? here[arg];
      case SAVE:
        return written(next, arg - first, arg - first + 1, at);
      case CLEAR:
        return written(next, clears[arg].start - first, clears[arg].end - first, -1);
      case ASSERT:
        return holdsBetween(assertions[arg], charBefore(text, at, false), charAfter(text, at, false))
          ? next
          : undefined;
      case LOOK:
        return next !== undefined && conditions[arg].holds(text, at) ? next : undefined;
      default:
        return ops[pc] === MATCH ? matched : undefined;
    }
  };

  for (let at = backward ? 0 : text.length; at >= 0 && at <= text.length;) {
    const char = (backward ? charBefore : charAfter)(text, at, unicode);
    for (const pc of order) here[pc] = wayFrom(pc, at, char);
    here[program.start]?.forEach((value, slot) => (table[width * at + slot] = Math.max(-1, value)));
    [here, onward] = [onward, here];
    at += backward ? widthOf(charAfter(text, at, unicode)) : -widthOf(charBefore(text, at, unicode));
  }
  return table;
}
