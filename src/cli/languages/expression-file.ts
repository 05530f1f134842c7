/** A text file that holds one expression, as students hand them in. */
import { splitLines } from '../../internal.ts';
import type { LanguageFlags, Syntax } from './language-flags.ts';
import { languageOfPattern, looksLikeTextbook, type PatternSource, sourceOf } from './notation.ts';
import { syntaxOf } from './settings.ts';

const SKIPPED = /^(?:#+\s|\/\/\s|```\w*$|\cZ?$|\p{L}[\p{L}\d ]{0,30}:$)/u;
/** As in `r = (a+b)*` or `Answer: (a+b)*`. */
const LEAD_IN = /^(?:\p{L}\w{0,20}\s*=|(?!regex:\S|textbook:)\p{L}[\p{L}\d ]{0,30}:\s)\s*/u;
/** The start of a damaged JFLAP or JSON file, which keeps the error of its own format. */
const OTHER_FORMAT = /^(?:<|\{\s*(?:["']|$)|\[\s*[[{"])|\0/;
/** Quotes, or the marks of code in Markdown or of a formula in LaTeX. */
const WRAPPED = /^(?:["“„]([^"“”]+)["“”]|['‘]([^'’]+)['’]|`([^`]+)`|\$\$?([^$]+)\$\$?)$/;
const OPERATOR = /[*∗+|∪()[\\]/;

/** The one line of a text, unless it reads like a sentence or like the header of a table. */
export function expressionIn(text: string): string | undefined {
  const lines = splitLines(text)
    .map((line) => line.trim())
    .filter((line) => !SKIPPED.test(line));
  if (lines.length !== 1 || OTHER_FORMAT.test(lines[0])) return undefined;
  const line = lines[0].replace(LEAD_IN, '');
  const isProse = /\p{L}{2}[,.]? \p{L}+[,.]? \p{L}{2}/u.test(line) && !/[*∗+|∪\\]/.test(line);
  return !isProse && (OPERATOR.test(line) || /^[^\s,;]+$/.test(line)) ? line : undefined;
}

function syntaxErrorOf(
  pattern: PatternSource,
  flags: LanguageFlags,
): (SyntaxError & { problem?: string }) | undefined {
  try {
    languageOfPattern(pattern, flags);
    return undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

/**
 * A file has no flags of its own. So unless the command names a notation, an expression that is malformed in the
 * `usual` one is read in the other.
 */
export function readExpression(
  text: string,
  flags: LanguageFlags,
  usual: Syntax,
): { pattern: PatternSource; warnings: string[] } {
  const inner = WRAPPED.exec(text)?.slice(1).join('');
  if (inner !== undefined) {
    const { pattern, warnings } = readExpression(inner, flags, usual);
    return {
      pattern,
      warnings: [
        `the ${text[0]} and ${text.at(-1)} around it are left out; if they are letters, put it all in parentheses`,
        ...warnings,
      ],
    };
  }
  if (syntaxOf(flags) !== undefined) return { pattern: sourceOf(text, flags), warnings: [] };
  const isTextbook = usual === 'textbook' || looksLikeTextbook(text);
  const first = sourceOf(text, { syntax: isTextbook ? 'textbook' : usual });
  const second = sourceOf(text, { syntax: isTextbook ? 'ecmascript' : 'textbook' });
  const error = syntaxErrorOf(first, flags);
  if (error === undefined || syntaxErrorOf(second, flags) !== undefined)
    return { pattern: first, warnings: [] };
  const [taken, refused] = isTextbook
    ? ['a JavaScript regex', 'textbook notation']
    : ['textbook notation', 'a regex'];
  return {
    pattern: second,
    warnings: [`it is read as ${taken}, since as ${refused} it is malformed: ${error.problem}`],
  };
}
