import { parseXml } from '@rgrove/parse-xml';
import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import * as formats from '../../src/formats/index.ts';
import * as nerode from '../../src/index.ts';

const { ArgumentError, diagramOf, LimitError, writeDot, writeMermaid, writeSvg, writeTikz } = formats;
const { Dfa, Keywords, Language, Nfa, SuffixAutomaton } = nerode;

const groupsOf = (svg, name) =>
  parseXml(svg).root.children.filter((node) => node.attributes?.class.split(' ').includes(name));
const edgesOf = (diagram, kind) =>
  diagram.edges
    .filter((edge) => edge.kind === kind)
    .map(({ from, to }) => `${diagram.states[from].label}>${diagram.states[to].label}`);

test.each([
  [/[01]/, '0, 1'],
  [/[a-z]/, '[a-z]'],
  [/\d/, '[0-9]'],
  [/[, ]/, "␣, ','"],
  [/[ε\n.]/, "\\n, '.', 'ε'"],
  [/[^]/u, 'Σ'],
  [/./, 'Σ − newline (BMP)'],
  [/[^\s@]/, '[^\\s@] (BMP)'],
  [/(?!c)./u, 'Σ − newline, c'],
])('the edge of %s reads %s', (pattern, label) => {
  expect(diagramOf(Language.of(pattern).toDfa()).edges.map((edge) => edge.label)).toEqual([label]);
});

test('parallel edges are one, epsilon included', () => {
  const machine = Nfa.from({
    start: 'p',
    accept: 'q',
    transitions: ['b', '', 'a'].map((label) => ['p', label, 'q']),
  });
  expect(diagramOf(machine).edges).toEqual([{ from: 0, to: 1, label: 'ε, a, b', kind: 'transition' }]);
});

test('keywords show their suffix links, and the output links that differ from them', () => {
  const diagram = diagramOf(new Keywords(['abc', 'bcd', 'c']), { labels: 'words' });
  expect(edgesOf(diagram, 'suffix-link')).toEqual(expect.arrayContaining(['ab>b', 'abc>bc', 'bc>c', 'a>ε']));
  expect(edgesOf(diagram, 'output-link')).toEqual(['abc>c']);
});

test('a suffix automaton shows its clones, and its link tree alone on request', () => {
  const diagram = diagramOf(new SuffixAutomaton('abcbc'), { labels: 'words', show: 'links' });
  expect(diagram.states.filter(({ clone }) => clone).map(({ label }) => label)).toEqual(['b', 'bc']);
  expect([diagram.edges.length, edgesOf(diagram, 'suffix-link').length]).toEqual([7, 7]);
});

describe.each([
  ['an NFA', nerode.RegularExpression.of('(a|b)*a').toNfa('thompson')],
  [
    'a DFA with outputs',
    Dfa.explore({ alphabet: '01', start: 0, step: (r, c) => (2 * r + Number(c)) % 3, output: (r) => r }),
  ],
  ['a large DFA', Language.of('[ab]*a[ab]{5}').toDfa()],
  ['the empty language', Language.of(/[]/).toDfa()],
  ['a trie', new nerode.Trie(['to', 'tea', '😀'])],
  ['keywords', new Keywords(['he', 'she', 'his', 'hers'])],
  ...[
    'SuffixAutomaton',
    'SuffixTree',
    'SuffixTrie',
    'CompactDawg',
    'SubsequenceAutomaton',
    'PalindromicTree',
  ].map((name) => [name, new nerode[name]('abaab')]),
])('%s', (_, drawable) => {
  const { states, edges } = diagramOf(drawable);
  const linkCount = edges.filter(({ kind }) => kind !== 'transition').length;

  test('has an SVG element for each state, and an arrow that ends at the target of each edge', async () => {
    const svg = await writeSvg(drawable);
    const shapes = groupsOf(svg, 'state').map((group) => group.children[0].attributes);
    expect(groupsOf(svg, 'state').map(({ attributes }) => Number(attributes['data-state']))).toEqual([
      ...states.keys(),
    ]);
    expect(groupsOf(svg, 'edge')).toHaveLength(edges.length);
    for (const { attributes, children } of groupsOf(svg, 'edge')) {
      const [x, y] = children[1].attributes.points.split(/[ ,]/).map(Number);
      const { cx, cy, rx, ry } = shapes[attributes['data-to']];
      expect(Math.hypot((x - cx) / rx, (y - cy) / ry)).toBeCloseTo(1.05, 0.5);
      expect('stroke-dasharray' in children[0].attributes).toBe(attributes.class.endsWith('link'));
    }
  });

  test('has its links dashed in the text formats', () => {
    const count = (text, pattern) => text.match(pattern)?.length ?? 0;
    expect(count(writeDot(drawable), /style=(dashed|dotted)/g)).toBe(linkCount);
    expect(count(writeMermaid(drawable), /-\.->/g)).toBe(linkCount);
    expect(count(writeTikz(drawable), /dashed|dotted/g)).toBe(linkCount);
    expect(count(writeTikz(drawable), /\\path/g)).toBe(edges.length);
  });
});

describe('labels stay text', () => {
  const names = ['<script>x</script>', '"]; a -> b ["', '\\N &amp; \\', '$x$ %{#_}', '**a** `b`'];
  const machine = Nfa.from({
    states: names,
    start: names[0],
    accept: [],
    transitions: [[names[0], '"', names[1]]],
  });

  test('in SVG', async () => {
    expect(groupsOf(await writeSvg(machine), 'state').map(({ text }) => text)).toEqual(names);
  });

  test('in DOT, as Graphviz renders it', async () => {
    const [graph] = parseXml(
      (await instance()).renderString(writeDot(machine), { format: 'svg' }),
    ).root.children.filter(({ name }) => name === 'g');
    const nodes = graph.children.filter((node) => node.attributes?.class === 'node');
    expect(nodes.map(({ children }) => children.find(({ name }) => name === 'text').text)).toEqual(names);
  });

  test('in Mermaid', () => {
    const quoted = [...writeMermaid(machine).matchAll(/^ {2}s\d\(\["(.*)"\]\)$/gm)].map(([, text]) => text);
    expect(quoted.join('')).not.toMatch(/[<>"`*$&\\]/);
    expect(quoted.map((text) => text.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code)))).toEqual(
      names,
    );
  });

  test('in TikZ', () => {
    expect(writeTikz(machine)).toContain('{\\$x\\$ \\%\\{\\#\\_\\}};');
    expect(writeTikz(machine)).toContain('{\\textbackslash{}N \\&amp; \\textbackslash{}};');
  });
});

test('TikZ keeps given positions, and bends an edge round a state in its way', () => {
  const machine = Nfa.from({
    states: ['p', 'q', 'r'],
    start: 'p',
    accept: 'r',
    transitions: [['p', 'a', 'r']],
  });
  const at = (y) =>
    new Map([
      ['p', { x: 0, y: 0 }],
      ['q', { x: 100, y }],
      ['r', { x: 200, y: 0 }],
    ]);
  expect(writeTikz(machine, { positions: at(100) })).toMatch(/\(s1\) at \(2, -2\)[^]*edge node/);
  expect(writeTikz(machine, { positions: at(0) })).toMatch(/edge\[bend left/);
});

test('bad arguments and large pictures are refused', async () => {
  expect(() => writeDot('a*')).toThrow(ArgumentError);
  expect(() => writeDot({ states: [{ label: 'p' }], edges: [{ from: 0, to: '0; x' }] })).toThrow(
    ArgumentError,
  );
  await expect(writeSvg(Language.of('[ab]*a[ab]{9}').toDfa())).rejects.toThrow(LimitError);
});

test('draws a graph that is too dense for columns on a circle, with every edge', async () => {
  const ids = [...Array(23).keys()];
  const states = ids.map((id) => ({ label: `q${id}`, start: id === 0 }));
  const edges = ids.flatMap((from) => ids.map((to) => ({ from, to, label: 'a' })));
  const svg = await writeSvg({ states, edges });
  const centres = [...svg.matchAll(/class="shape" cx="(.*?)" cy="(.*?)"/g)].map(([, x, y]) => [+x, +y]);
  const middle = [0, 1].map((axis) => centres.reduce((sum, centre) => sum + centre[axis], 0) / 23);
  const radii = centres.map(([x, y]) => Math.hypot(x - middle[0], y - middle[1]));
  expect([radii.length, svg.match(/class="edge /g).length]).toEqual([23, 23 * 23]);
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(3);
});
