/** Reads a list of rules, one pattern on each line. */
import type { Language } from '../../automata/index.ts';
import { displayName } from '../io/input.ts';
import { aboutFile, warn } from '../io/report.ts';
import { readRuleLines, type RuleLine } from '../io/rule-lines.ts';
import { readPattern } from '../languages/argument.ts';
import { isRegexLiteral, looksLikeRoute, notationHint } from '../languages/notation.ts';
import { syntaxOf } from '../languages/settings.ts';
import { languageOf } from '../languages/operands.ts';
import type { ComparingFlags } from '../languages/comparing-flags.ts';

export interface Rule extends RuleLine {
  readonly language: Language;
}

export function readRules(path: string, flags: ComparingFlags): Rule[] {
  const name = displayName(path);
  const lines = readRuleLines(path, flags.encoding);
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
