/** The public surface, as text. A change to the snapshot shows in review; a removed or narrowed line is a break. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { nerode } from '../support/cli.ts';

const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
const entries = Object.entries(JSON.parse(readFileSync(pathOf('package.json'), 'utf8')).exports)
  .filter(([, target]) => target.default)
  .map(([entry, target]) => [entry, target.default]);

function isTopLevelInPackage(node) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const file = statement.parent;
  return file !== undefined && ts.isSourceFile(file) && file.fileName.startsWith(pathOf('dist/'));
}

test('the exports and their types', async () => {
  const program = ts.createProgram(
    entries.map(([, { types }]) => pathOf(types)),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const declarations = new Map();
  /** Users also reach what a declaration mentions without its being exported: base classes, and types of members. */
  function record(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const nodes = (target.declarations ?? []).filter(isTopLevelInPackage);
    if (nodes.length === 0 || declarations.has(target)) return;
    const text = nodes
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join('\n');
    declarations.set(
      target,
      text
        .replace(/^ +(private |#private).*\n/gm, '')
        .replace(/(\w)\$\d+/g, '$1')
        .replace(/^(export )?(declare )?/gm, ''),
    );
    nodes.forEach(recordMentioned);
  }
  function recordMentioned(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) record(symbol);
    ts.forEachChild(node, recordMentioned);
  }
  const sections = entries.map(([entry, { types }]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(pathOf(types))),
    );
    exported.forEach(record);
    return `# nerode${entry.slice(1)}\n${exported
      .map(({ name }) => name)
      .sort()
      .join('\n')}`;
  });
  const nameOf = (text) => /^(?:abstract |class |interface |type |function )*(\w+)/.exec(text)[1];
  const inOrderOfName = [...declarations.values()].sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en'));
  await expect(`${[...sections, '# declarations', ...inOrderOfName].join('\n\n')}\n`).toMatchFileSnapshot(
    'api.txt',
  );
});

test('the commands and their flags', async () => {
  const lines = [];
  (function describeCommand(path) {
    const help = nerode([...path, '--help']).stdout;
    expect(help, path.join(' ')).toMatch(/^Examples?:/m);
    const flags = [...help.matchAll(/^ {2}(-\S.*?)(?: {2}|$)/gm)].map((match) => `  ${match[1]}`);
    lines.push(help.split('\n')[0].replace('Usage: ', ''), ...flags);
    const commands =
      help
        .split('\nCommands:\n')[1]
        ?.split('\n\n')[0]
        .match(/(?<=^ {2})[a-z]+/gm) ?? [];
    for (const name of commands) if (name !== 'help') describeCommand([...path, name]);
  })([]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('commands.txt');
});
