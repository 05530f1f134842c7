import { describe, expect, it } from 'vitest';
import { parseWithBackreferences } from '../../src/syntax/ecmascript.ts';
import { isRegular } from '../../src/syntax/expression.ts';
import { parseWithSpans } from '../../src/syntax/spans.ts';

const nodesOf = (node) => [node, ...(node.items ?? (node.body ? [node.body] : [])).flatMap(nodesOf)];

describe('parseWithSpans', () => {
  it.each([
    ['a(?:b)+?|', '', ['a(?:b)+?|', 'a(?:b)+?', 'a', '(?:b)+?', 'b', '']],
    ['(?:a|bc){2}', '', ['(?:a|bc){2}', 'a|bc', 'a', 'bc', 'b', 'c']],
    ['^(?<n>[a-c])\\k<n>*', '', ['^(?<n>[a-c])\\k<n>*', '^', '(?<n>[a-c])', '[a-c]', '\\k<n>*', '\\k<n>']],
    ['(?<!\\b.)😀+', 'u', ['(?<!\\b.)😀+', '(?<!\\b.)', '\\b.', '\\b', '.', '😀+', '😀']],
    ['[\\q{ab}]', 'v', Array(4).fill('[\\q{ab}]')],
  ])('places every node of /%s/%s', (source, flags, parts) => {
    const { expression, spans } = parseWithSpans(source, flags);
    const places = nodesOf(expression).map((node) => spans.get(node));
    expect(places.map(({ start, end }) => source.slice(start, end))).toEqual(parts);
    expect(expression).toEqual(parseWithBackreferences(source, flags).expression);
  });
});

describe('parseWithBackreferences', () => {
  it('resolves numbers, later and shared names, and modifiers', () => {
    const pattern = parseWithBackreferences('x\\k<n>(?:(?<n>a)|(?<n>b))(?i:\\2)');
    expect(nodesOf(pattern.expression).filter((node) => node.kind === 'backreference')).toEqual([
      { kind: 'backreference', groups: [1, 2], ignoreCase: false },
      { kind: 'backreference', groups: [2], ignoreCase: true },
    ]);
    expect(pattern.backreferenceAt).toBe(1);
    expect(isRegular(pattern)).toBe(false);
    expect(isRegular(parseWithBackreferences('(a)\\2'))).toBe(true);
  });
});
