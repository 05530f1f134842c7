/** From a block of whole lines to the lines that are selected. */
import { isUtf8 } from 'node:buffer';
import { IntList, lineStart, listLineEnds } from '../../../internal.ts';
import type { LineMatcher } from '../matchers/matcher.ts';
import { swapZerosAndLineFeeds, zerosToLineFeeds } from '../zero-bytes.ts';

export interface SelectOptions {
  readonly invert: boolean;
  readonly nullData: boolean;
  readonly numbersLines: boolean;
  /** Whether only the number of selected lines is wanted. */
  readonly countsOnly: boolean;
  readonly noticesBinary: boolean;
  /** Whether a wrong encoding could change the answer. */
  readonly checksEncoding: boolean;
}

interface Lines {
  readonly count: number;
  /** The start and the end of each selected line. Empty if only the count was wanted. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The number of lines before each selected one, and then of all lines. It may be empty unless lines are numbered. */
  readonly linesBefore: Int32Array;
}

export interface Selected extends Lines {
  readonly isBinary: boolean;
  readonly isMisencoded: boolean;
}

const NONE = new Int32Array(0);
/** With more bytes than this for each selected line, looking for its start is quicker than listing all lines. */
const SPARSE = 400;

/** Used again for each block, since growing a list costs as much as filling it. */
const matching = new IntList();
const all = new IntList();

function countSelected(matcher: LineMatcher, block: Buffer, invert: boolean): Lines {
  if (matcher.countLines === undefined) matcher.matchingLines(block, matching);
  const count = matcher.countLines?.(block) ?? matching.length;
  if (invert) listLineEnds(block, all);
  return { count: invert ? all.length - count : count, starts: NONE, ends: NONE, linesBefore: NONE };
}

function listSelected(matcher: LineMatcher, block: Buffer, { invert, numbersLines }: SelectOptions): Lines {
  matcher.matchingLines(block, matching);
  if (!invert && !numbersLines && matching.length * SPARSE < block.length) {
    const ends = matching.toArray();
    return { count: ends.length, starts: ends.map((end) => lineStart(block, end)), ends, linesBefore: NONE };
  }
  listLineEnds(block, all);
  const count = invert ? all.length - matching.length : matching.length;
  const starts = new Int32Array(count);
  const ends = new Int32Array(count);
  const linesBefore = new Int32Array(count + 1);
  // No line ends here, so the loop needs no test for the end of the matches.
  matching.push(-1);
  const [lineEnds, matchEnds] = [all.values, matching.values];
  for (let line = 0, next = 0, taken = 0; taken < count; line++) {
    const isMatch = lineEnds[line] === matchEnds[next];
    if (isMatch) next++;
    if (isMatch === invert) continue;
    starts[taken] = line === 0 ? 0 : lineEnds[line - 1] + 1;
    ends[taken] = lineEnds[line];
    linesBefore[taken++] = line;
  }
  linesBefore[count] = all.length;
  return { count, starts, ends, linesBefore };
}

export function selectLines(matcher: LineMatcher, block: Buffer, options: SelectOptions): Selected {
  if (options.nullData) swapZerosAndLineFeeds(block);
  const isBinary = options.noticesBinary && block.includes(0);
  // As in GNU grep, a zero byte ends a line of binary data.
  if (isBinary) zerosToLineFeeds(block);
  matching.length = all.length = 0;
  const lines = options.countsOnly
    ? countSelected(matcher, block, options.invert)
    : listSelected(matcher, block, options);
  return { ...lines, isBinary, isMisencoded: options.checksEncoding && !isBinary && !isUtf8(block) };
}
