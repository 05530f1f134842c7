/**
 * `grep -P`: turns a pattern in Perl's syntax into one in JavaScript's, for the flags `s` and `u`. The two agree on
 * groups, lookarounds and quantifiers, so only escapes and modes are rewritten. What needs backtracking is refused.
 */
import { UnsupportedError } from '../../../index.ts';
import { escapeLiteral } from './extended-dialect.ts';

type Ranges = readonly (readonly [first: number, last: number])[];

function rangesOf(pairs: string): Ranges {
  return pairs.match(/../gs)!.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]);
}

/** Each pair of characters is a range. As in Perl on bytes, the POSIX classes and `\s` are ASCII. */
const CLASSES = new Map([
  ['s', '\t\r  '],
  ['h', '\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000'],
  ['v', '\n\r\x85\x85\u2028\u2029'],
  ['alpha', 'AZaz'],
  ['digit', '09'],
  ['alnum', '09AZaz'],
  ['word', '09AZ__az'],
  ['upper', 'AZ'],
  ['lower', 'az'],
  ['space', '\t\r  '],
  ['blank', '\t\t  '],
  ['punct', '!/:@[`{~'],
  ['cntrl', '\0\x1f\x7f\x7f'],
  ['xdigit', '09AFaf'],
  ['graph', '!~'],
  ['print', ' ~'],
  ['ascii', '\0\x7f'],
]);

const OUTSIDE_CLASS = new Map([
  ['\\A', '^'],
  ['\\z', '$'],
  ['\\Z', '(?=\\n?$)'],
  ['\\N', '[^\\n]'],
  ['\\R', '(?:\\r\\n|(?!\\r\\n)[\\n-\\r\\x85\\u2028\\u2029])'],
]);

const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(?:\\[1-9gk]|\(\?P=)/, 'backreference'],
  [/^\(\?>/, 'atomic group'],
  [/^\(\?\(/, 'condition'],
  [/^\(\?(?:R|[+-]?\d|&|P>)/, 'recursion'],
  [/^\(\*/, 'backtracking verb'],
  [/^(?:[*+?]|\{\d+(?:,\d*)?\})\+/, 'possessive quantifier'],
  [/^\\[CGX]/, 'escape of Perl'],
];

const ESCAPE = /\\Q.*?(?:\\E|$)|\\[pPxo]\{[^}]*\}|\\[pPc].|\\x[\da-fA-F]{0,2}|\\0[0-7]{0,2}|\\./su.source;
const CLASS_TOKEN = new RegExp(`\\[:\\^?[a-z]+:\\]|\\\\[1-7][0-7]{0,2}|${ESCAPE}|.`, 'suy');
const TOKEN = new RegExp(
  `${ESCAPE}|\\(\\?#[^)]*\\)|\\(\\?[imsx]*(?:-[imsx]*)?[:)]|\\(\\?(?:P?<\\w+>|'\\w+'|<?[=!])|\\{\\d+(?:,\\d*)?\\}|.`,
  'suy',
);

function spell(char: number): string {
  return `\\u{${char.toString(16)}}`;
}

function classMembers(name: string, isNegated: boolean, ignoreCase: boolean = false): string | undefined {
  const pairs = CLASSES.get(ignoreCase ? name.replace(/upper|lower/, 'alpha') : name);
  if (pairs === undefined) return undefined;
  // The long s and the Kelvin sign would bring `s` and `k` back into a complement.
  const ranges = rangesOf(
    ignoreCase && /alpha|alnum|word|upper|lower|graph|print|ascii/.test(name)
      ? `${pairs}\u017f\u017f\u212a\u212a`
      : pairs,
  );
  const gaps: Ranges = [...ranges, [0x110000]].map(([first], i) => [
    (ranges[i - 1]?.[1] ?? -1) + 1,
    first - 1,
  ]);
  return (isNegated ? gaps : ranges)
    .map(([first, last]) => (first > last ? '' : `${spell(first)}-${spell(last)}`))
    .join('');
}

function property(token: string): string {
  const [, sign, caret, name] = /^\\(.)\{?(\^?)([^}]*)/s.exec(token)!;
  const isCategoryOrAny = /^(?:[A-Z][a-z]?|Any)$|=/.test(name) && name !== 'Yi';
  const spelled = name === 'L&' ? 'LC' : isCategoryOrAny ? name : `Script_Extensions=${name}`;
  return `\\${(sign === 'P') === (caret === '') ? 'P' : 'p'}{${spelled}}`;
}

/** The members of a class that an escape stands for, if it stands for several characters. */
function setOf(token: string): string | undefined {
  if (/^\\[pP]/.test(token)) return property(token);
  if (/^\\[dDwW]/.test(token)) return token;
  return /^\\[shv]$/i.test(token) ? classMembers(token[1].toLowerCase(), token[1] < 'a') : undefined;
}

function charOf(token: string): string {
  const digits = token.slice(2).replace(/[{}]/g, '') || '0';
  if (token[1] === 'Q')
    return [...token.slice(2).replace(/\\E$/, '')].map((c) => spell(c.codePointAt(0)!)).join('');
  if (token[1] === 'x' || token[1] === 'o') return spell(parseInt(digits, token[1] === 'x' ? 16 : 8));
  if (/[0-7]/.test(token[1])) return spell(parseInt(token.slice(1), 8));
  const named = ({ a: '\\x07', e: '\\x1b', E: '' } as Record<string, string>)[token[1]];
  return named ?? (/[\da-z]/i.test(token[1]) ? token : spell(token.codePointAt(1)!));
}

interface Group {
  /** The modes that are on, of `imsx`. */
  modes: string;
  /** Whether case was ignored when the group opened. */
  readonly ignoredCase: boolean;
  /** Whether a `(?i)` in this alternative has opened a group of JavaScript's that must be closed with it. */
  isWrapped: boolean;
}

class PerlTranslator {
  private readonly pattern: string;
  private readonly groups: Group[];
  private at = 0;

  constructor(pattern: string, ignoreCase: boolean) {
    this.pattern = pattern;
    this.groups = [{ modes: ignoreCase ? 'i' : '', ignoredCase: ignoreCase, isWrapped: false }];
  }

  translate(): string {
    let source = '';
    while (this.at < this.pattern.length) source += this.next();
    return source + this.unwrap();
  }

  private get group(): Group {
    return this.groups.at(-1)!;
  }

  private take(reader: RegExp): string {
    reader.lastIndex = this.at;
    const token = reader.exec(this.pattern)?.[0] ?? '';
    this.at += token.length;
    return token;
  }

  private next(): string {
    const start = this.at;
    const refused = REFUSED.find(([form]) => form.test(this.pattern.slice(start, start + 20)));
    if (refused) throw new UnsupportedError(refused[1], start);
    const token = this.take(TOKEN);
    const { modes } = this.group;
    if (modes.includes('x') && token === '#') this.at = this.pattern.length;
    if (token.startsWith('(?#') || (modes.includes('x') && /^[\t-\r #]$/.test(token))) return '';
    if (token[0] === '(') return this.open(token);
    if (token === ')') return this.close();
    if (token === '|') return `${this.unwrap()}|${this.wrap()}`;
    if (token === '[') return this.readClass();
    if (token === '.') return modes.includes('s') ? '.' : '[^\\n]';
    if (modes.includes('m') && token === '^') return '(?:^|(?<=\\n)(?!$))';
    if (modes.includes('m') && token === '$') return '(?![^\\n])';
    if (token === '\\K') return '()';
    if (token[0] !== '\\' || token === '\\') return '{}]'.includes(token) ? escapeLiteral(token) : token;
    const set = setOf(token);
    return OUTSIDE_CLASS.get(token) ?? (set === undefined ? charOf(token) : `[${set}]`);
  }

  private open(token: string): string {
    const [, on = '', off = '', end] = /^\(\?([imsx]*)(?:-([imsx]*))?([:)])$/.exec(token) ?? [];
    const outer = this.group.modes;
    const modes = [...outer, ...on].filter((mode) => !off.includes(mode)).join('');
    if (end === ')') {
      const closing = this.unwrap();
      this.group.modes = modes;
      return closing + this.wrap();
    }
    this.groups.push({ modes, ignoredCase: outer.includes('i'), isWrapped: false });
    // Only \K captures: see keep-out.ts.
    return (/[=!]$/.test(token) ? token : '(?:') + this.wrap();
  }

  private close(): string {
    const closing = this.unwrap();
    if (this.groups.length > 1) this.groups.pop();
    return `${closing})`;
  }

  /** JavaScript changes a mode only for a whole group. */
  private wrap(): string {
    const { group } = this;
    group.isWrapped = group.modes.includes('i') !== group.ignoredCase;
    return group.isWrapped ? `(?${group.ignoredCase ? '-i' : 'i'}:` : '';
  }

  private unwrap(): string {
    return this.group.isWrapped ? ')' : '';
  }

  private readClass(): string {
    let source = `[${this.take(/\^/y)}${this.take(/\]/y) && '\\]'}`;
    for (let followsSet = false, token; (token = this.take(CLASS_TOKEN)) !== ']';) {
      if (token === '') return source;
      const set = token.startsWith('[:') ? this.posixClass(token) : setOf(token);
      // Beside a set, a hyphen stands for itself.
      if (set !== undefined) source = source.replace(/-$/, '\\x2d') + set;
      else if (token === '-' && followsSet) source += '\\x2d';
      else source += token.length > 1 && token[0] === '\\' ? charOf(token) : token;
      followsSet = set !== undefined;
    }
    return `${source}]`;
  }

  private posixClass(token: string): string {
    const name = token.replace(/\W/g, '');
    const members =
      name.length > 1 ? classMembers(name, token[2] === '^', this.group.modes.includes('i')) : undefined;
    if (members === undefined) throw new UnsupportedError(`POSIX class ${token}`, this.at - token.length);
    return members;
  }
}

export function fromPerlSyntax(pattern: string, ignoreCase: boolean): string {
  return new PerlTranslator(pattern, ignoreCase).translate();
}
