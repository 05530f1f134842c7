/** Compiles an expression tree into a choice graph. */
import { CharSet, MAX_CODE_POINT, MAX_UNIT } from '../../core/char-set.ts';
import { LimitError, UnsupportedError } from '../../core/errors.ts';
import type { Anchor, Backreference, Boundary, FullExpression, Look } from '../../syntax/expression.ts';
import { canBeEmpty } from '../../syntax/expression.ts';
import type { SourceSpan } from '../../syntax/spans.ts';
import { LINE_TERMINATORS } from '../../syntax/standard-sets.ts';
import type { WorkLimit } from '../work-limit.ts';
import type { ResolvedPattern } from './backreferences.ts';
import { type ChoiceGraph, ChoiceNode, type NodeKind, type Part, successorsOf, summarize } from './graph.ts';
import { LetterTable } from './letters.ts';
import { type FullRepeat, nodesOf, searchSize, unrolledSize, withoutGroups } from './tree.ts';

/** The longest run of choices and assertions with no character between them. Passes over the graph recurse on it. */
const MAX_DEPTH = 1000;
/** A repeat of one character up to this count is always written out. */
const FEW_REPEATS = 6;
/** A repeat of anything else is written out up to this many nodes, unless the graph must be exact. */
const LARGEST_UNROLLED = 3000;
/** A lookbehind that can take no more steps than this is charged in full each time. */
const CHEAP_LOOKBEHIND = 1000;

export interface GraphOptions {
  /** `sticky` tries one start, `first` every start up to the first match, and the `all` kinds go on after it. */
  readonly search: 'sticky' | 'first' | 'all' | 'all-sticky';
  /**
   * `exact` writes counted repeats out. `relaxed` turns long ones into loops with `unknown` nodes, which keeps every
   * path. A number drops the bound of each repeat that reaches it, which changes the pattern.
   */
  readonly counts: 'exact' | 'relaxed' | number;
}

/** Where in the pattern the compiler stands. */
interface Scope {
  readonly goal: ChoiceNode;
  readonly behind: boolean;
  /** Whether this is inside a lookbehind, however deep. */
  readonly isInLookbehind: boolean;
  readonly isInLoop: boolean;
  readonly relaxes: boolean;
  readonly repeat: Part | undefined;
  /** For nodes that are not from the source. */
  readonly span: SourceSpan;
}

export function lettersOf({ expression, covers, unicode }: ResolvedPattern, work: WorkLimit): LetterTable {
  const sets = new Set<CharSet>();
  for (const node of [expression, ...new Set(covers.values())].flatMap(nodesOf)) {
    if (node.kind === 'chars') sets.add(node.set);
    else if (node.kind === 'boundary') sets.add(node.word);
    else if (node.kind === 'anchor' && node.at.startsWith('line')) sets.add(LINE_TERMINATORS);
  }
  return new LetterTable([...sets], unicode ? MAX_CODE_POINT : MAX_UNIT, work);
}

export function compileGraph(
  pattern: ResolvedPattern,
  letters: LetterTable,
  options: GraphOptions,
  work: WorkLimit,
): ChoiceGraph {
  return new GraphCompiler(pattern, letters, options, work).graph();
}

class GraphCompiler {
  private readonly nodes: ChoiceNode[] = [];
  private readonly assertions = new Map<string, ChoiceNode>();
  private readonly pattern: ResolvedPattern;
  private readonly letters: LetterTable;
  private readonly options: GraphOptions;
  private readonly work: WorkLimit;

  constructor(pattern: ResolvedPattern, letters: LetterTable, options: GraphOptions, work: WorkLimit) {
    this.pattern = pattern;
    this.letters = letters;
    this.options = options;
    this.work = work;
  }

  graph(): ChoiceGraph {
    const { nodes, letters, pattern } = this;
    const { search, counts } = this.options;
    const match = this.add('accept');
    let attempt = this.compile(pattern.expression, match, {
      goal: match,
      behind: false,
      isInLookbehind: false,
      isInLoop: false,
      relaxes: counts === 'relaxed',
      repeat: undefined,
      span: pattern.span,
    });
    const start = this.add('choice');
    const advance = this.add('char', { letters: letters.all, next: start });
    if (search === 'all' || search === 'all-sticky') {
      // After an empty match, the next search starts one character later.
      attempt = this.redirect(attempt, match, this.add('accept', { next: advance }));
      match.next = start;
    }
    start.options = search === 'first' || search === 'all' ? [attempt, advance] : [attempt];
    summarize(nodes, letters);
    if (nodes.some((node) => node.depth > MAX_DEPTH)) throw tooDeep();
    return { nodes, start, match, letters, isExact: nodes.every((node) => node.kind !== 'unknown') };
  }

  private add(kind: NodeKind, fields?: Partial<ChoiceNode>): ChoiceNode {
    this.work.spend(8);
    const node = Object.assign(new ChoiceNode(this.nodes.length, kind), fields);
    this.nodes.push(node);
    return node;
  }

  private choice(options: readonly ChoiceNode[], { goal }: Scope): ChoiceNode {
    return this.add('choice', { options, goal, ownSteps: Math.max(1, options.length) });
  }

  private unknown(next: ChoiceNode, { goal }: Scope): ChoiceNode {
    return this.add('unknown', { next, goal, ownSteps: 0 });
  }

  private partOf(node: FullExpression, scope: Scope): Part {
    return {
      span: this.pattern.spans.get(node) ?? scope.span,
      repeat: scope.repeat,
      max: node.kind === 'repeat' ? node.max : 1,
    };
  }

  /** The entry of `node`, which goes on to `next`. */
  private compile(node: FullExpression, next: ChoiceNode, scope: Scope): ChoiceNode {
    switch (node.kind) {
      case 'chars': {
        const char = this.add(scope.behind ? 'char-behind' : 'char');
        char.letters = this.letters.of(node.set);
        char.next = next;
        char.goal = scope.goal;
        char.part = this.partOf(node, scope);
        return char;
      }
      case 'concat': {
        const items = scope.behind ? node.items : node.items.toReversed();
        return items.reduce((rest, item) => this.compile(item, rest, scope), next);
      }
      case 'union':
        return this.choice(
          node.items.map((item) => this.compile(item, next, scope)),
          scope,
        );
      case 'group':
        return this.compile(node.body, next, scope);
      case 'repeat': {
        const part = node.max > 1 ? this.partOf(node, scope) : scope.repeat;
        return this.repeat(node, next, { ...scope, repeat: part });
      }
      case 'anchor':
      case 'boundary':
        return this.add('look', { body: this.assertion(node), next, goal: scope.goal });
      case 'look':
        return this.pattern.atomicGroups.has(node)
          ? this.atomic(node.body, next, scope)
          : this.look(node, next, scope);
      case 'backreference':
        return this.backreference(node, next, scope);
    }
  }

  private repeat(node: FullRepeat, next: ChoiceNode, scope: Scope): ChoiceNode {
    const { counts } = this.options;
    const { min, max } = node;
    const count = max === Infinity ? min : max;
    if (typeof counts === 'number' && count >= counts) {
      return this.unroll(
        { ...node, min: min < max && min <= FEW_REPEATS ? min : 1, max: Infinity },
        next,
        scope,
      );
    }
    if (scope.relaxes && count > FEW_REPEATS) {
      if (withoutGroups(node.body).kind === 'chars') return this.countedChars(node, next, scope);
      if (unrolledSize(node) > LARGEST_UNROLLED && (min <= FEW_REPEATS || !canBeEmpty(node.body))) {
        const exit = min > FEW_REPEATS ? this.unknown(next, scope) : next;
        return this.unroll({ ...node, min: min > FEW_REPEATS ? 1 : min, max: Infinity }, exit, scope, true);
      }
    }
    return this.unroll(node, next, scope);
  }

  private unroll(node: FullRepeat, next: ChoiceNode, scope: Scope, isGuarded = false): ChoiceNode {
    const isNullable = canBeEmpty(node.body);
    const ordered = (again: ChoiceNode): ChoiceNode[] => (node.greedy ? [again, next] : [next, again]);
    // The standard's empty check: an optional iteration that takes no character fails.
    const iteration = (rest: ChoiceNode, inner: Scope): ChoiceNode => {
      const entry = this.compile(node.body, rest, inner);
      return isNullable ? this.redirect(entry, rest, this.choice([], scope)) : entry;
    };
    let entry = next;
    let required = node.min;
    if (node.max === Infinity) {
      const loop = this.add('choice', { goal: scope.goal, ownSteps: 2 });
      const body = iteration(loop, { ...scope, isInLoop: true });
      loop.options = ordered(isGuarded ? this.unknown(body, scope) : body);
      const sharesBody = required > 0 && !isNullable;
      entry = sharesBody ? body : loop;
      if (sharesBody) required--;
    } else {
      for (let i = node.min; i < node.max; i++) entry = this.choice(ordered(iteration(entry, scope)), scope);
    }
    for (let i = 0; i < required; i++) {
      this.work.spend(1);
      entry = this.compile(node.body, entry, scope);
    }
    return entry;
  }

  /** A long counted repeat of one character, as a first character and a loop that does not know its count. */
  private countedChars(node: FullRepeat, next: ChoiceNode, scope: Scope): ChoiceNode {
    const { body, min, max, greedy } = node;
    if (max === Infinity) {
      return this.countedChars({ ...node, max: min }, this.unroll({ ...node, min: 0 }, next, scope), scope);
    }
    const counter = { max, lengths: max - Math.max(min, 1) + 1, isInLoop: scope.isInLoop };
    const loop = this.add('choice', { goal: scope.goal, ownSteps: 2, counter });
    const again = this.unknown(this.compile(body, loop, scope), scope);
    const exit = min > 1 ? this.unknown(next, scope) : next;
    loop.options = greedy ? [again, exit] : [exit, again];
    const entry = this.compile(body, loop, scope);
    return min > 0 ? entry : this.choice(greedy ? [entry, next] : [next, entry], scope);
  }

  /** A copy of `entry` in which a path that gets to `from` without taking a character goes to `to` instead. */
  private redirect(entry: ChoiceNode, from: ChoiceNode, to: ChoiceNode): ChoiceNode {
    const copies = new Map([[from, to]]);
    const copy = (node: ChoiceNode, depth: number): ChoiceNode => {
      let result = copies.get(node);
      if (result !== undefined) return result;
      if (successorsOf(node).length === 0) return node;
      if (depth > MAX_DEPTH) throw tooDeep();
      const options = node.options.map((option) => copy(option, depth + 1));
      const next = node.next && copy(node.next, depth + 1);
      const isSame = next === node.next && options.every((option, i) => option === node.options[i]);
      result = isSame ? node : this.add(node.kind, { ...node, id: this.nodes.length, options, next });
      copies.set(node, result);
      return result;
    };
    return copy(entry, 0);
  }

  private look(node: Look<Backreference>, next: ChoiceNode, scope: Scope): ChoiceNode {
    const { behind, negated } = node;
    const isInLookbehind = behind || scope.isInLookbehind;
    const { steps } = isInLookbehind ? searchSize(node, behind) : { steps: 1 };
    if (scope.isInLookbehind && steps === Infinity) {
      const { start } = this.partOf(node, scope).span;
      throw new UnsupportedError('lookaround of unbounded length inside a lookbehind', start);
    }
    const follows = scope.isInLookbehind
      ? undefined
      : !behind
        ? 'ahead'
        : steps > CHEAP_LOOKBEHIND
          ? 'behind'
          : undefined;
    const goal = this.add('accept');
    const relaxes = scope.relaxes && follows !== 'behind';
    const body = this.compile(node.body, goal, { ...scope, goal, behind, isInLookbehind, relaxes });
    const ownSteps = follows === undefined ? steps : 1;
    return this.add('look', { body, negated, next, follows, ownSteps, goal: scope.goal });
  }

  /** Only the first match of `body` goes on, so each of its options asks that the earlier ones find no match. */
  private atomic(body: FullExpression, next: ChoiceNode, scope: Scope): ChoiceNode {
    const done = this.add('accept');
    const entry = this.compile(body, done, { ...scope, goal: done });
    const { goal } = scope;
    const originals = this.nodes.slice(done.id).filter((node) => node.goal === done);
    const copies = new Map(
      originals.map((node) => [node, this.add(node.kind, { ...node, id: this.nodes.length, goal })]),
    );
    copies.set(done, next);
    for (const node of originals) {
      const copy = copies.get(node)!;
      copy.next = node.next && copies.get(node.next);
      copy.options = node.options.map((option, i) => {
        this.work.spend(i);
        const earlier = this.add('choice', { options: node.options.slice(0, i) });
        return this.add('look', {
          body: earlier,
          negated: true,
          next: copies.get(option),
          goal,
          ownSteps: 0,
        });
      });
    }
    return copies.get(entry)!;
  }

  /** Any text that the group can hold may come next, and the comparison may fail at any point. */
  private backreference(node: Backreference, next: ChoiceNode, scope: Scope): ChoiceNode {
    const { span } = this.partOf(node, scope);
    return this.compile(this.pattern.covers.get(node)!, this.unknown(next, scope), { ...scope, span });
  }

  /** An anchor or a word boundary as a search that looks at one character on each side. Equal ones share it. */
  private assertion(node: Anchor | Boundary): ChoiceNode {
    const key = node.kind === 'anchor' ? node.at : `${node.negated} ${node.word.key}`;
    let entry = this.assertions.get(key);
    if (entry !== undefined) return entry;
    const done = this.add('accept');
    const side = (kind: NodeKind, letters: bigint): ChoiceNode => this.add(kind, { letters, next: done });
    const test = (body: ChoiceNode, negated: boolean, next: ChoiceNode): ChoiceNode =>
      this.add('look', { body, negated, next });
    if (node.kind === 'anchor') {
      const ends = node.at.startsWith('line') ? this.letters.of(LINE_TERMINATORS) : 0n;
      entry = test(
        side(node.at.endsWith('start') ? 'char-behind' : 'char', this.letters.all & ~ends),
        true,
        done,
      );
    } else {
      const word = this.letters.of(node.word);
      const [before, after] = [side('char-behind', word), side('char', word)];
      const options = [false, true].map((isOutside) =>
        test(before, isOutside, test(after, isOutside === node.negated, done)),
      );
      entry = this.add('choice', { options });
    }
    this.assertions.set(key, entry);
    return entry;
  }
}

function tooDeep(): LimitError {
  return new LimitError('the pattern has too many optional parts and assertions in a row', MAX_DEPTH);
}
