/** Builds the expression tree from what regexpp's validator reports as it reads a pattern. */
import type { RegExpValidator } from '@eslint-community/regexpp';
import { LimitError } from '../core/errors.ts';
import type { FullExpression, FullPattern } from './expression.ts';
import { type Modifiers, SetBuilder } from './set-builder.ts';

/** How deep groups and classes may nest. Every pass over a tree may therefore recurse. */
export const MAX_NESTING = 500;

/** For callers that have no limit of their own. A tree this large takes some hundreds of megabytes. */
const LARGEST_TREE = 4_000_000;
/** A parenthesis that is still open, or the whole pattern. */
export interface Scope {
  readonly alternatives: FullExpression[][];
  readonly groupIndex: number;
  modifiers: Modifiers;
}

/** Listens to regexpp's validator and builds the expression tree, with the flags resolved. */
export class TreeBuilder extends SetBuilder implements RegExpValidator.Options {
  readonly ecmaVersion = 2025;

  private readonly flags: string;
  private scopes: Scope[] = [];
  private readonly maxSize: number | undefined;
  private size = 0;
  private groupCount = 0;
  private backreferenceAt: number | undefined;
  /** A name may be used before its group, so these are filled in at the end. */
  private namedReferences: [name: string, groups: number[]][] = [];
  private groupNames = new Map<string, number[]>();

  constructor(flags: string, maxSize: number | undefined) {
    super(flags);
    this.maxSize = maxSize;
    this.flags = flags;
  }

  pattern(): FullPattern {
    const { unicode, groupCount, groupNames, backreferenceAt } = this;
    for (const [name, groups] of this.namedReferences) {
      this.grow(groupNames.get(name)!.length);
      for (const group of groupNames.get(name)!) groups.push(group);
    }
    return { expression: this.closeScope(), unicode, groupCount, groupNames, backreferenceAt };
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
    this.namedReferences = [];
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

  onBackreference(start: number, _end: number, target: number | string): void {
    const groups = typeof target === 'number' ? [target] : [];
    if (typeof target === 'string') this.namedReferences.push([target, groups]);
    this.backreferenceAt ??= start;
    this.add({ kind: 'backreference', groups, ignoreCase: this.modifiers.ignoreCase });
  }

  protected get modifiers(): Modifiers {
    return this.scope.modifiers;
  }

  protected get scope(): Scope {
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

  protected closeScope(): FullExpression {
    const items = this.scopes
      .pop()!
      .alternatives.map((terms): FullExpression =>
        terms.length === 1 ? terms[0] : { kind: 'concat', items: terms },
      );
    return items.length === 1 ? items[0] : { kind: 'union', items };
  }

  protected add(term: FullExpression): void {
    const { alternatives } = this.scope;
    this.grow(1);
    alternatives[alternatives.length - 1].push(term);
  }
}
