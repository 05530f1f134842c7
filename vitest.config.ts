import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** Whether a file scales its work with test/support/effort.ts, itself or through a support file. */
function hasLongRun(path: string): boolean {
  const imports = readFileSync(path, 'utf8').match(/(?<= from ')\.[^']+/g) ?? [];
  return imports
    .map((relative) => join(dirname(path), relative))
    .some(
      (file) =>
        file === join('test', 'support', 'effort.ts') || (file.startsWith('test') && hasLongRun(file)),
    );
}

const ALL = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.test\.[jt]s$/.test(name))
  .map((name) => join('test', name));

/** Only Vitest's own module runner can replace or reload a module. Under it, loading and hot loops are slower. */
const mocks = (path: string): boolean => /\bvi\.(mock|resetModules)\(/.test(readFileSync(path, 'utf8'));

/** The engines remember earlier searches, and these tests look at which one ran and for how many steps. */
const needsFreshEngines = (path: string): boolean => /^test\/(regex|keywords|scan)\//.test(path);

const NODE_LOADS = {
  execArgv: ['--import', 'tsx'],
  experimental: { viteModuleRunner: false, nodeLoader: false },
};

export default defineConfig(({ mode }) => {
  const files = (mode === 'long' ? ALL.filter(hasLongRun) : ALL).map((path) => path.replaceAll('\\', '/'));
  const plain = files.filter((path) => !mocks(path));
  const common = {
    env: mode === 'long' ? { NERODE_LONG: '1' } : {},
    setupFiles: ['test/support/seed.ts'],
    // Vitest would leave one core to its own process, which is idle nearly all the time.
    maxWorkers: '100%',
    // Generous, because no test is a measurement: this only stops one that hangs.
    testTimeout: mode === 'long' ? 600_000 : 120_000,
    hookTimeout: 300_000,
  };
  const projects = [
    { name: 'mocked', include: files.filter(mocks), experimental: { fsModuleCache: true } },
    { name: 'isolated', include: plain.filter(needsFreshEngines), ...NODE_LOADS },
    // These files share their processes, so each must leave modules and globals as it found them.
    {
      name: 'shared',
      include: plain.filter((path) => !needsFreshEngines(path)),
      isolate: false,
      ...NODE_LOADS,
    },
  ];
  return { test: { projects: projects.map((project) => ({ test: { ...common, ...project } })) } };
});
