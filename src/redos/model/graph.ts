/**
 * The choice graph: a Thompson automaton whose choices are ordered, with the search's retry at each start in it.
 * Every cycle passes a character node, so what happens between two characters can be found by plain recursion.
 */
import type { SourceSpan } from '../../syntax/spans.ts';
import type { LetterSet, LetterTable } from './letters.ts';

/** A piece of the source, and the innermost repeat around it. */
export interface Part {
  readonly span: SourceSpan;
  readonly repeat: Part | undefined;
  /** How often it may match in a row. */
  readonly max: number;
}

/** The bounds of a counted repeat of one character that is modelled as a loop. */
export interface Counter {
  /** The most characters that it takes. */
  readonly max: number;
  /** The number of lengths at which it may stop. */
  readonly lengths: number;
  /** Whether a loop without bound is around it. */
  readonly isInLoop: boolean;
}

/**
 * - `char` takes one of `letters`, and `char-behind` does so leftwards.
 * - `choice` tries its `options` in order, and fails if it has none.
 * - `look` goes on if a search from `body` succeeds, or fails if it is `negated`.
 * - `unknown` may or may not go on. It stands where the graph leaves out a count or a backreference.
 * - `accept` ends a search. Under `g` it has a `next`, where the following search starts.
 */
export type NodeKind = 'char' | 'char-behind' | 'choice' | 'look' | 'unknown' | 'accept';

export class ChoiceNode {
  readonly id: number;
  readonly kind: NodeKind;
  next: ChoiceNode | undefined = undefined;
  options: readonly ChoiceNode[] = [];
  letters: LetterSet = 0n;
  body: ChoiceNode | undefined = undefined;
  negated = false;
  /** How the work inside a `look` is counted: by following its paths ahead or behind, or as `ownSteps`. */
  follows: 'ahead' | 'behind' | undefined = undefined;
  ownSteps = 1;
  /** The node that ends the search to which this one belongs. */
  goal: ChoiceNode | undefined = undefined;
  part: Part | undefined = undefined;
  counter: Counter | undefined = undefined;

  /** The letters before which the search can get anywhere from here. */
  first: LetterSet = 0n;
  /** The most steps from here until the next character is taken, over all choices. */
  steps = 0;
  /** The longest path from here to a character. It is 0 until the node is summarized. */
  depth = 0;
  /** Whether the search succeeds from here without any test. */
  cannotFail = false;

  constructor(id: number, kind: NodeKind) {
    this.id = id;
    this.kind = kind;
  }
}

export interface ChoiceGraph {
  readonly nodes: readonly ChoiceNode[];
  readonly start: ChoiceNode;
  /** The `goal` of the nodes outside lookarounds. */
  readonly match: ChoiceNode;
  readonly letters: LetterTable;
  /** Whether it has no `unknown` node. */
  readonly isExact: boolean;
}

/** The nodes that the search can visit next without taking a character. */
export function successorsOf(node: ChoiceNode): readonly ChoiceNode[] {
  if (node.kind === 'choice') return node.options;
  if (node.kind === 'char' || node.kind === 'char-behind' || node.next === undefined) return [];
  return node.body === undefined ? [node.next] : [node.next, node.body];
}

/** Fills in `first`, `steps`, `depth` and `cannotFail` of every node. */
export function summarize(nodes: readonly ChoiceNode[], letters: LetterTable): void {
  const anything = letters.all | letters.bits[letters.end];
  const stack = nodes.toReversed();
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    const successors = node.depth > 0 ? [] : successorsOf(node);
    const height = stack.length;
    for (const next of successors) if (next.depth === 0) stack.push(next);
    if (stack.length > height || stack.pop()!.depth > 0) continue;

    const ignoresLetter = node.kind === 'accept' || node.kind === 'char-behind' || node.follows === 'behind';
    node.first = ignoresLetter ? anything : node.letters;
    node.steps = node.ownSteps;
    node.depth = 1;
    for (const next of successors) {
      node.depth = Math.max(node.depth, next.depth + 1);
      if (next === node.body && node.follows === undefined) continue;
      node.first |= next.first;
      node.steps += next.steps;
    }
    node.cannotFail = node.kind === 'accept' || node.options.some((option) => option.cannotFail);
  }
}
