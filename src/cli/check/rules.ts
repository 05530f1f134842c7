/** The patterns that `nerode check` is given, each with the place that it came from. */
import { FormatError } from '../../index.ts';
import { displayName, readText } from '../io/input.ts';
import { aboutFile, warn } from '../io/report.ts';
import { parseRegexLiteral, readRuleLines } from '../io/rule-lines.ts';
import { statOf } from '../languages/file-names.ts';

export interface Rule {
  readonly source: string;
  readonly flags: string;
  readonly file?: string;
  /** From 1, in a text file. */
  readonly line?: number;
  /** From 1, in a JSON array. */
  readonly item?: number;
}

/** How patterns are written. The `flags` are for those that are not literals. */
export interface Notation {
  readonly flags: string;
  readonly syntax: string | undefined;
}

/** A literal that was copied out of a program may bring its comma or semicolon along. */
function ruleOf(text: string, { flags, syntax }: Notation): Rule {
  const literal = syntax === 're2' ? undefined : parseRegexLiteral(text.replace(/[,;]$/, ''));
  return literal ?? { source: text, flags };
}

/** The name of a file is a safe regex, and that verdict would pass for one on its content. */
export function ruleOfArgument(text: string, notation: Notation): Rule {
  if (/\.\w+$/.test(text) && statOf(text)?.isFile())
    throw new Error(`${text} is a file: use -f for a list of patterns, or nerode/eslint for source code`);
  return ruleOf(text, notation);
}

/** As in `rules.txt:3`. */
export function placeOf({ file, line, item }: Rule): string | undefined {
  return file && (line === undefined ? `${file}: item ${item}` : `${file}:${line}`);
}

function stringsIn(json: string): string[] {
  const value: unknown = JSON.parse(json);
  if (!Array.isArray(value) || value.length === 0) throw new FormatError('the JSON is no array of patterns');
  const wrong = value.findIndex((item) => typeof item !== 'string');
  if (wrong >= 0) throw new FormatError(`item ${wrong + 1} is not a string`);
  return value as string[];
}

export function readRuleFile(path: string, notation: Notation, encoding: string | undefined): Rule[] {
  const file = displayName(path);
  if (/\.json$/i.test(path)) {
    const json = readText(path, encoding);
    return aboutFile(file, () => stringsIn(json)).map((text, i) => ({
      file,
      item: i + 1,
      ...ruleOf(text, notation),
    }));
  }
  if (/\.(?:[cm]?[jt]sx?|ya?ml|toml|[ct]sv)$/i.test(path)) {
    warn(`${file}: warning: each whole line is taken as one pattern; for source code, use nerode/eslint`);
  }
  return readRuleLines(path, encoding).map(({ line, text }) => ({ file, line, ...ruleOf(text, notation) }));
}
