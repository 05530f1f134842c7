import type { RegExpValidator } from '@eslint-community/regexpp';
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../core/char-set.ts';
import { LimitError } from '../core/errors.ts';
import { propertySet } from '../core/unicode-properties.ts';
import { ClassSet } from './class-set.ts';
import type { Expression, Pattern } from './expression.ts';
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

/** How deep groups and classes may nest. Every pass over a tree may therefore recurse. */
export const MAX_NESTING = 500;

/** For callers that have no limit of their own. A tree this large takes some hundreds of megabytes. */
const LARGEST_TREE = 4_000_000;
/** This many edges of a set take about the memory of one node. */
const EDGES_PER_NODE = 16;

/** The flags that a group can change. */
interface Modifiers {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
}

/** A parenthesis that is still open, or the whole pattern. */
interface Scope {
  readonly alternatives: Expression[][];
  readonly groupIndex: number;
  modifiers: Modifiers;
}

/** Listens to regexpp's validator and builds the expression tree, with the flags resolved. */
export class TreeBuilder implements RegExpValidator.Options {
  readonly ecmaVersion = 2025;
  /** These two faults are only noted, because a syntax error further on comes first. */
  backreferenceAt: number | undefined;
  unknownPropertyAt: number | undefined;

  private readonly flags: string;
  private readonly unicode: boolean;
  private readonly unicodeSets: boolean;
  private readonly lastChar: number;
  private scopes: Scope[] = [];
  /** The operands read so far in each open class, `\q{…}` and string, the innermost last. */
  private readonly classes: ClassSet[][] = [];
  private readonly maxSize: number | undefined;
  private size = 0;
  private groupCount = 0;
  private groupNames = new Map<string, number[]>();

  constructor(flags: string, maxSize: number | undefined) {
    this.maxSize = maxSize;
    this.flags = flags;
    this.unicodeSets = flags.includes('v');
    this.unicode = this.unicodeSets || flags.includes('u');
    this.lastChar = this.unicode ? MAX_CODE_POINT : MAX_UNIT;
  }

  pattern(): Pattern {
    const { unicode, groupCount, groupNames } = this;
    return { expression: this.closeScope(), unicode, groupCount, groupNames };
  }

  /** A pattern with named groups is read twice, since they change the meaning of `\k`. */
  onPatternEnter(): void {
    const { flags } = this;
    const modifiers = {
      ignoreCase: flags.includes('i'),
      multiline: flags.includes('m'),
      dotAll: flags.includes('s'),
    };
    this.scopes = [{ alternatives: [], groupIndex: 0, modifiers }];
    if (this.groupCount > 0) this.groupNames = new Map();
    this.groupCount = this.size = 0;
    this.backreferenceAt = undefined;
  }

  onAlternativeEnter(): void {
    this.grow(1);
    this.scope.alternatives.push([]);
  }

  onGroupEnter(): void {
    this.openScope(0);
  }

  onGroupLeave(): void {
    this.add(this.closeScope());
  }

  onAddModifiers(_start: number, _end: number, named: Modifiers): void {
    this.setModifiers(named, true);
  }

  onRemoveModifiers(_start: number, _end: number, named: Modifiers): void {
    this.setModifiers(named, false);
  }

  onCapturingGroupEnter(_start: number, name: string | null): void {
    const index = ++this.groupCount;
    if (name !== null && !this.groupNames.get(name)?.push(index)) this.groupNames.set(name, [index]);
    this.openScope(index);
  }

  onCapturingGroupLeave(): void {
    this.add({ kind: 'group', index: this.scope.groupIndex, body: this.closeScope() });
  }

  onLookaroundAssertionEnter(): void {
    this.openScope(0);
  }

  onLookaroundAssertionLeave(_start: number, _end: number, kind: string, negated: boolean): void {
    this.add({ kind: 'look', behind: kind === 'lookbehind', negated, body: this.closeScope() });
  }

  onQuantifier(_start: number, _end: number, min: number, max: number, greedy: boolean): void {
    this.add({ kind: 'repeat', body: this.scope.alternatives.at(-1)!.pop()!, min, max, greedy });
  }

  onEdgeAssertion(_start: number, _end: number, edge: 'start' | 'end'): void {
    this.add({ kind: 'anchor', at: this.scope.modifiers.multiline ? `line-${edge}` : `text-${edge}` });
  }

  onWordBoundaryAssertion(_start: number, _end: number, _kind: 'word', negated: boolean): void {
    this.add({ kind: 'boundary', negated, word: this.word });
  }

  onBackreference(start: number): void {
    this.backreferenceAt ??= start;
    this.addChars(CharSet.empty);
  }

  onCharacter(_start: number, _end: number, char: number): void {
    this.addChars(literalSet(char, this.scope.modifiers.ignoreCase, this.unicode));
  }

  onAnyCharacterSet(): void {
    this.addChars((this.scope.modifiers.dotAll ? CharSet.empty : LINE_TERMINATORS).complement(this.lastChar));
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

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  private get word(): CharSet {
    return this.unicode && this.scope.modifiers.ignoreCase ? FOLDED_WORD : WORD;
  }

  private folded(set: CharSet): CharSet {
    return this.scope.modifiers.ignoreCase ? closeUnderCase(set, this.unicode) : set;
  }

  /** Under `iu`, `\P{…}` complements before it folds case. Under `iv` it folds first. */
  private property(name: string, negated: boolean): CharSet {
    const set = propertySet(name);
    if (!negated) return this.folded(set);
    return this.unicodeSets ? this.folded(set).complement() : this.folded(set.complement());
  }

  private stringProperty(name: string): ClassSet {
    const { ignoreCase } = this.scope.modifiers;
    const spell = (member: string): CharSet[] =>
      Array.from(member, (char) => literalSet(char.codePointAt(0)!, ignoreCase, true));
    return ClassSet.ofStrings(propertyStrings(name).map(spell));
  }

  private setModifiers(named: Modifiers, value: boolean): void {
    const old = this.scope.modifiers;
    this.scope.modifiers = {
      ignoreCase: named.ignoreCase ? value : old.ignoreCase,
      multiline: named.multiline ? value : old.multiline,
      dotAll: named.dotAll ? value : old.dotAll,
    };
  }

  private checkNesting(): void {
    if (this.scopes.length + this.classes.length > MAX_NESTING) {
      throw new LimitError('the pattern nests too deeply', MAX_NESTING);
    }
  }

  /** A few characters of source can stand for thousands of ranges or strings, so the tree is weighed as it grows. */
  private grow(nodes: number): void {
    const { maxSize } = this;
    this.size += nodes;
    if (this.size <= (maxSize ?? LARGEST_TREE)) return;
    throw new LimitError(
      'the pattern is too large',
      maxSize ?? LARGEST_TREE,
      maxSize === undefined ? undefined : 'maxSize',
    );
  }

  private openScope(groupIndex: number): void {
    this.checkNesting();
    this.scopes.push({ alternatives: [], groupIndex, modifiers: this.scope.modifiers });
  }

  private closeScope(): Expression {
    const items = this.scopes
      .pop()!
      .alternatives.map((terms): Expression =>
        terms.length === 1 ? terms[0] : { kind: 'concat', items: terms },
      );
    return items.length === 1 ? items[0] : { kind: 'union', items };
  }

  private add(term: Expression): void {
    const { alternatives } = this.scope;
    this.grow(term.kind === 'chars' ? 1 + term.set.bounds.length / EDGES_PER_NODE : 1);
    alternatives[alternatives.length - 1].push(term);
  }

  private addChars(set: CharSet): void {
    if (this.classes.length > 0) this.addClass(new ClassSet(set));
    else this.add({ kind: 'chars', set });
  }

  private addClass(set: ClassSet): void {
    this.grow(1 + set.chars.bounds.length / EDGES_PER_NODE + set.stringsLength);
    if (this.classes.length > 0) this.classes.at(-1)!.push(set);
    else this.add(set.toExpression());
  }
}
