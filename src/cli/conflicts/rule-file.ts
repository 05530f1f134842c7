import type { Language } from '../../automata/index.ts';
import { splitLines } from '../../internal.ts';
import { displayName, readText } from '../io/input.ts';
import { aboutFile, warn } from '../io/report.ts';
import { isRegexLiteral, readPattern } from '../languages/argument.ts';
import { languageOf } from '../languages/operands.ts';
import type { ComparingFlags } from '../languages/comparing-flags.ts';

export interface Rule {
  /** From 1. */
  readonly line: number;
  readonly text: string;
  readonly language: Language;
}

/** A rule such as `#[0-9a-f]{6}` is no comment. */
const SKIPPED = /^(?:#+(?:\s|$)|$)/;

/** Without the white space around it, unless a backslash keeps the last space. */
function trimmed(line: string): string {
  const text = line.trim();
  let slashes = 0;
  while (text.at(-1 - slashes) === '\\') slashes++;
  return line.trimStart().slice(0, text.length + (slashes % 2));
}

export function readRules(path: string, flags: ComparingFlags): Rule[] {
  const name = displayName(path);
  const lines = splitLines(readText(path, flags.encoding))
    .map((text, i) => ({ line: i + 1, text: trimmed(text) }))
    .filter(({ text }) => !SKIPPED.test(text));
  if (lines.length === 0) throw new Error(`${name}: there are no rules`);
  // The route /users/ looks like a regex literal. Where other lines are plainly routes, it is one too.
  const route = lines.find(({ text }) => text.startsWith('/') && !isRegexLiteral(text));

  return lines.map(({ line, text }) => {
    const isRoute = route !== undefined && isRegexLiteral(text);
    if (isRoute)
      warn(
        `${name}:${line}: warning: the slashes of ${text} are read as characters, like those on line ${route.line}`,
      );
    const read = (): Language => languageOf(readPattern(isRoute ? `regex:${text}` : text, flags), flags);
    return { line, text, language: aboutFile(`${name}:${line}`, read) };
  });
}
