/** The half of the tree builder that turns characters, escapes and classes into sets. */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../core/char-set.ts';
import { propertyAmong, propertySet } from '../core/unicode-properties.ts';
import { ClassSet } from './class-set.ts';
import type { Expression } from './expression.ts';
import { lazySet, sharedSet, sketchOf } from './lazy-sets.ts';
import {
  closeUnderCase,
  closeAsciiUnderCase,
  DIGITS,
  FOLDED_WORD,
  LINE_TERMINATORS,
  literalSet,
  NEAR_ASCII,
  SPACES,
  WORD,
} from './standard-sets.ts';
import { propertyStrings } from './string-properties.ts';

/** This many edges of a set take about the memory of one node. */
const EDGES_PER_NODE = 16;

/** The flags that a group can change. */
export interface Modifiers {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

/** Reads a class or an escape by itself, with all its members. */
export type ExactReader = (text: string, flags: string) => CharSet;

export abstract class SetBuilder {
  /** A property that the host lacks is only noted, because a syntax error further on comes first. */
  unknownPropertyAt: number | undefined;

  protected readonly unicode: boolean;
  /** The operands read so far in each open class, `\q{…}` and string, the innermost last. */
  protected readonly classes: ClassSet[][] = [];
  private readonly unicodeSets: boolean;
  private readonly lastChar: number;

  private source = '';
  /** Given this, a set that needs Unicode's tables is built only for ASCII, and the rest is put off. */
  private lazily: ExactReader | undefined;
  /** Whether the class at hand was built that way. */
  private isSketch = false;
  /** The classes so far, by how they begin. A pattern that a program has put together repeats them many times. */
  private earlier: Map<string, { readonly text: string; readonly set: CharSet }> | undefined;
  /** The value of the class at hand, if it is one of those. Its members are then passed over. */
  private repeated: CharSet | undefined;

  constructor(flags: string) {
    this.unicodeSets = flags.includes('v');
    this.unicode = this.unicodeSets || flags.includes('u');
    this.lastChar = this.unicode ? MAX_CODE_POINT : MAX_UNIT;
  }

  protected abstract get modifiers(): Modifiers;
  protected abstract add(term: Expression): void;
  protected abstract grow(nodes: number): void;
  protected abstract checkNesting(): void;

  /** With the source, equal classes are built once. */
  useSource(source: string, lazily: ExactReader | undefined): void {
    this.source = source;
    this.lazily = lazily;
  }

  onCharacter(_start: number, _end: number, char: number): void {
    if (this.repeated !== undefined) return;
    const mayWait = char >= 0x80 && this.classes.length > 0;
    this.addChars(
      mayWait ? this.folded(CharSet.of(char)) : literalSet(char, this.modifiers.ignoreCase, this.unicode),
    );
  }

  onAnyCharacterSet(): void {
    const { dotAll } = this.modifiers;
    this.addChars(this.allBut(dotAll ? 'nothing' : 'line', dotAll ? CharSet.empty : LINE_TERMINATORS));
  }

  onEscapeCharacterSet(_start: number, _end: number, kind: string, negated: boolean): void {
    const set = kind === 'digit' ? DIGITS : kind === 'space' ? SPACES : this.word;
    this.addChars(negated ? this.allBut(set === FOLDED_WORD ? 'folded' : kind, set) : set);
  }

  onUnicodePropertyCharacterSet(
    start: number,
    end: number,
    _kind: 'property',
    key: string,
    value: string | null,
    negated: boolean,
    ofStrings: boolean,
  ): void {
    if (this.repeated !== undefined) return;
    try {
      if (ofStrings) this.addClass(this.stringProperty(key));
      else
        this.addChars(
          this.settled(this.property(value === null ? key : `${key}=${value}`, negated), start, end),
        );
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.unknownPropertyAt ??= start;
      this.addChars(CharSet.empty);
    }
  }

  onCharacterClassEnter(start: number): void {
    const known = this.earlier?.get(this.keyOfClass(start));
    if (known !== undefined && this.source.startsWith(known.text, start)) this.repeated = known.set;
    this.checkNesting();
    this.classes.push([]);
  }

  onCharacterClassLeave(start: number, end: number, negated: boolean): void {
    const members = this.classes.pop()!;
    let set = this.repeated;
    this.repeated = undefined;
    if (set === undefined) {
      const union = ClassSet.unionOf(members);
      const whole = negated ? new ClassSet(union.chars.complement(this.lastChar)) : union;
      if (this.lazily === undefined && (this.unicodeSets || this.source === '')) return this.addClass(whole);
      set = this.settled(whole.chars, start, end);
      if (!this.unicodeSets)
        (this.earlier ??= new Map()).set(this.keyOfClass(start), {
          text: this.source.slice(start, end),
          set,
        });
    }
    this.addChars(set);
  }

  /** Both ends were already reported as characters, and so was the hyphen, except under `v`. */
  onCharacterClassRange(_start: number, _end: number, first: number, last: number): void {
    if (this.repeated !== undefined) return;
    this.classes.at(-1)!.length -= this.unicodeSets ? 2 : 3;
    this.addChars(this.folded(CharSet.range(first, last)));
  }

  onClassIntersection(): void {
    const [left, right] = this.classes.at(-1)!.splice(-2);
    this.addClass(left.intersect(right));
  }

  onClassSubtraction(): void {
    const [left, right] = this.classes.at(-1)!.splice(-2);
    this.addClass(left.minus(right));
  }

  onStringAlternativeEnter(): void {
    this.classes.push([]);
  }

  onStringAlternativeLeave(): void {
    this.addClass(ClassSet.ofStrings([this.classes.pop()!.map((place) => place.chars)]));
  }

  onClassStringDisjunctionEnter(): void {
    this.classes.push([]);
  }

  onClassStringDisjunctionLeave(): void {
    this.addClass(ClassSet.unionOf(this.classes.pop()!));
  }

  protected get word(): CharSet {
    return this.unicode && this.modifiers.ignoreCase ? FOLDED_WORD : WORD;
  }

  private folded(set: CharSet): CharSet {
    if (!this.modifiers.ignoreCase) return set;
    if (this.lazily === undefined || set.max < 0x80) return closeUnderCase(set, this.unicode);
    this.isSketch = true;
    return closeAsciiUnderCase(set, this.unicode);
  }

  private keyOfClass(start: number): string {
    return (this.modifiers.ignoreCase ? 'i' : '') + this.source.slice(start, this.source.indexOf(']', start));
  }

  private allBut(name: string, set: CharSet): CharSet {
    return sharedSet(`${this.unicode} not ${name}`, () => set.complement(this.lastChar));
  }

  /** Outside all classes, the one set that stands for this piece of source. */
  private settled(set: CharSet, start: number, end: number): CharSet {
    if (this.lazily === undefined || this.classes.length > 0) return set;
    const { isSketch, lazily: read } = this;
    const text = this.source.slice(start, end);
    const flags = (this.modifiers.ignoreCase ? 'i' : '') + (this.unicodeSets ? 'v' : this.unicode ? 'u' : '');
    this.isSketch = false;
    return sharedSet(`${flags}/${text}`, () => (isSketch ? lazySet(set, () => read(text, flags)) : set));
  }

  /** Under `iu`, `\P{…}` complements before it folds case. Under `iv` it folds first. */
  private property(name: string, negated: boolean): CharSet {
    const set = this.lazily === undefined ? propertySet(name) : propertyAmong(name, NEAR_ASCII);
    this.isSketch = true;
    if (!negated) return this.folded(set);
    return this.unicodeSets ? this.folded(set).complement() : this.folded(set.complement());
  }

  private stringProperty(name: string): ClassSet {
    const { ignoreCase } = this.modifiers;
    const spell = (member: string): CharSet[] =>
      Array.from(member, (char) => literalSet(char.codePointAt(0)!, ignoreCase, true));
    return ClassSet.ofStrings(propertyStrings(name).map(spell));
  }

  protected addChars(set: CharSet): void {
    if (this.classes.length > 0) return this.addClass(new ClassSet(set));
    this.grow((sketchOf(set) ?? set).bounds.length / EDGES_PER_NODE);
    this.add({ kind: 'chars', set });
  }

  private addClass(set: ClassSet): void {
    this.grow(1 + set.chars.bounds.length / EDGES_PER_NODE + set.stringsLength);
    if (this.classes.length > 0) this.classes.at(-1)!.push(set);
    else this.add(set.toExpression());
  }
}
