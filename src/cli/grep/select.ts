/** The part of grep that any thread can do: from a block of whole lines to the lines that are selected. */
import { isUtf8 } from 'node:buffer';
import { IntList } from '../../automata/model/int-list.ts';
import { countLineFeeds, LF, lineEnd } from './lines.ts';
import type { LineMatcher, Span } from './matcher.ts';

export interface SelectOptions {
  readonly invert: boolean;
  readonly numbersLines: boolean;
  /** Whether only the number of selected lines is wanted. */
  readonly countsOnly: boolean;
  readonly noticesBinary: boolean;
  /** Whether a wrong encoding could change the answer. */
  readonly checksEncoding: boolean;
}

export interface Selected {
  readonly count: number;
  /** The end of each selected line. Empty if only the count was wanted. */
  readonly ends: Int32Array;
  /** The number of lines before each selected one, and then of all lines. Empty unless lines are numbered. */
  readonly linesBefore: Int32Array;
  readonly isBinary: boolean;
  readonly isMisencoded: boolean;
}

const NONE = new Int32Array(0);

/** Used again for each block, since growing a list costs as much as filling it. */
const matching = new IntList();
const others = new IntList();

function otherLines(block: Buffer): IntList {
  others.length = 0;
  for (let start = 0, next = 0; start < block.length;) {
    const end = lineEnd(block, start);
    if (next < matching.length && matching.values[next] === end) next++;
    else others.push(end);
    start = end + 1;
  }
  return others;
}

function numberLines(block: Buffer, ends: Int32Array): Int32Array {
  const linesBefore = new Int32Array(ends.length + 1);
  for (let i = 0, count = 0, from = 0; i <= ends.length; i++) {
    const to = i < ends.length ? ends[i] : block.length;
    linesBefore[i] = count += countLineFeeds(block, from, to);
    from = to;
  }
  return linesBefore;
}

export function selectLines(matcher: LineMatcher, block: Buffer, options: SelectOptions): Selected {
  const isBinary = options.noticesBinary && block.includes(0);
  // As in GNU grep, a zero byte ends a line of binary data.
  if (isBinary) for (let at = 0; at < block.length; at++) if (block[at] === 0) block[at] = LF;
  const isMisencoded = options.checksEncoding && !isBinary && !isUtf8(block);
  if (options.countsOnly && !options.invert && matcher.countLines)
    return { count: matcher.countLines(block), ends: NONE, linesBefore: NONE, isBinary, isMisencoded };
  matching.length = 0;
  matcher.matchingLines(block, matching);
  const selected = options.invert ? otherLines(block) : matching;
  const ends = options.countsOnly ? NONE : selected.values.slice(0, selected.length);
  return {
    count: selected.length,
    ends,
    linesBefore: options.numbersLines && !options.countsOnly ? numberLines(block, ends) : NONE,
    isBinary,
    isMisencoded,
  };
}

/** Blocks that share one buffer, as the start and the end of each. */
export interface Task {
  readonly buffer: SharedArrayBuffer;
  readonly bounds: readonly Span[];
}

export function runTask(matcher: LineMatcher, { buffer, bounds }: Task, options: SelectOptions): Selected[] {
  return bounds.map(({ start, end }) =>
    selectLines(matcher, Buffer.from(buffer, start, end - start), options),
  );
}
