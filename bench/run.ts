/**
 * `npm run bench -- [--write] [suite] [filter…]` runs the files in suites/, each in a process of its own. With
 * `--write`, a suite's tables replace those of its page in docs/benchmarks.
 */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const folder = new URL('suites/', import.meta.url);
const suites = readdirSync(folder).map((file) => file.replace(/\.ts$/, ''));
const writes = process.argv.includes('--write');
const [requested, ...filters] = process.argv.slice(2).filter((word) => word !== '--write');

if (requested !== undefined && !suites.includes(requested)) {
  console.error(`There is no suite "${requested}". The suites are: ${suites.join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const suite of requested === undefined ? suites : [requested]) {
  const file = fileURLToPath(new URL(`${suite}.ts`, folder));
  const page = fileURLToPath(new URL(`../docs/benchmarks/${suite}.md`, import.meta.url));
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file, ...filters], {
    stdio: 'inherit',
    env: { ...process.env, NERODE_BENCH_PAGE: writes ? page : undefined },
  });
  if (status !== 0) process.exitCode = 1;
}
