/** Reads a transition table: a row for each state, and a column for each symbol. */
import { describeValue } from '../../core/arguments.ts';
import { CharSet } from '../../core/char-set.ts';
import { FormatError } from '../../core/errors.ts';
import { type AutomatonFile, Draft, errorAt } from '../draft.ts';
import { type Columns, columnsOf } from './columns.ts';
import { findGrid, type Grid, roleOf } from './header.ts';
import { type Marked, readMarkCell, readMarks } from './marks.ts';
import { membersOf, readName } from './notation.ts';
import type { Row } from './rows.ts';
import { StateNames } from './state-names.ts';

/** A line such as `start: q0` or `Final states = {q1, q2}`, above or below the table. */
interface Declaration {
  readonly line: number;
  readonly role: 'start' | 'accepting';
  readonly states: string;
}

/** The `cause` of the error for a text that is in none of the formats. A table is the last that is tried. */
export const UNKNOWN_FORMAT = 'unknown format';

const FULL_WIDTH = /^[\uff01-\uff5e]$/;
const YES = /^(?:y|yes|true|t|x|1|✓|✔|ja|oui|s[ií]|sim|wahr|vrai|verdadero)$/i;
const NO = /^(?:n|no|false|f|0|-|nein|non|não|falsch|faux|falso|)$/i;

/** Returns the declarations, and the text with their lines left empty. */
function takeDeclarations(text: string): [Declaration[], string] {
  const declarations: Declaration[] = [];
  const lines = text.split('\n').map((content, index) => {
    const [, heading = '', states] = /^"?([a-z ]{5,20})[:=](.*)/i.exec(content.trim()) ?? [];
    const role = roleOf(heading.trim());
    if (role === undefined || role === 'note') return content;
    declarations.push({
      line: index + 1,
      role,
      states: states.replace(/^[\s,;"]+|(?<![\s,;"])[\s,;"]+$/g, ''),
    });
    return '';
  });
  return [declarations, lines.join('\n')];
}

function readFlag(cell: string, line: number): boolean {
  if (NO.test(cell)) return false;
  if (YES.test(cell) || readMarkCell(cell)) return true;
  throw errorAt(line, `${describeValue(cell)} is neither yes nor no`);
}

function readState({ line, cells }: Row, columns: Columns): Marked {
  const { name, ...own } = readMarks(cells[columns.names] ?? '');
  let { start, accepting } = own;
  for (const index of columns.marks) {
    const marks = readMarkCell(cells[index] ?? '')!;
    start ||= marks.start;
    accepting ||= marks.accepting;
  }
  for (const { index, role } of columns.flags) {
    if (!readFlag(cells[index] ?? '', line)) continue;
    if (role === 'start') start = true;
    else accepting = true;
  }
  if (name === '') throw errorAt(line, 'the row names no state');
  return { name, start, accepting };
}

function checkWidth({ line, cells }: Row, { width }: Columns, { separator }: Grid): void {
  if (cells.length > width) {
    throw errorAt(
      line,
      `the row has ${cells.length} cells and the header ${width}; write several states as {p, q}`,
    );
  }
  // Spaces cannot show which cell was left empty.
  if (separator === ' ' && cells.length < width) {
    throw errorAt(line, `the row has ${cells.length} cells and the header ${width}; write - for no state`);
  }
}

/** Leaves out a header that is repeated, as on a second page, and the remarks below the table. */
function withoutRemarks({ separator, header, body }: Grid, draft: Draft): Row[] {
  const isRemark = (row: Row): boolean => {
    const filled = row.cells.filter((cell) => cell !== '');
    const { name } = readMarks(filled[0]);
    if (separator === ' ' || row === body[0] || filled.length > 1 || !/^[^"{[(\s]+\s/.test(name))
      return false;
    return !body.some((other) => other !== row && other.cells.length > 1 && other.cells.includes(name));
  };
  const end = body.findLastIndex((row) => !isRemark(row)) + 1;
  for (const { line } of body.slice(end))
    draft.warn('this line is taken for a remark, and left out', () => line);
  const heading = header.cells.join('\n');
  const isHeader = ({ cells }: Row): boolean =>
    /^(?:\n|states?\n)/i.test(heading) && cells.join('\n') === heading;
  return body.slice(0, end).filter((row) => !isHeader(row));
}

function declare({ line, role, states }: Declaration, names: StateNames, draft: Draft): void {
  const marked = role === 'start' ? draft.start : draft.accept;
  // Above a table that has its own marks, "Accepts: words that end in b" is a title.
  if (marked.length > 0 && membersOf(states).some((word) => !names.has(word)) && /\p{L} \p{L}/u.test(states))
    return;
  for (const name of names.statesIn(states, line)) marked.push(name);
}

export function readTable(text: string): AutomatonFile {
  const [declarations, rest] = takeDeclarations(text);
  const found = findGrid(rest);
  if (found === undefined) {
    throw new FormatError(
      'not a JFLAP file, JSON or a transition table, which has a header such as "state, a, b" and then a row for each state; nor a grammar, which has rules such as "S -> aS | b"',
      { cause: UNKNOWN_FORMAT },
    );
  }
  const draft = new Draft();
  const grid = { ...found, body: withoutRemarks(found, draft) };
  const columns = columnsOf(grid);
  for (const heading of grid.header.cells.filter((cell) => FULL_WIDTH.test(cell))) {
    draft.warn(
      `the heading "${heading}" is a full-width character, not "${heading.normalize('NFKC')}"`,
      () => grid.header.line,
    );
  }

  const names = new StateNames();
  const states = grid.body.map((row) => {
    checkWidth(row, columns, grid);
    const { name: spelling, start, accepting } = readState(row, columns);
    if (names.has(spelling)) throw errorAt(row.line, `the state ${describeValue(spelling)} has a second row`);
    const name = draft.addState(readName(spelling));
    names.add(spelling, name);
    if (start) draft.start.push(name);
    if (accepting) draft.accept.push(name);
    return name;
  });
  grid.body.forEach(({ line, cells }, row) => {
    for (const { index, chars } of columns.symbols) {
      for (const to of names.statesIn(cells[index] ?? '', line))
        draft.transitions.push([states[row], chars ?? '', to]);
    }
  });
  for (const declaration of declarations) declare(declaration, names, draft);
  if (draft.start.length === 0) throw errorAt(grid.body[0].line, 'no start state: put -> before its name');
  return draft.finish('table', CharSet.unionOf(columns.symbols.map(({ chars }) => chars ?? CharSet.empty)));
}
