/** The rule: it checks regex literals, and the calls of `RegExp` whose arguments are constant. */
import type { Rule, SourceCode } from 'eslint';
import type * as ESTree from 'estree';
import { checkRegex } from '../redos/check-regex.ts';
import { describeGrowth } from '../redos/wording.ts';
import { type Constant, constantOf, isGlobal, propertyOf, TYPE_WRAPPERS, variableOf } from './constants.ts';

/** An editor lints a file again at every key, so verdicts are kept. */
const MOST_VERDICTS = 5000;
const LONGEST_ATTACK_QUOTE = 120;

/** What takes a regex only to read its source. Anything that is imported from nerode counts too. */
const READERS = ['Regex', 'RegexSet'];

interface RuleOptions {
  readonly allowPolynomial?: boolean;
  readonly allowUndecided?: boolean;
  readonly maxWork?: number;
}

/** What is wrong with a pattern, and in which part of its source. */
interface Fault {
  readonly messageId: 'exponential' | 'polynomial' | 'undecided';
  readonly data: Record<string, string>;
  readonly start: number;
  readonly end: number;
}

const faults = new Map<string, Fault | undefined>();

function findFault(source: string, flags: string, maxWork: number | undefined): Fault | undefined {
  try {
    const report = checkRegex(source, flags, { maxWork });
    if (report.safe) return undefined;
    const attack = report.attackExpression();
    const data = {
      growth: describeGrowth(report),
      attack: attack.length > LONGEST_ATTACK_QUOTE ? `${attack.slice(0, LONGEST_ATTACK_QUOTE)}…` : attack,
    };
    return { messageId: report.growth, data, start: report.spans[0].start, end: report.spans.at(-1)!.end };
  } catch (error) {
    // A malformed pattern never runs, and the rule no-invalid-regexp reports it.
    if (error instanceof SyntaxError) return undefined;
    return {
      messageId: 'undecided',
      data: { reason: (error as Error).message },
      start: 0,
      end: source.length,
    };
  }
}

function faultOf(source: string, flags: string, maxWork: number | undefined): Fault | undefined {
  const key = `${maxWork}/${flags}/${source}`;
  if (faults.size === MOST_VERDICTS) faults.clear();
  if (!faults.has(key)) faults.set(key, findFault(source, flags, maxWork));
  return faults.get(key);
}

function isReader(sourceCode: SourceCode, callee: ESTree.Node): boolean {
  if (callee.type === 'MemberExpression')
    return READERS.includes(propertyOf(callee) ?? '') || isReader(sourceCode, callee.object);
  if (callee.type !== 'Identifier') return false;
  const [definition] = variableOf(sourceCode, callee)?.defs ?? [];
  const module = definition?.type === 'ImportBinding' ? String(definition.parent.source?.value) : '';
  return READERS.includes(callee.name) || /^nerode(?:\/|$)/.test(module);
}

/** Whether only the source of this regex is used, so that `RegExp` never runs it. */
function isOnlyRead(sourceCode: SourceCode, node: Rule.Node, followsVariable: boolean = true): boolean {
  const parent = node.parent!;
  if (parent.type === 'ArrayExpression' || TYPE_WRAPPERS.includes(parent.type))
    return isOnlyRead(sourceCode, parent, followsVariable);
  if (parent.type === 'NewExpression' || parent.type === 'CallExpression')
    return isReader(sourceCode, parent.callee);
  if (followsVariable && parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') {
    const reads = sourceCode.getDeclaredVariables(parent)[0].references.filter((use) => use.isRead());
    const isExported = parent.parent.parent?.type === 'ExportNamedDeclaration';
    return (
      !isExported &&
      reads.length > 0 &&
      reads.every((use) => isOnlyRead(sourceCode, use.identifier as Rule.Node, false))
    );
  }
  return propertyOf(parent) === 'source';
}

/** `split` tries every position and finds all matches, whatever the flags say. */
function flagsInUse(node: Rule.Node, flags: string): string {
  const parent = node.parent!;
  const isSplit = parent.type === 'CallExpression' && propertyOf(parent.callee) === 'split';
  return isSplit ? `${flags.replace(/[gy]/g, '')}g` : flags;
}

export const noRedos: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow regular expressions that some text makes slow (ReDoS)',
      recommended: true,
    },
    schema: [
      {
        type: 'object',
        properties: {
          allowPolynomial: { type: 'boolean' },
          allowUndecided: { type: 'boolean' },
          maxWork: { type: 'integer', minimum: 1 },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      exponential: 'This regex can backtrack with {{growth}}. An attack is {{attack}}.',
      polynomial: 'This regex can backtrack with {{growth}}. An attack is {{attack}}.',
      undecided: 'This regex could not be proved safe: {{reason}}.',
    },
  },

  create(context) {
    const { sourceCode } = context;
    const { allowPolynomial, allowUndecided, maxWork }: RuleOptions = context.options[0] ?? {};
    /** The literals that were checked as the argument of a call, with the flags of that call. */
    const checked = new Set<ESTree.Node>();

    function check(node: Rule.Node, { text, ranges }: Constant, flags: string): void {
      const fault = isOnlyRead(sourceCode, node)
        ? undefined
        : faultOf(text, flagsInUse(node, flags), maxWork);
      if (fault === undefined) return;
      const { messageId, data } = fault;
      if ((messageId === 'polynomial' && allowPolynomial) || (messageId === 'undecided' && allowUndecided))
        return;
      const [start, end] = [
        ranges[fault.start]?.[0] ?? node.range![0],
        ranges[fault.end - 1]?.[1] ?? node.range![1],
      ];
      const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
      context.report({ node, loc, messageId, data });
    }

    function checkCall(node: ESTree.CallExpression & Rule.NodeParentExtension): void {
      const [first, second] = node.arguments;
      if (first === undefined || !isGlobal(sourceCode, node.callee, 'RegExp')) return;
      const pattern = constantOf(sourceCode, first);
      const hasFlags = second !== undefined && !isGlobal(sourceCode, second, 'undefined');
      const flags = hasFlags ? constantOf(sourceCode, second)?.text : (pattern?.flags ?? '');
      if (pattern === undefined || flags === undefined) return;
      checked.add(first);
      check(node as Rule.Node, pattern, flags);
    }

    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      Literal(node) {
        const regex = 'regex' in node && !checked.has(node) ? constantOf(sourceCode, node) : undefined;
        if (regex !== undefined) check(node, regex, regex.flags!);
      },
    };
  },
};
