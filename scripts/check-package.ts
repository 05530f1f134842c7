/** Installs the package outside the checkout, from a tarball and from a git URL, and uses it as others will. */
import { ok, strictEqual } from 'node:assert';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Project, run, scratch } from './package/project.ts';
import { bundle, reportSizes } from './package/sizes.ts';
import {
  checkBundler,
  checkJest,
  checkOneCopy,
  checkRuntime,
  checkThreads,
  checkTypeScript,
  checkWorkerd,
  TOOLCHAINS,
} from './package/toolchains.ts';

/** The path of a Node 24 or later. Its makers do not publish it on npm, so it is not installed with the other runtimes. */
const NEWER_NODE = process.env.NERODE_NEWER_NODE;

const BROWSER_ENTRIES = [
  'nerode/keywords',
  'nerode/regex',
  'nerode/redos',
  'nerode/substrings',
  'nerode/automata',
  'nerode/formats',
  'nerode',
];

/** A failure does not stop the other checks, so that one run shows all that is wrong. */
async function check(name: string, work: () => unknown): Promise<void> {
  try {
    await work();
    console.log(`ok      ${name}`);
  } catch (error) {
    const { message, stdout = '' } = error as Error & { stdout?: string };
    console.log(`FAILED  ${name}\n${message}\n${stdout}`);
    process.exitCode = 1;
  }
}

function checkCommand(project: Project): void {
  const words = project.write('words.txt', 'cat\ndog\n');
  strictEqual(project.run(project.bin('nerode'), 'grep', '-Fc', '-f', words, words), '2\n');
}

const packed = run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch);
const tarball = join(scratch, packed.trim().split('\n').at(-1)!);
const project = new Project('tarball', [tarball, ...TOOLCHAINS]);

await check('the command', () => checkCommand(project));
await check(`Node ${process.versions.node}`, () => checkRuntime(project, process.execPath));
await check('Node without require(esm)', () =>
  checkRuntime(project, process.execPath, '--no-experimental-require-module'),
);
if (NEWER_NODE) {
  await check(`Node ${run('.', NEWER_NODE, '--print', 'process.versions.node').trim()}`, () => {
    checkRuntime(project, NEWER_NODE);
    checkThreads(project, NEWER_NODE);
    checkOneCopy(project, NEWER_NODE);
  });
} else console.log('skipped a newer Node: NERODE_NEWER_NODE does not name one');
await check('Bun', () => checkRuntime(project, project.bin('bun')));
await check('Deno', () => checkRuntime(project, project.bin('deno'), 'run', '--allow-all'));
await check("grep's threads on Bun and Deno", () => {
  checkThreads(project, project.bin('bun'));
  checkThreads(project, project.bin('deno'), 'run', '--allow-all');
});
await check('one copy for import and require', () =>
  [process.execPath, project.bin('bun')].forEach((runtime) => checkOneCopy(project, runtime)),
);
await check('workerd', () => checkWorkerd(project));
await check('Jest, by default and with ES modules', () => checkJest(project));
await check('TypeScript under node10, node16 and nodenext', () => checkTypeScript(project));
await check('the types of every entry point', () => project.run(resolve('node_modules/.bin/attw'), tarball));
await check('a bundler', () => checkBundler(project));
await check('a bundle of Keywords has no regex parser', async () => {
  const code = await bundle(project.folder, "export { Keywords } from 'nerode';");
  ok(!code.includes('Invalid regular expression'));
});
await check('the sizes', () => reportSizes(project.folder, BROWSER_ENTRIES));
await check('an install from a git URL', () => {
  const commit = run('.', 'git', 'rev-parse', 'HEAD').trim();
  const fromGit = new Project('git', [`git+${pathToFileURL(resolve('.')).href}#${commit}`]);
  checkRuntime(fromGit, process.execPath);
  checkCommand(fromGit);
});
