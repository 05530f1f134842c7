/** The public surface, as text. A change to the snapshot shows in review; a removed or narrowed line is a break. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { nerode } from '../support/cli.ts';

const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
const entries = Object.entries(JSON.parse(readFileSync(pathOf('package.json'), 'utf8')).exports).filter(
  ([, { types }]) => types,
);

test('the exports and their types', async () => {
  const program = ts.createProgram(
    entries.map(([, { types }]) => pathOf(types)),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const declarations = new Map();
  const sections = entries.map(([entry, { types }]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(pathOf(types))),
    );
    for (const symbol of exported) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const text = target.declarations
        .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
        .join('\n');
      declarations.set(
        target,
        text
          .replace(/^ +(private |#private).*\n/gm, '')
          .replace(/(\w)\$\d+/g, '$1')
          .replace(/^(export )?(declare )?/gm, ''),
      );
    }
    return `# nerode${entry.slice(1)}\n${exported
      .map(({ name }) => name)
      .sort()
      .join('\n')}`;
  });
  await expect(
    `${[...sections, '# declarations', ...declarations.values()].join('\n\n')}\n`,
  ).toMatchFileSnapshot('api.txt');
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
