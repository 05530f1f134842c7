/** Reads a grammar as people type it: `S -> aS | b`. */
import { describeValue } from '../../core/arguments.ts';
import { FormatError } from '../../core/errors.ts';
import {
  EMPTY_SET_SIGNS,
  EMPTY_SET_WORDS,
  EPSILON_SIGNS,
  EPSILON_WORDS,
  plainSign,
  STYLED,
} from '../../syntax/textbook-symbols.ts';
import { type AutomatonFile, Draft, errorAt } from '../draft.ts';
import { readSymbols } from '../table/notation.ts';
import { type GrammarSymbol, machineOfGrammar, type Production } from './productions.ts';

const NAME = /<[^<>|]{1,100}>|\p{L}[\p{L}\p{M}\p{N}_'′’]{0,100}(?:\{\d{1,9}\})?/u.source;
const ARROW = /::=|:=|[-–—−=]{1,2}>|[→⟶⇒➔➝➞↦]/.source;
/** A rule may have a number or a bullet before it. */
const RULE = new RegExp(`^(?:\\(?\\d{1,9}[.):]\\s*|[-*•]\\s+)?(${NAME})\\s*(?:${ARROW})(.*)`, 'su');
const NEXT_RULE = new RegExp(`(?<!\\\\)[;,](?=\\s{0,100}(?:${NAME})\\s{0,100}(?:${ARROW}))`, 'u');
const CONTINUATION = /^[|∣｜]/;
const START = new RegExp(`^start(?: symbol| variable)?\\s*[:=]\\s*(${NAME})$`, 'iu');
const COMMENT = /^(?:#|\/\/|$)/;
/** With the spaces of no width, which come along when text is copied from a page. */
const INVISIBLE = /[\u200b\u2060-\u2063\ufeff]/g;

/** An escape, a quoted word, a class, a bar, or else a run of anything but those and spaces. */
const TOKEN =
  /\\u\{[\da-f]{1,6}\}|\\[a-z]+|\\[^]|"[^"]{0,999}"|(?<![\p{L}\p{N}'])'[^']{0,999}'|\[(?:[^\\[\]]|\\[^[]){1,99999}\]|<[^<>|]{1,100}>|[|∣｜]|\S[^\s\\"[<|∣｜]*/giu;
const DOUBTFUL = /[+/*()?^.,;[\]∈єЄ€]/;

interface Line {
  readonly number: number;
  readonly text: string;
}

interface WrittenRule extends Line {
  readonly head: string;
}

/** Books write the productions as a set, as in `P = {S -> aS, S -> b}`. */
function withoutBraces(text: string): string {
  const opening = /^[ \t]*[PR] ?= ?\{/m;
  return opening.test(text) && text.trimEnd().endsWith('}')
    ? text.trimEnd().slice(0, -1).replace(opening, '')
    : text;
}

function linesOf(text: string): Line[] {
  return withoutBraces(text)
    .split('\n')
    .map((line, i) => ({
      number: i + 1,
      text: line
        .replace(INVISIBLE, '')
        .replace(/\s\/\/\s.*/s, '')
        .trim(),
    }))
    .filter((line) => !COMMENT.test(line.text));
}

/** A table has at most a title that looks like a rule, and it has more rows than that. */
export function looksLikeGrammar(text: string): boolean {
  const lines = linesOf(text);
  const rules = lines.filter((line) => RULE.test(line.text)).length;
  const bars = lines.filter((line) => CONTINUATION.test(line.text) && !line.text.endsWith('|')).length;
  return rules > 0 && 2 * (rules + bars) >= lines.length;
}

function splitRules(text: string, draft: Draft): { start: string | undefined; rules: WrittenRule[] } {
  const rules: WrittenRule[] = [];
  let start: string | undefined;
  for (const { number, text: line } of linesOf(text)) {
    for (const part of line.replace(/(?<![\\|\s>→=])\s?[;,]$/, '').split(NEXT_RULE)) {
      const piece = part.trim();
      const [, head, body] = RULE.exec(piece) ?? [];
      if (head !== undefined) rules.push({ number, head, text: body });
      else if (START.test(piece)) start = START.exec(piece)![1];
      else if (rules.length === 0) draft.warn('this line is taken for a title, and left out', () => number);
      else if (CONTINUATION.test(piece))
        rules.push({ number, head: rules.at(-1)!.head, text: piece.slice(1) });
      else throw errorAt(number, `${describeValue(piece)} is not a rule such as "S -> aS | b"`);
    }
  }
  return { start, rules };
}

class BodyReader {
  private readonly heads: ReadonlySet<string>;
  /** The lengths of the names, longest first. */
  private readonly lengths: readonly number[];
  private readonly draft: Draft;
  private readonly doubted = new Set<string>();

  constructor(heads: ReadonlySet<string>, draft: Draft) {
    this.heads = heads;
    this.lengths = [...new Set(Array.from(heads, ({ length }) => length))].sort((a, b) => b - a);
    this.draft = draft;
  }

  productionsOf({ number, head, text }: WrittenRule): Production[] {
    const alternatives: string[][] = [[]];
    for (const token of text.match(TOKEN) ?? []) {
      if (CONTINUATION.test(token)) alternatives.push([]);
      else alternatives.at(-1)!.push(token);
    }
    return alternatives
      .filter(
        (tokens) => tokens.length !== 1 || !this.isConstant(tokens[0], EMPTY_SET_SIGNS, EMPTY_SET_WORDS),
      )
      .map((tokens) => {
        if (tokens.length === 0) this.doubt('', 'an empty alternative is read as ε', number);
        const body = tokens.flatMap((token) => this.symbolsOf(token, number));
        return { head, body, text: `${head} -> ${tokens.join(' ')}`, line: () => number };
      });
  }

  private isConstant(token: string, signs: string, words: readonly string[]): boolean {
    return (
      !this.heads.has(token) &&
      ([...signs].includes(plainSign(token)) || words.includes(token.replace(/^\\/, '')))
    );
  }

  private symbolsOf(token: string, line: number): GrammarSymbol[] {
    if (this.isConstant(token, EPSILON_SIGNS, EPSILON_WORDS)) return [];
    if (/^<.+>$/s.test(token)) return [{ variable: token }];
    if (/^(["']).*\1$/s.test(token)) return Array.from(token.slice(1, -1), (terminal) => ({ terminal }));
    if (/^\\[^a-z]$/u.test(token)) return [{ terminal: token.slice(1) }];
    if (!/^\\|^\[.+\]$/s.test(token)) return this.plainSymbols(token, line);
    const set = readSymbols(token);
    if (!set) throw errorAt(line, `${describeValue(token)} is not a character or a class`);
    return [{ terminal: set }];
  }

  /** At each place, the longest name that has a rule. Any other capital is a variable that lacks one. */
  private plainSymbols(run: string, line: number): GrammarSymbol[] {
    const symbols: GrammarSymbol[] = [];
    for (let at = 0; at < run.length;) {
      const name = this.lengths
        .map((length) => run.slice(at, at + length))
        .find((word) => this.heads.has(word));
      const text = name ?? String.fromCodePoint(run.codePointAt(at)!);
      at += text.length;
      if (name !== undefined || /[A-Z]/.test(text)) symbols.push({ variable: text });
      else if (text === '!' || !this.isConstant(text, EPSILON_SIGNS, [])) symbols.push({ terminal: text });
      if (name === undefined && STYLED.test(text) && plainSign(text) === text)
        this.doubt(text, `"${text}" is not the plain ${text.normalize('NFKC')}`, line);
      else if (name === undefined && DOUBTFUL.test(text))
        this.doubt(
          text,
          `"${text}" is read as a terminal; alternatives are parted by |, and the empty word is ε`,
          line,
        );
    }
    return symbols;
  }

  private doubt(key: string, message: string, line: number): void {
    if (!this.doubted.has(key)) this.draft.warn(message, () => line);
    this.doubted.add(key);
  }
}

/** The start variable is that of the first rule, unless a line such as `start: S` names another. */
export function readGrammar(text: string): AutomatonFile {
  const draft = new Draft();
  const { start, rules } = splitRules(text, draft);
  const heads = new Set(rules.map(({ head }) => head));
  if (start !== undefined && !heads.has(start))
    throw new FormatError(`the start variable ${describeValue(start)} has no rule`);
  const reader = new BodyReader(heads, draft);
  const productions = rules.flatMap((rule) => reader.productionsOf(rule));
  const withE = productions.filter(({ body }) =>
    body.some((symbol) => 'terminal' in symbol && symbol.terminal === 'e'),
  );
  if (withE.length > 0 && withE.every(({ body }) => body.length === 1))
    draft.warn('"e" is read as a terminal; the empty word is ε or eps', withE[0].line);
  return machineOfGrammar({ start: start ?? rules[0].head, heads, productions }, draft, 'grammar');
}
