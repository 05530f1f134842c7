/**
 * A pattern as the graph that the standard's backtracking algorithm walks. It is as large as the tree, since
 * repeats have counters. The backtracker runs it, and the backtracking bound counts its steps: one for each
 * node visited, each group cleared, and each character that a backreference compares.
 */
import { CharSet } from '../../core/char-set.ts';
import {
  type Backreference,
  canBeEmpty,
  type FullExpression,
  type FullPattern,
  type Repeat,
} from '../../syntax/expression.ts';

export type Action =
  | 'chars' // Reads a character of `set`.
  | 'assert' // Tests the anchor or boundary `term`.
  | 'backreference'
  | 'split' // Tries `next`, and then `other`.
  | 'save' // Writes the position to `register`.
  | 'clear' // Unsets the registers from `register` up to `limit`.
  | 'enter' // Sets the counter `register` to 0.
  | 'loop' // By the counter `register`, goes to the body `other`, leaves to `next`, or tries both.
  | 'mark' // Notes in `register` where an iteration starts.
  | 'progress' // Fails if an optional iteration has read nothing. `other` is the head of its loop.
  | 'look' // Runs the body `other`. `register` notes how many choices were open.
  | 'look-end'
  | 'match';

/** One class for every action, so that the loops over them see one shape. */
export class GraphNode {
  readonly id: number;
  readonly action: Action;
  /** The part of the tree that it comes from. */
  readonly term: FullExpression;
  /** Inside a lookbehind the text is read from right to left. */
  readonly backward: boolean;
  next: GraphNode;
  other: GraphNode = this;
  register = 0;
  limit = 0;

  constructor(id: number, action: Action, term: FullExpression, backward: boolean, next?: GraphNode) {
    this.id = id;
    this.action = action;
    this.term = term;
    this.backward = backward;
    this.next = next ?? this;
  }
}

export class BacktrackingGraph {
  readonly nodes: GraphNode[] = [];
  readonly start: GraphNode;
  /** A node that always fails. */
  readonly dead: GraphNode;
  /** Group `g` has the registers `2g` and `2g + 1`. Those of repeats and lookarounds follow. */
  registerCount: number;
  private backward = false;
  /** The least and the greatest group built since the innermost repeat began. */
  private firstGroup = Infinity;
  private lastGroup = 0;

  constructor({ expression, groupCount }: FullPattern) {
    this.registerCount = 2 * groupCount + 2;
    this.dead = this.add('chars', { kind: 'chars', set: CharSet.empty });
    this.start = this.build(expression, this.add('match', expression));
  }

  private add(action: Action, term: FullExpression, next?: GraphNode, register = 0): GraphNode {
    const node = new GraphNode(this.nodes.length, action, term, this.backward, next);
    node.register = register;
    this.nodes.push(node);
    return node;
  }

  private build(term: FullExpression, next: GraphNode): GraphNode {
    const { backward } = this;
    switch (term.kind) {
      case 'chars':
      case 'backreference':
        return this.add(term.kind, term, next);
      case 'anchor':
      case 'boundary':
        return this.add('assert', term, next);
      case 'concat':
        return (backward ? term.items : term.items.toReversed()).reduce(
          (rest, item) => this.build(item, rest),
          next,
        );
      case 'union':
        return term.items.reduceRight((rest, item) => {
          const branch = this.build(item, next);
          if (rest === this.dead) return branch;
          const split = this.add('split', term, branch);
          split.other = rest;
          return split;
        }, this.dead);
      case 'group': {
        const opening = 2 * term.index + Number(backward);
        this.firstGroup = Math.min(this.firstGroup, term.index);
        this.lastGroup = Math.max(this.lastGroup, term.index);
        return this.add(
          'save',
          term,
          this.build(term.body, this.add('save', term, next, opening ^ 1)),
          opening,
        );
      }
      case 'look': {
        const look = this.add('look', term, next, this.registerCount++);
        this.backward = term.behind;
        look.other = this.build(term.body, this.add('look-end', term, next, look.register));
        this.backward = backward;
        return look;
      }
      case 'repeat':
        return this.buildRepeat(term, next);
    }
  }

  private buildRepeat(term: Repeat<Backreference>, next: GraphNode): GraphNode {
    const { min, max, greedy } = term;
    const { firstGroup, lastGroup } = this;
    const mayStall = canBeEmpty(term.body);
    // `?`, `*` and `+` need no counter, unless the first iteration of `+` may be empty where the others may not.
    const isCounted = max === Infinity ? min > (mayStall ? 0 : 1) : min > 0 || max !== 1;
    const head = this.add(isCounted ? 'loop' : 'split', term, next, this.registerCount++);
    let tail = isCounted || max > 1 ? head : next;
    if (mayStall) (tail = this.add('progress', term, tail, this.registerCount++)).other = head;

    this.firstGroup = Infinity;
    this.lastGroup = 0;
    let body = this.build(term.body, tail);
    if (this.lastGroup > 0 && max > 1)
      (body = this.add('clear', term, body, 2 * this.firstGroup)).limit = 2 * this.lastGroup + 2;
    this.firstGroup = Math.min(this.firstGroup, firstGroup);
    this.lastGroup = Math.max(this.lastGroup, lastGroup);
    if (mayStall) body = this.add('mark', term, body, tail.register);

    head.other = body;
    if (isCounted) return this.add('enter', term, head, head.register);
    if (greedy) [head.next, head.other] = [body, next];
    return min === 0 ? head : body;
  }
}
