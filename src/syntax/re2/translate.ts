/**
 * Translates a pattern in the syntax of Go and RE2 into a JavaScript pattern with the same meaning, so that no
 * engine needs to know of a second syntax. The result has no inline modifiers, which Node 20 lacks.
 *
 * The alternative, re2js, does not export its parser, and is nearly as large as all of `nerode/regex`.
 */
import { LimitError } from '../../core/errors.ts';
import { normalizeFlags } from '../flags.ts';
import { PatternSyntaxError } from '../syntax-error.ts';
import {
  asciiItem,
  type ClassItem,
  complementOf,
  otherCases,
  propertyItem,
  rangeItem,
  spellChar,
} from './classes.ts';

/** RE2 refuses a count above this, and nested counts whose product is. */
const MOST_COPIES = 1000;
/** In UTF-16 units. A class of a few characters can take thousands to spell out. */
const LONGEST_TRANSLATION = 1 << 24;

const REPEAT = /(?:[*+?]|\{(0|[1-9]\d*)(,(0|[1-9]\d*)?)?\})(\??)/y;
const MODES = /\(\?([imsU]*)(?:-([imsU]+))?([:)])/y;
const GROUP = /\((?:\?P?<(\w+)>|(?!\?))/y;
const ASSERTION = /[$^]|\\[AzbB]/y;
const QUOTE = /\\Q(.*?)(?:\\E|$)/sy;
const NAMED_CLASS = /\\([dswDSW])|\\([pP])(?:\{(\^?)([^}]*)\}|(.?))/suy;
const POSIX_CLASS = /\[:(\^?)(.*?):\]/sy;
const RANGE_HYPHEN = /-(?!\])/y;
const CHAR =
  /[^\\]|\\(?:(0[0-7]{0,2}|[1-7][0-7]{1,2})|x(\p{AHex}{2})|x\{(\p{AHex}+)\}|([afnrtv])|([\0-/:-@[-`{-\x7f]))/uy;

/** The translation of a part of the pattern. */
interface Term {
  readonly text: string;
  /** Whether a quantifier may follow it without parentheses. */
  readonly isAtom: boolean;
  readonly mayBeEmpty: boolean;
  /** The largest product of nested counts. */
  readonly copies: number;
}

/** A parenthesis that is still open, or the whole pattern. */
interface OpenGroup {
  readonly start: number;
  readonly opening: string;
  readonly outerModes: string;
  readonly branches: Term[][];
}

interface NamedClass {
  readonly item: ClassItem;
  readonly negated: boolean;
}

function joined({ branches }: OpenGroup): Term {
  return {
    text: branches.map((terms) => terms.map(({ text }) => text).join('')).join('|'),
    isAtom: true,
    mayBeEmpty: branches.some((terms) => terms.every(({ mayBeEmpty }) => mayBeEmpty)),
    copies: branches.flat().reduce((most, { copies }) => Math.max(most, copies), 1),
  };
}

class Re2Reader {
  /** Whether some part must tell upper from lower case, or `\b` must not take `ſ` for a letter. */
  needsExactCase = false;
  private readonly source: string;
  private readonly flags: string;
  /** Whether the result will have the flag `i`. Without it, each letter is spelled in all its cases. */
  private readonly hasFlagI: boolean;
  private readonly groups: OpenGroup[] = [{ start: 0, opening: '', outerModes: '', branches: [[]] }];
  private readonly names = new Set<string>();
  /** Those of `i`, `m`, `s` and `U` that are on. */
  private modes: string;
  /** No POSIX class starts after this, so a long run of `[:` is not read again and again. */
  private readonly lastPosixEnd: number;
  private at = 0;
  private length = 0;

  constructor(source: string, flags: string, hasFlagI: boolean) {
    this.source = source;
    this.flags = this.modes = flags;
    this.hasFlagI = hasFlagI;
    this.lastPosixEnd = source.lastIndexOf(':]');
  }

  translate(): string {
    for (let afterRepeat = false; this.at < this.source.length;) {
      const start = this.at;
      const repeat = this.read(REPEAT);
      if (repeat === null) this.readTerm();
      else if (afterRepeat) this.fail('A repeat of a repeat needs parentheses', start);
      else this.addRepeat(repeat);
      afterRepeat = repeat !== null;
    }
    if (this.groups.length > 1) this.fail('Unterminated group', this.groups.at(-1)!.start);
    return joined(this.groups[0]).text;
  }

  private get terms(): Term[] {
    return this.groups.at(-1)!.branches.at(-1)!;
  }

  private get ignoresCase(): boolean {
    return this.modes.includes('i');
  }

  private read(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.source);
    if (match !== null) this.at = token.lastIndex;
    return match;
  }

  private skips(char: string): boolean {
    const isNext = this.source[this.at] === char;
    if (isNext) this.at++;
    return isNext;
  }

  private fail(problem: string, position: number): never {
    throw new PatternSyntaxError(problem, this.source, this.flags, position);
  }

  private readTerm(): void {
    const start = this.at;
    if (this.source[start] === '(') return this.openGroup();
    if (this.skips(')')) return this.closeGroup();
    if (this.skips('|')) return void this.groups.at(-1)!.branches.push([]);
    if (this.skips('[')) return this.readClass(start);
    if (this.skips('.')) return this.add(this.modes.includes('s') ? '[^]' : '[^\\n]');
    const assertion = this.read(ASSERTION);
    if (assertion !== null) return this.add(this.spellAssertion(assertion[0]), true);
    const quote = this.read(QUOTE);
    if (quote !== null) return [...quote[1]].forEach((char) => this.addChar(char.codePointAt(0)!));
    const named = this.readNamedClass();
    if (named === undefined) this.addChar(this.readChar());
    else this.addClass([named.item], named.negated);
  }

  private add(text: string, isAssertion: boolean = false): void {
    this.length += text.length;
    if (this.length > LONGEST_TRANSLATION)
      throw new LimitError('the pattern is too long in JavaScript syntax', LONGEST_TRANSLATION);
    this.terms.push({ text, isAtom: !isAssertion, mayBeEmpty: isAssertion, copies: 1 });
  }

  private addChar(char: number): void {
    this.addClass([rangeItem(char, char)], false, spellChar(char));
  }

  /** `bare` is a way to write the items without brackets. */
  private addClass(items: readonly ClassItem[], negated: boolean, bare?: string): void {
    this.needsExactCase ||= !this.ignoresCase;
    const others = this.ignoresCase && !this.hasFlagI ? otherCases(items).text : '';
    const members = items.map(({ text }) => text).join('') + others;
    if (/^\\(?:[dw]|p\{[^}]*\})$/.test(members)) bare = members;
    this.add(bare === undefined || negated || others !== '' ? `[${negated ? '^' : ''}${members}]` : bare);
  }

  /** Only the line feed ends a line, so JavaScript's flag `m` would not do. */
  private spellAssertion(token: string): string {
    if (token === '^') return this.modes.includes('m') ? '(?<=^|\\n)' : '^';
    if (token === '$') return this.modes.includes('m') ? '(?=\\n|$)' : '$';
    if (token === '\\A' || token === '\\z') return token === '\\A' ? '^' : '$';
    this.needsExactCase = true;
    return token;
  }

  private addRepeat({ 0: token, 1: least, 2: comma, 3: most, 4: mark, index }: RegExpExecArray): void {
    const body = this.terms.pop() ?? this.fail('Nothing to repeat', index);
    const min = Number(least ?? token[0] === '+');
    const max = token[0] === '?' ? 1 : least !== undefined && !comma ? min : Number(most ?? Infinity);
    const copies = max === 0 ? 1 : body.copies * (max === Infinity ? Math.max(1, min) : max);
    if (min > max) this.fail('Numbers out of order in {} quantifier', index);
    if (copies > MOST_COPIES) this.fail(`RE2 allows at most ${MOST_COPIES} repeats`, index);
    const lazy = (mark === '?') !== this.modes.includes('U');
    const atom = body.isAtom ? body.text : `(?:${body.text})`;
    let text = atom + (mark ? token.slice(0, -1) : token) + (lazy ? '?' : '');
    // JavaScript rejects an optional turn that matches nothing. RE2 takes it, so the first becomes a required one.
    if (body.mayBeEmpty && !lazy && min === 0 && max > 0)
      text = `(?:${atom}${max === 1 ? '' : max === Infinity ? '+' : `{1,${max}}`}|)`;
    this.terms.push({ text, isAtom: false, mayBeEmpty: body.mayBeEmpty || min === 0, copies });
  }

  private openGroup(): void {
    const { at: start, modes: outerModes } = this;
    const change = this.read(MODES);
    if (change !== null) {
      const [, on, off = '', end] = change;
      this.modes = [...'imsU']
        .filter((mode) => (outerModes + on).includes(mode) && !off.includes(mode))
        .join('');
      if (end === ')') return;
    }
    this.groups.push({ start, opening: change ? '(?:' : this.readCapture(), outerModes, branches: [[]] });
  }

  private readCapture(): string {
    const start = this.at;
    const group = this.read(GROUP);
    if (group === null)
      this.fail(this.read(/\(\?<?[=!]/y) ? 'RE2 has no lookaround' : 'Invalid group', start);
    const name = group.at(1);
    if (name === undefined) return '(';
    if (this.names.has(name)) this.fail('Duplicate capture group name', start);
    this.names.add(name);
    // A name in JavaScript cannot start with a digit, and none in RE2 has a dollar sign.
    return `(?<${name.replace(/^\d/, '$$$&')}>`;
  }

  private closeGroup(): void {
    if (this.groups.length === 1) this.fail("Unmatched ')'", this.at - 1);
    const group = this.groups.pop()!;
    const body = joined(group);
    this.modes = group.outerModes;
    this.terms.push({ ...body, text: `${group.opening}${body.text})` });
  }

  private readClass(start: number): void {
    const negated = this.skips('^');
    const items: ClassItem[] = [];
    // A bracket that comes first is a member.
    do {
      if (this.at === this.source.length) this.fail('Unterminated character class', start);
      const named = this.readPosixClass() ?? this.readNamedClass();
      if (named === undefined) items.push(this.readRange(start));
      else items.push(named.negated ? complementOf(named.item, this.ignoresCase) : named.item);
    } while (!this.skips(']'));
    this.addClass(items, negated);
  }

  private readRange(classStart: number): ClassItem {
    const start = this.at;
    const first = this.readChar();
    if (this.read(RANGE_HYPHEN) === null) return rangeItem(first, first);
    if (this.at === this.source.length) this.fail('Unterminated character class', classStart);
    const last = this.readChar();
    return last < first ? this.fail('Range out of order in character class', start) : rangeItem(first, last);
  }

  private readPosixClass(): NamedClass | undefined {
    const match = this.at < this.lastPosixEnd ? this.read(POSIX_CLASS) : null;
    if (match === null) return undefined;
    const item = asciiItem(`[:${match[2]}:]`) ?? this.fail('Unknown POSIX class', match.index);
    return { item, negated: match[1] === '^' };
  }

  private readNamedClass(): NamedClass | undefined {
    const match = this.read(NAMED_CLASS);
    if (match === null) return undefined;
    const [, letter, p, caret, name, initial] = match;
    if (letter) return { item: asciiItem(letter.toLowerCase())!, negated: letter < 'a' };
    const item = propertyItem(name ?? initial) ?? this.fail('Invalid property name', match.index);
    return { item, negated: (p === 'P') !== (caret === '^') };
  }

  private readChar(): number {
    const start = this.at;
    const match = this.read(CHAR);
    if (match === null)
      this.fail(this.read(/\\[1-9]/y) ? 'RE2 has no backreferences' : 'Invalid escape', start);
    const [token, octal, byte, hex, control, punctuation] = match;
    if (octal) return parseInt(octal, 8);
    if (control) return 'abtnvfr'.indexOf(control) + 7;
    const char = (byte ?? hex) ? parseInt(byte ?? hex, 16) : (punctuation ?? token).codePointAt(0)!;
    return char > 0x10ffff ? this.fail('Invalid escape', start) : char;
  }
}

/**
 * The JavaScript `source` and `flags` for a pattern in RE2's syntax. Of the given flags, `i`, `m` and `s` act as
 * `(?ims)` at the start of the pattern would, and `d`, `g` and `y` are passed on. The result always has `u`.
 * Throws `SyntaxError` with a `position` for what RE2 refuses.
 */
export function translateRe2(source: string, flags: string = ''): { source: string; flags: string } {
  const kept = `${normalizeFlags(flags).replace(/[imuv]/g, '')}u`;
  if (flags.includes('i') || /^\(\?[msU]*i/.test(source)) {
    const reader = new Re2Reader(source, flags, true);
    const translation = reader.translate();
    if (!reader.needsExactCase) return { source: translation, flags: normalizeFlags(`${kept}i`) };
  }
  return { source: new Re2Reader(source, flags, false).translate(), flags: normalizeFlags(kept) };
}
