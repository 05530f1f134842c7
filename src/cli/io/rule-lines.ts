/** Reads a file with one rule on each line, and patterns that are written as literals. */
import { splitLines } from '../../internal.ts';
import { displayName, readText } from './input.ts';

export interface RuleLine {
  /** From 1. */
  readonly line: number;
  readonly text: string;
}

/** A rule such as `#[0-9a-f]{6}` is no comment. */
const SKIPPED = /^(?:#+(?:\s|$)|$)/;
const LITERAL = /^\/((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+)\/([dgimsuvy]*)$/s;

/** The parts of `/source/flags`. */
export function parseRegexLiteral(text: string): { source: string; flags: string } | undefined {
  const literal = LITERAL.exec(text);
  return literal === null ? undefined : { source: literal[1], flags: literal[2] };
}

/** Without the white space around it, unless a backslash keeps the last space. */
function trimmed(line: string): string {
  const text = line.trim();
  let slashes = 0;
  while (text.at(-1 - slashes) === '\\') slashes++;
  return line.trimStart().slice(0, text.length + (slashes % 2));
}

/** The lines that are neither blank nor comments. `encoding` is the value of `--encoding`. */
export function readRuleLines(path: string, encoding?: string): RuleLine[] {
  const lines = splitLines(readText(path, encoding))
    .map((text, i) => ({ line: i + 1, text: trimmed(text) }))
    .filter(({ text }) => !SKIPPED.test(text));
  if (lines.length === 0) throw new Error(`${displayName(path)}: there are no rules`);
  return lines;
}
