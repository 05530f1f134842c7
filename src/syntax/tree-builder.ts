import type { RegExpValidator } from '@eslint-community/regexpp';
import { CharSet } from '../core/char-set.ts';
import { LimitError } from '../core/errors.ts';
import type { Expression, Pattern } from './expression.ts';
import { type Modifiers, SetBuilder } from './set-builder.ts';

/** How deep groups and classes may nest. Every pass over a tree may therefore recurse. */
export const MAX_NESTING = 500;

/** For callers that have no limit of their own. A tree this large takes some hundreds of megabytes. */
const LARGEST_TREE = 4_000_000;
/** A parenthesis that is still open, or the whole pattern. */
interface Scope {
  readonly alternatives: Expression[][];
  readonly groupIndex: number;
  modifiers: Modifiers;
}

/** Listens to regexpp's validator and builds the expression tree, with the flags resolved. */
export class TreeBuilder extends SetBuilder implements RegExpValidator.Options {
  readonly ecmaVersion = 2025;
  /** A backreference is only noted, because a syntax error further on comes first. */
  backreferenceAt: number | undefined;

  private readonly flags: string;
  private scopes: Scope[] = [];
  private readonly maxSize: number | undefined;
  private size = 0;
  private groupCount = 0;
  private groupNames = new Map<string, number[]>();

  constructor(flags: string, maxSize: number | undefined) {
    super(flags);
    this.maxSize = maxSize;
    this.flags = flags;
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

  protected get modifiers(): Modifiers {
    return this.scope.modifiers;
  }

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  private setModifiers(named: Modifiers, value: boolean): void {
    const old = this.scope.modifiers;
    this.scope.modifiers = {
      ignoreCase: named.ignoreCase ? value : old.ignoreCase,
      multiline: named.multiline ? value : old.multiline,
      dotAll: named.dotAll ? value : old.dotAll,
    };
  }

  protected checkNesting(): void {
    if (this.scopes.length + this.classes.length > MAX_NESTING) {
      throw new LimitError('the pattern nests too deeply', MAX_NESTING);
    }
  }

  /** A few characters of source can stand for thousands of ranges or strings, so the tree is weighed as it grows. */
  protected grow(nodes: number): void {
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

  protected add(term: Expression): void {
    const { alternatives } = this.scope;
    this.grow(1);
    alternatives[alternatives.length - 1].push(term);
  }
}
