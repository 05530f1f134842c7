/** Writes a transition table as aligned text, CSV, TSV or Markdown. */
import { dsvFormat } from 'd3-dsv';
import type { Machine } from '../../automata/machine.ts';
import { checkChoice, checkOptions } from '../../core/arguments.ts';
import { CharSet } from '../../core/char-set.ts';
import { isVisible } from '../../syntax/print-char-set.ts';
import { alignColumns } from '../../core/columns.ts';
import { escapeChar, showText } from '../../syntax/labels.ts';
import { storableStates, withOneStart } from '../storable.ts';
import { readMarks } from './marks.ts';
import { EPSILON_HEADING, splitOutside, type Symbols } from './notation.ts';

/** The options of {@link writeTable}. */
export interface TableOptions {
  /** Aligned text, the default; values between commas or tabs, for a spreadsheet; or Markdown. */
  readonly style?: 'text' | 'csv' | 'tsv' | 'markdown';
}

/** Up to this size, an alphabet gets a column for each character. Above it, those that act alike share one. */
const LARGEST_PLAIN_ALPHABET = 12;

const PLAIN_NAME = /^[\p{L}\p{N}_∅({][\p{L}\p{M}\p{N}_∅'.,(){}]*$/u;
/** Inside a class, these would be syntax, to the class or to some style of table. */
const UNSAFE_IN_CLASS = '\\[]{}()^-|"`, ';

interface Column {
  readonly chars: Symbols;
  /** For each state, where these characters lead. */
  readonly targets: readonly (readonly number[])[];
}

function columnsOf(machine: Machine): Column[] {
  const { table, letters, alphabet = letters } = machine;
  const edges = Array.from({ length: machine.stateCount }, (_, state) => machine.edges(state));
  const column = (chars: Symbols): Column => ({
    chars,
    targets: edges.map((own) =>
      own
        .filter((edge) => (chars === null ? edge.chars === null : edge.chars?.has(chars.min)))
        .map(({ to }) => to)
        .sort((a, b) => a - b),
    ),
  });
  const epsilon = table.hasEpsilon || alphabet.isEmpty ? [column(null)] : [];
  if (alphabet.size <= LARGEST_PLAIN_ALPHABET) {
    return [...Array.from(alphabet, (char) => column(CharSet.of(char))), ...epsilon];
  }
  const classes = [
    ...table.usedSymbols().map((symbol) => table.classes.setOf(symbol)),
    alphabet.minus(letters),
  ];
  const alike = new Map<string, Column>();
  for (const chars of classes.filter(({ isEmpty }) => !isEmpty)) {
    const { targets } = column(chars);
    const key = targets.join(';');
    alike.set(key, { chars: chars.union(alike.get(key)?.chars ?? CharSet.empty), targets });
  }
  return [...alike.values(), ...epsilon];
}

function spellInClass(code: number): string {
  const char = String.fromCodePoint(code);
  return isVisible(code) && !/[│┃║]/.test(char) && !UNSAFE_IN_CLASS.includes(char) ? char : escapeChar(char);
}

function spellSymbols(chars: Symbols, epsilon: string): string {
  if (chars === null) return epsilon;
  if (chars.size !== 1) return spellClass(chars);
  const char = String.fromCodePoint(chars.min);
  if (/[\p{L}\p{N}]/u.test(char) && isVisible(chars.min) && !EPSILON_HEADING.test(char)) return char;
  return char === '-' ? '[-]' : `[${spellInClass(chars.min)}]`;
}

/** Classes are plain ranges, since a property such as `\p{L}` changes with the version of Unicode. */
export function spellClass(chars: CharSet): string {
  const others = chars.complement();
  const isNegated = others.bounds.length < chars.bounds.length + (chars.has(0) ? 1 : 0);
  const ranges = (isNegated ? others : chars).ranges().map(([first, last]) => {
    const [from, to] = [first, last].map(spellInClass);
    return first === last ? from : `${from}${last > first + 1 ? '-' : ''}${to}`;
  });
  return `[${isNegated ? '^' : ''}${ranges.join('')}]`;
}

function isBalanced(name: string): boolean {
  let depth = 0;
  for (const char of name)
    if ((depth += '({'.includes(char) ? 1 : ')}'.includes(char) ? -1 : 0) < 0) return false;
  return depth === 0;
}

/** In quotes, unless it can only be read as itself. Where cells hold sets, a name must not look like one. */
function spellName(name: string, hasSets: boolean): string {
  const isSeen = showText(name) === name;
  const isWhole = isBalanced(name) && splitOutside(name, /,/)[0] === name && readMarks(name).name === name;
  const isWord = /^(?:states?|start(?:ing)?|initial|final|accept\w*)$/i.test(name);
  if (PLAIN_NAME.test(name) && isSeen && isWhole && !isWord && !(hasSets && name.startsWith('{')))
    return name;
  const spell = (char: string): string =>
    isVisible(char.codePointAt(0)!) && !'"\\`│┃║'.includes(char) ? char : escapeChar(char);
  return `"${Array.from(name, spell).join('').replaceAll(', ', ',\\u{20}')}"`;
}

function markdownOf(rows: readonly (readonly string[])[]): string {
  const lines = alignColumns(rows, ' | ', true).map((line) => `| ${line} |\n`);
  const widths = rows[0].map((_, i) => rows.reduce((most, row) => Math.max(most, row[i].length), 0));
  return [lines[0], `|${widths.map((width) => '-'.repeat(width + 2)).join('|')}|\n`, ...lines.slice(1)].join(
    '',
  );
}

/** Code is the one place where Markdown shows text as it is. */
function asMarkdown(cell: string): string {
  return /^[\p{L}\p{N}∅{}(), '.-]*$/u.test(cell) ? cell : `\`${cell.replaceAll('|', '\\|')}\``;
}

/**
 * The machine as a transition table that `readAutomaton` reads back. For a spreadsheet the start mark is `>`, since
 * `->` would begin a formula.
 */
export function writeTable(machine: Machine, options: TableOptions = {}): string {
  const { style = 'text' } = checkOptions(options, ['style']);
  checkChoice('style', style, ['text', 'csv', 'tsv', 'markdown']);
  const states = storableStates(machine);
  if (machine.starts.length === 0) return writeTable(withOneStart(machine), options);
  const isSheet = style === 'csv' || style === 'tsv';
  const columns = columnsOf(machine);
  const hasSets = columns.some(({ targets }) => targets.some(({ length }) => length > 1));
  const names = states.map(({ name }) => spellName(name, hasSets));
  const cell = (text: string): string => (style === 'markdown' ? asMarkdown(text) : text);
  const spellTargets = (targets: readonly number[]): string => {
    if (targets.length === 0) return isSheet ? '' : '-';
    return hasSets ? `{${targets.map((target) => names[target]).join(', ')}}` : names[targets[0]];
  };

  const [startMark, acceptingMark] = style === 'markdown' ? ['→ ', '\\* '] : [isSheet ? '>' : '->', '*'];
  const marks = states.map(
    ({ start, accepting }) => (start ? startMark : '') + (accepting ? acceptingMark : ''),
  );
  const markWidth = style === 'text' ? marks.reduce((most, { length }) => Math.max(most, length + 1), 0) : 0;
  const pad = (mark: string): string => (style === 'text' ? `${mark} `.padStart(markWidth) : mark);
  const rows = [
    [`${pad('')}state`, ...columns.map(({ chars }) => cell(spellSymbols(chars, isSheet ? 'eps' : 'ε')))],
    ...names.map((name, id) => [
      pad(marks[id]) + cell(name),
      ...columns.map(({ targets }) => cell(spellTargets(targets[id]))),
    ]),
  ];
  if (isSheet) return `${dsvFormat(style === 'csv' ? ',' : '\t').formatRows(rows)}\n`;
  return style === 'markdown' ? markdownOf(rows) : `${alignColumns(rows).join('\n')}\n`;
}
