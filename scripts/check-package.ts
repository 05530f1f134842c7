/** Installs the package outside the checkout, from a tarball and from a git URL, and uses it as others will. */
import { ok, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundle, reportSizes } from './package/sizes.ts';

const BROWSER_ENTRIES = [
  'nerode/keywords',
  'nerode/regex',
  'nerode/substrings',
  'nerode/automata',
  'nerode/formats',
  'nerode',
];

const IMPORTS = [
  ['Keywords, Language, Regex, SuffixAutomaton', 'nerode'],
  ['readAutomaton', 'nerode/formats'],
];
const USE = `
const pattern/*: RegExp*/ = new Regex('a(b+)', 'g');
console.log(
  Keywords.usesWebAssembly,
  new Keywords(['he', 'she']).count('ushers '.repeat(5000)),
  'abb ab'.replace(pattern, '$1'),
  new SuffixAutomaton('abcbc').count('bc'),
  Language.of(/a+/).compare(Language.of(/a*/)).relation,
  readAutomaton('state,a\\n->*p,p').automaton.accepts('aa'),
);`;
const EXPECTED = 'true 10000 bb b 2 subset true\n';
const AS_MODULE = IMPORTS.map(([names, entry]) => `import { ${names} } from '${entry}';`).join('\n') + USE;
const AS_SCRIPT =
  IMPORTS.map(([names, entry]) => `const { ${names} } = require('${entry}');`).join('\n') + USE;

const scratch = mkdtempSync(join(tmpdir(), 'nerode-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function expectToRun(folder: string, file: string, code: string): void {
  writeFileSync(join(folder, file), code);
  strictEqual(run(folder, process.execPath, '--no-warnings', file), EXPECTED);
}

function install(name: string, source: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', source);
  expectToRun(folder, 'use.mjs', AS_MODULE);
  writeFileSync(join(folder, 'words.txt'), 'Keywords\n');
  strictEqual(
    run(folder, join(folder, 'node_modules/.bin/nerode'), 'grep', '-Fc', '-f', 'words.txt', 'use.mjs'),
    '3\n',
  );
  console.log(`Installed from ${name}: the modules and the command run.`);
  return folder;
}

const tarball = join(
  scratch,
  run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1)!,
);
const folder = install('a tarball', tarball);

expectToRun(folder, 'use.cjs', AS_SCRIPT);
expectToRun(folder, 'bundled.mjs', await bundle(folder, AS_MODULE));
writeFileSync(join(folder, 'use.mts'), AS_MODULE.replace(/\/\*(.*?)\*\//, '$1'));
run(
  folder,
  resolve('node_modules/.bin/tsc'),
  '--noEmit',
  '--strict',
  '--module',
  'nodenext',
  '--target',
  'es2022',
  'use.mts',
);
run(folder, resolve('node_modules/.bin/attw'), '--profile', 'esm-only', tarball);
console.log('It works from require, through a bundler and from TypeScript.');

const keywordsOnly = await bundle(folder, "export { Keywords } from 'nerode';");
ok(
  !keywordsOnly.includes('Invalid regular expression'),
  'importing Keywords must not bundle the regex parser',
);
await reportSizes(folder, BROWSER_ENTRIES);

install(
  'a git URL',
  `git+${pathToFileURL(resolve('.')).href}#${run('.', 'git', 'rev-parse', 'HEAD').trim()}`,
);
