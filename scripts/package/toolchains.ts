/** Runs the sample under each runtime, test runner and compiler that docs/limits.md says is tested. */
import { strictEqual } from 'node:assert';
import { join, resolve } from 'node:path';
import type { Project } from './project.ts';
import { AS_COMMONJS, AS_MODULE, AS_TYPESCRIPT, RESULT } from './sample.ts';
import { bundle } from './sizes.ts';

/** What a project must install for these checks. TypeScript 5 is the last to take `node10` without complaint. */
export const TOOLCHAINS: readonly string[] = ['bun@1', 'deno@2', 'workerd@1', 'jest@30', 'typescript@5'];

const PRINT = 'console.log(result, String(Keywords.usesWebAssembly));';

function expectResult(project: Project, ...[program, ...args]: string[]): void {
  strictEqual(project.run(program, ...args), `${RESULT} true\n`);
}

export function checkRuntime(project: Project, ...runtime: string[]): void {
  expectResult(project, ...runtime, project.write('use.mjs', AS_MODULE + PRINT));
  expectResult(project, ...runtime, project.write('use.cjs', AS_COMMONJS + PRINT));
}

/** A worker takes blocks only once it has warmed up, so the search has to last. Deno's threads share no descriptors. */
export function checkThreads(project: Project, ...[program, ...args]: string[]): void {
  const lines = Array.from({ length: 1_500_000 }, (_, i) => `line ${i} ${'.'.repeat(i % 90)}`);
  const count = lines.filter((line) => line.includes('777') && line.endsWith('.')).length;
  const files = Array<string>(4).fill(project.write('large.txt', lines.join('\n')));
  const grep = ['node_modules/nerode/dist/cli/main.js', 'grep', '-j2', '-hc', '7{3}.*\\.$', ...files];
  strictEqual(project.run(program, ...args, ...grep), `${count}\n`.repeat(files.length));
}

/** Otherwise an error from one copy would not be an instance of the other's class. */
export function checkOneCopy(project: Project, runtime: string): void {
  const code = "import('nerode').then(({ Regex }) => console.log(Regex === require('nerode').Regex));";
  strictEqual(project.run(runtime, project.write('both.cjs', code)), 'true\n');
}

export async function checkBundler(project: Project): Promise<void> {
  const code = await bundle(project.folder, AS_MODULE + PRINT);
  expectResult(project, process.execPath, project.write('bundled.mjs', code));
}

export function checkJest(project: Project): void {
  const jest = 'node_modules/jest/bin/jest.js';
  const test = `test('the sample', () => expect(result).toBe('${RESULT}'));`;
  const draw = `test('drawing', async () => {
    expect(await require('nerode/formats').writeSvg(Language.of(/a/).toDfa())).toContain('<svg');
  });`;
  project.run(process.execPath, jest, project.write('common.test.js', AS_COMMONJS + test + draw));
  project.run(
    process.execPath,
    '--experimental-vm-modules',
    jest,
    project.write('esm.test.mjs', AS_MODULE + test),
  );
}

export function checkTypeScript(project: Project): void {
  const strict = ['--strict', '--target', 'es2022', '--outDir', 'out'];
  const source = project.write('typed.ts', AS_TYPESCRIPT + PRINT);
  for (const [module, resolution] of [
    ['commonjs', 'node10'],
    ['node16', 'node16'],
  ]) {
    project.run(project.bin('tsc'), ...strict, '--module', module, '--moduleResolution', resolution, source);
    expectResult(project, process.execPath, join('out', 'typed.js'));
  }
  const asModule = project.write('typed.mts', AS_TYPESCRIPT + PRINT);
  project.run(resolve('node_modules/.bin/tsc'), ...strict, '--module', 'nodenext', asModule);
}

/** Before 2025-05-05 workerd has no `WeakRef`. At no date does it compile WebAssembly while it runs. */
export async function checkWorkerd(project: Project): Promise<void> {
  const test = `export default { test() { if (result !== '${RESULT}') throw new Error(result); } };`;
  project.write('worker.js', await bundle(project.folder, AS_MODULE + test));
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "sample", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2024-01-01"
    ))]);`;
  project.run(project.bin('workerd'), 'test', project.write('worker.capnp', config));
}
