// Installs and builds what is missing or stale. Plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const BUILD_INPUTS = ['src', 'scripts', 'playground', 'package.json'];

/** @type {(path: string) => number} */
function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const children = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...children.map((name) => lastChange(join(path, name))));
}

/** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
function lockedPackages(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = lockedPackages('node_modules/.package-lock.json');
const isInstalled = Object.entries(lockedPackages('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);
if (!isInstalled) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
if (lastChange('dist/index.js') < Math.max(...BUILD_INPUTS.map(lastChange))) {
  execSync('npm run build', { stdio: 'inherit' });
}
