/**
 * Expressions up to the associativity of all operators, the commutativity and idempotence of union and
 * intersection, and the laws of ε and ∅. Equal ones are the same object. Brzozowski showed that this much leaves
 * an expression finitely many derivatives.
 */
import type { CharSet } from '../../core/char-set.ts';
import type { Budget } from '../model/budget.ts';
import { type Letter, type Tree, treeOf } from './tree.ts';

/** A concatenation is a linked list whose head is never a concatenation, so that derivatives share their tails. */
type Shape =
  | Letter
  | { readonly kind: 'empty' }
  | { readonly kind: 'pair'; readonly head: Form; readonly tail: Form }
  | { readonly kind: 'union' | 'intersection'; readonly items: readonly Form[] }
  | { readonly kind: 'star'; readonly body: Form }
  | { readonly kind: 'complement'; readonly body: Form; readonly alphabet: CharSet | undefined };

export type Form = Shape & { readonly id: number; readonly isNullable: boolean; readonly size: number };

/** What a form costs, in cells and in steps, beyond its items. */
const FORM_CELLS = 40;
const FORM_STEPS = 100;
const ITEM_CELLS = 4;
const ITEM_STEPS = 40;

function isNullable(shape: Shape): boolean {
  switch (shape.kind) {
    case 'pair':
      return shape.head.isNullable && shape.tail.isNullable;
    case 'union':
      return shape.items.some((item) => item.isNullable);
    case 'intersection':
      return shape.items.every((item) => item.isNullable);
    case 'complement':
      return !shape.body.isNullable;
    default:
      return shape.kind !== 'letter';
  }
}

/** The nodes that it has when written out. */
function sizeOf(shape: Shape): number {
  if (shape.kind === 'pair') return shape.head.size + shape.tail.size;
  if ('items' in shape) return shape.items.reduce((size, item) => size + item.size, 1);
  return 'body' in shape ? 1 + shape.body.size : 1;
}

function factorsOf(form: Form): Form[] {
  const factors: Form[] = [];
  let rest = form;
  for (; rest.kind === 'pair'; rest = rest.tail) factors.push(rest.head);
  if (rest.kind !== 'empty') factors.push(rest);
  return factors;
}

export class NormalForms {
  readonly empty: Form;
  readonly nothing: Form;
  readonly budget: Budget;
  private readonly known = new Map<string, Form>();
  private readonly forms = new Map<Tree, Form>();
  private readonly trees = new Map<Form, Tree>();

  constructor(budget: Budget) {
    this.budget = budget;
    this.empty = this.intern('ε', { kind: 'empty' });
    this.nothing = this.intern('∅', { kind: 'union', items: [] });
  }

  concat(left: Form, right: Form): Form {
    if (left === this.nothing || right === this.nothing) return this.nothing;
    if (right === this.empty) return left;
    if (left === this.empty) return right;
    return factorsOf(left).reduceRight(
      (tail, head) => this.intern(`${head.id}.${tail.id}`, { kind: 'pair', head, tail }),
      right,
    );
  }

  join(kind: 'union' | 'intersection', operands: readonly Form[]): Form {
    if (kind === 'intersection' && operands.includes(this.nothing)) return this.nothing;
    const all: Form[] = [];
    for (const operand of operands) {
      if (operand.kind === kind) for (const item of operand.items) all.push(item);
      else all.push(operand);
    }
    this.budget.spend(ITEM_STEPS * all.length);
    const items = all.sort((a, b) => a.id - b.id).filter((item, i) => i === 0 || item !== all[i - 1]);
    if (items.length < 2) return items[0] ?? this.nothing;
    return this.intern(kind[0] + items.map((item) => item.id).join(), { kind, items });
  }

  complement(body: Form, alphabet: CharSet | undefined): Form {
    return this.intern(`¬${body.id} ${alphabet?.key}`, { kind: 'complement', body, alphabet });
  }

  fromTree(tree: Tree): Form {
    if (!this.forms.has(tree)) this.forms.set(tree, this.normalize(tree));
    return this.forms.get(tree)!;
  }

  toTree(form: Form): Tree {
    if (!this.trees.has(form)) this.trees.set(form, this.spellOut(form));
    return this.trees.get(form)!;
  }

  private normalize(tree: Tree): Form {
    switch (tree.kind) {
      case 'letter':
        return tree.set.isEmpty ? this.nothing : this.intern(`[${tree.set.key}`, { ...tree });
      case 'concat':
        return tree.items
          .map((item) => this.fromTree(item))
          .reduceRight((tail, head) => this.concat(head, tail), this.empty);
      case 'union':
      case 'intersection':
        return this.join(
          tree.kind,
          tree.items.map((item) => this.fromTree(item)),
        );
      case 'optional':
        return this.join('union', [this.empty, this.fromTree(tree.body)]);
      case 'complement':
        return this.complement(this.fromTree(tree.body), tree.alphabet);
      default: {
        const body = this.fromTree(tree.body);
        const star = this.intern(`*${body.id}`, { kind: 'star', body });
        return tree.kind === 'star' || body.isNullable ? star : this.concat(body, star);
      }
    }
  }

  private spellOut(form: Form): Tree {
    switch (form.kind) {
      case 'letter':
        return treeOf(form);
      case 'empty':
      case 'pair':
        return treeOf({ kind: 'concat', items: factorsOf(form).map((factor) => this.toTree(factor)) });
      case 'union':
      case 'intersection':
        return treeOf({ kind: form.kind, items: form.items.map((item) => this.toTree(item)) });
      default:
        return treeOf({ ...form, body: this.toTree(form.body) });
    }
  }

  /** `shape` is taken over, since a copy by spreading is slow to make and to read. */
  private intern(key: string, shape: Shape): Form {
    this.budget.spend(FORM_STEPS);
    let form = this.known.get(key);
    if (form === undefined) {
      this.budget.hold(FORM_CELLS + ('items' in shape ? ITEM_CELLS * shape.items.length : 0));
      form = Object.assign(shape, {
        id: this.known.size,
        isNullable: isNullable(shape),
        size: sizeOf(shape),
      });
      this.known.set(key, form);
    }
    return form;
  }
}
