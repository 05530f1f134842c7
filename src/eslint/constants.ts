/** Evaluates the constant arguments of `RegExp`, and keeps the place in the file of each character. */
import type { Scope, SourceCode } from 'eslint';
import type * as ESTree from 'estree';

/** Constants that are defined by other constants can be long out of all proportion to the file. */
const MOST_NODES = 10_000;
const LONGEST_CONSTANT = 200_000;

/** An escape sequence, a CRLF or one unit, as it is written in a string or a template. */
const WRITTEN_CHAR =
  /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/g;
const RAW_CHAR = /\r\n|[^]/g;
const LINE_CONTINUATION = /^\\[\r\n\u2028\u2029]/;
const ASTRAL_ESCAPE = /^\\u\{0*[1-9a-fA-F][\da-fA-F]{4}/;

/** The nodes of TypeScript that leave a value as it is. */
export const TYPE_WRAPPERS: readonly string[] = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
];

export type FileRange = readonly [start: number, end: number];

export interface Constant {
  readonly text: string;
  /** Where each unit of the text is written. */
  readonly ranges: readonly FileRange[];
  /** Present if this is the source of a regex. */
  readonly flags?: string;
}

export function variableOf(sourceCode: SourceCode, node: ESTree.Identifier): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = sourceCode.getScope(node); scope !== null; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable !== undefined) return variable;
  }
  return undefined;
}

export function propertyOf(node: ESTree.Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  if (node.property.type === 'Literal') return String(node.property.value);
  return !node.computed && node.property.type === 'Identifier' ? node.property.name : undefined;
}

/** Whether `node` is the built-in of this name, and not a variable that hides it. */
export function isGlobal(sourceCode: SourceCode, node: ESTree.Node, name: string): boolean {
  if (node.type === 'Identifier') return node.name === name && !variableOf(sourceCode, node)?.defs.length;
  if (node.type !== 'MemberExpression' || propertyOf(node) !== name) return false;
  return ['globalThis', 'window', 'self', 'global'].some((holder) =>
    isGlobal(sourceCode, node.object, holder),
  );
}

function placed(text: string, range: FileRange): Constant {
  return { text, ranges: new Array<FileRange>(text.length).fill(range) };
}

function joined(parts: readonly (Constant | undefined)[]): Constant | undefined {
  if (!parts.every((part): part is Constant => part !== undefined && part.flags === undefined))
    return undefined;
  const text = parts.map((part) => part.text).join('');
  return text.length > LONGEST_CONSTANT ? undefined : { text, ranges: parts.flatMap((part) => part.ranges) };
}

/** The string or the regex that `root` always is, if that can be seen in this file. */
export function constantOf(sourceCode: SourceCode, root: ESTree.Node): Constant | undefined {
  let visited = 0;

  /** `text` is what the file has from `start` to `end`, with its escapes resolved unless it is raw. */
  function written(text: string, start: number, end: number, isRaw: boolean): Constant {
    const ranges: FileRange[] = [];
    for (const { 0: char, index } of sourceCode.text
      .slice(start, end)
      .matchAll(isRaw ? RAW_CHAR : WRITTEN_CHAR)) {
      const units = LINE_CONTINUATION.test(char) ? 0 : ASTRAL_ESCAPE.test(char) ? 2 : 1;
      for (let i = 0; i < units; i++) ranges.push([start + index, start + index + char.length]);
    }
    return ranges.length === text.length ? { text, ranges } : placed(text, [start, end]);
  }

  function template({ quasis, expressions }: ESTree.TemplateLiteral, isRaw: boolean): Constant | undefined {
    return joined(
      quasis.flatMap(({ value, range, tail }, i) => {
        const part = written(
          isRaw ? value.raw : value.cooked!,
          range![0] + 1,
          range![1] - (tail ? 1 : 2),
          isRaw,
        );
        return tail ? [part] : [part, evaluate(expressions[i], true)];
      }),
    );
  }

  function variable(node: ESTree.Identifier, takesNumber: boolean): Constant | undefined {
    const found = variableOf(sourceCode, node);
    const [definition] = found?.defs ?? [];
    if (definition?.type !== 'Variable' || definition.node.id.type !== 'Identifier' || !definition.node.init)
      return undefined;
    if (found!.references.filter((reference) => reference.isWrite()).length > 1) return undefined;
    const value = evaluate(definition.node.init, takesNumber);
    return value && { ...value, ...placed(value.text, node.range!) };
  }

  /** A number counts only where it is certain to become a string. */
  function evaluate(node: ESTree.Node, takesNumber = false): Constant | undefined {
    if (++visited > MOST_NODES) return undefined;
    const [start, end] = node.range!;
    if (TYPE_WRAPPERS.includes(node.type))
      return evaluate((node as ESTree.ChainExpression).expression, takesNumber);
    switch (node.type) {
      case 'Literal':
        if ('regex' in node) {
          const { pattern, flags } = node.regex;
          return { ...written(pattern, start + 1, start + 1 + pattern.length, true), flags };
        }
        if (typeof node.value === 'number' && takesNumber) return placed(String(node.value), [start, end]);
        return typeof node.value === 'string' ? written(node.value, start + 1, end - 1, false) : undefined;
      case 'TemplateLiteral':
        return template(node, false);
      case 'TaggedTemplateExpression': {
        const { tag } = node;
        const isRaw =
          tag.type === 'MemberExpression' &&
          propertyOf(tag) === 'raw' &&
          isGlobal(sourceCode, tag.object, 'String');
        return isRaw ? template(node.quasi, true) : undefined;
      }
      case 'BinaryExpression':
        return node.operator === '+' ? joined([evaluate(node.left), evaluate(node.right, true)]) : undefined;
      case 'MemberExpression': {
        const regex = propertyOf(node) === 'source' ? evaluate(node.object) : undefined;
        return regex?.flags === undefined ? undefined : { text: regex.text, ranges: regex.ranges };
      }
      case 'Identifier':
        return variable(node, takesNumber);
      default:
        return undefined;
    }
  }

  try {
    return evaluate(root);
  } catch (error) {
    // A constant that is defined by itself overflows the stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
