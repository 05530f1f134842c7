import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

// Node would load these certificates at each start, which takes as long as most commands do.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Runs the built command. `options` are those of `spawnSync`, such as `cwd` and `input`. */
export function nerode(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    ...options,
  });
  return { status, stdout, stderr };
}

/** A folder holding `files` (path to content), removed when the current test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'nerode-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs a line of bash in which `nerode` is the built command. */
export function shell(command, options = {}) {
  const script = `nerode() { "$NODE" "$CLI" "$@"; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], { encoding: 'utf8', env, ...options });
  return { status, stdout, stderr };
}

/** The records of output that has one JSON value on each line. */
export const jsonLines = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
