import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../core/char-set.ts';
import { propertySet } from '../core/unicode-properties.ts';
import { ClassSet } from './class-set.ts';
import type { Expression } from './expression.ts';
import {
  closeUnderCase,
  DIGITS,
  FOLDED_WORD,
  LINE_TERMINATORS,
  literalSet,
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

/** The half of the tree builder that turns characters, escapes and classes into sets. */
export abstract class SetBuilder {
  /** A property that the host lacks is only noted, because a syntax error further on comes first. */
  unknownPropertyAt: number | undefined;

  protected readonly unicode: boolean;
  /** The operands read so far in each open class, `\q{…}` and string, the innermost last. */
  protected readonly classes: ClassSet[][] = [];
  private readonly unicodeSets: boolean;
  private readonly lastChar: number;

  constructor(flags: string) {
    this.unicodeSets = flags.includes('v');
    this.unicode = this.unicodeSets || flags.includes('u');
    this.lastChar = this.unicode ? MAX_CODE_POINT : MAX_UNIT;
  }

  protected abstract get modifiers(): Modifiers;
  protected abstract add(term: Expression): void;
  protected abstract grow(nodes: number): void;
  protected abstract checkNesting(): void;

  onCharacter(_start: number, _end: number, char: number): void {
    this.addChars(literalSet(char, this.modifiers.ignoreCase, this.unicode));
  }

  onAnyCharacterSet(): void {
    this.addChars((this.modifiers.dotAll ? CharSet.empty : LINE_TERMINATORS).complement(this.lastChar));
  }

  onEscapeCharacterSet(_start: number, _end: number, kind: string, negated: boolean): void {
    const set = kind === 'digit' ? DIGITS : kind === 'space' ? SPACES : this.word;
    this.addChars(negated ? set.complement(this.lastChar) : set);
  }

  onUnicodePropertyCharacterSet(
    start: number,
    _end: number,
    _kind: 'property',
    key: string,
    value: string | null,
    negated: boolean,
    ofStrings: boolean,
  ): void {
    try {
      if (ofStrings) this.addClass(this.stringProperty(key));
      else this.addChars(this.property(value === null ? key : `${key}=${value}`, negated));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      this.unknownPropertyAt ??= start;
      this.addChars(CharSet.empty);
    }
  }

  onCharacterClassEnter(): void {
    this.checkNesting();
    this.classes.push([]);
  }

  onCharacterClassLeave(_start: number, _end: number, negated: boolean): void {
    const set = ClassSet.unionOf(this.classes.pop()!);
    this.addClass(negated ? new ClassSet(set.chars.complement(this.lastChar)) : set);
  }

  /** Both ends were already reported as characters, and so was the hyphen, except under `v`. */
  onCharacterClassRange(_start: number, _end: number, first: number, last: number): void {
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
    return this.modifiers.ignoreCase ? closeUnderCase(set, this.unicode) : set;
  }

  /** Under `iu`, `\P{…}` complements before it folds case. Under `iv` it folds first. */
  private property(name: string, negated: boolean): CharSet {
    const set = propertySet(name);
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
    this.grow(set.bounds.length / EDGES_PER_NODE);
    this.add({ kind: 'chars', set });
  }

  private addClass(set: ClassSet): void {
    this.grow(1 + set.chars.bounds.length / EDGES_PER_NODE + set.stringsLength);
    if (this.classes.length > 0) this.classes.at(-1)!.push(set);
    else this.add(set.toExpression());
  }
}
