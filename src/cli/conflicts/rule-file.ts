/** Reads a list of rules, one pattern on each line. */
import type { Language } from '../../automata/index.ts';
import { splitLines } from '../../internal.ts';
import { displayName, readText } from '../io/input.ts';
import { aboutFile, warn } from '../io/report.ts';
import { readPattern } from '../languages/argument.ts';
import { isRegexLiteral, looksLikeRoute, notationHint } from '../languages/patterns.ts';
import { syntaxOf } from '../languages/settings.ts';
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
  const isUndecided = syntaxOf(flags) === undefined;
  const routes = lines.filter(({ text }) => isUndecided && looksLikeRoute(text));
  if (routes.length > 0) {
    const others =
      routes.length === 1 ? ' looks like a route' : ` and ${routes.length - 1} more look like routes`;
    warn(
      `${name}:${routes[0].line}: warning: ${routes[0].text}${others}, but the rules are read as JavaScript regexes; add --syntax route`,
    );
  }
  // The path /users/ looks like a regex literal. Where other lines are plainly paths, it is one too.
  const takesLiterals = flags.syntax !== 'route' && flags.syntax !== 're2';
  const plainPath = lines.find(({ text }) => takesLiterals && text.startsWith('/') && !isRegexLiteral(text));

  return lines.map(({ line, text }) => {
    const place = `${name}:${line}`;
    const isPath = plainPath !== undefined && isRegexLiteral(text);
    if (isPath)
      warn(
        `${place}: warning: the slashes of ${text} are read as characters, like those on line ${plainPath.line}`,
      );
    const hint = looksLikeRoute(text) ? undefined : notationHint(text, flags);
    if (hint !== undefined) warn(`${place}: warning: ${hint}`);
    return aboutFile(place, () => {
      const rule = readPattern(isPath ? `regex:${text}` : text, flags);
      for (const warning of rule.warnings) warn(`${place}: warning: ${warning}`);
      return { line, text, language: languageOf(rule, flags) };
    });
  });
}
