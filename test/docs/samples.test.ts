/**
 * Runs the samples in the README and the manual against the built package.
 *
 * - A `js` block is a module. `expression; // => value` is checked by deep equality.
 * - In a `console` block, each `$ command` is run by bash and must print the lines below it. The commands of a page
 *   share a folder, and `$ cat FILE` makes a file that is not there yet.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith } from '../support/cli.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && !page.startsWith('docs/api/'));

function blocks(markdown, language) {
  return [...markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

function withChecks(code) {
  const source = ts.createSourceFile('sample.js', code, ts.ScriptTarget.Latest, true);
  const claims = [];
  (function visit(node) {
    const value = ts.isExpressionStatement(node) && /^\s*\/\/ => (.*)/.exec(code.slice(node.end))?.[1];
    if (value) claims.push({ node, value });
    else ts.forEachChild(node, visit);
  })(source);
  expect(claims.length, `each "// =>" must follow an expression statement in\n${code}`).toBe(
    code.split('// => ').length - 1,
  );
  let checked = code;
  for (const { node, value } of claims.reverse()) {
    checked = `${checked.slice(0, node.getStart())}claim((${node.expression.getText()}), (${value}\n));${checked.slice(node.end)}`;
  }
  return `import { deepStrictEqual as claim } from 'node:assert';\n${checked}`;
}

function workspace() {
  const folder = folderWith();
  mkdirSync(join(folder, '.bin'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/nerode'));
  for (const name of ['ajv', 'ajv-formats', 'zod'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  writeFileSync(join(folder, '.bin/nerode'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
  return {
    cwd: folder,
    encoding: 'utf8',
    input: '',
    env: { ...process.env, PATH: `${folder}/.bin:${process.env.PATH}` },
  };
}

const tidy = (text) => text.replace(/ +$/gm, '').trim();

describe.each(PAGES)('%s', (page) => {
  const markdown = readFileSync(join(ROOT, page), 'utf8');
  const modules = blocks(markdown, 'js');
  const commands = blocks(markdown, 'console').flatMap((block) => block.split(/^\$ /m).slice(1));
  const links = [
    ...markdown.replace(/^```.*?^```$|`[^`\n]*`/gms, '').matchAll(/\]\((?!\w+:|#)([^)#]+)/g),
  ].map((link) => link[1]);

  test('its links lead to files', () => {
    expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });

  if (modules.length > 0) {
    test('its modules run and give the values shown', () => {
      const options = workspace();
      modules.forEach((code, i) => writeFileSync(join(options.cwd, `${i}.mjs`), withChecks(code)));
      const main = modules.map((_, i) => `await import('./${i}.mjs');`).join('');
      const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', main], options);
      expect(status, stderr).toBe(0);
    });
  }

  if (commands.length > 0) {
    test('its commands print what is shown', () => {
      const options = workspace();
      for (const entry of commands) {
        const [, command, output] = /^(.*?)\n(.*)$/s.exec(entry);
        const shown = /^cat (\S+)$/.exec(command)?.[1];
        if (shown && !existsSync(join(options.cwd, shown))) {
          mkdirSync(dirname(join(options.cwd, shown)), { recursive: true });
          writeFileSync(join(options.cwd, shown), `${output.trimEnd()}\n`);
        } else {
          expect(tidy(spawnSync('bash', ['-c', `exec 2>&1\n${command}`], options).stdout), command).toBe(
            tidy(output),
          );
        }
      }
    });
  }
});
