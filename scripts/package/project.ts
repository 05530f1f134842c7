/** A project outside the checkout that has installed the package, as a user's would. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const scratch: string = mkdtempSync(join(tmpdir(), 'nerode-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Gives the program's output. If it fails, the error holds all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0', NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

export class Project {
  readonly folder: string;

  /** The project is CommonJS, as one is that does not say otherwise. */
  constructor(name: string, packages: readonly string[]) {
    this.folder = join(scratch, name);
    mkdirSync(this.folder);
    this.write('package.json', '{ "private": true }');
    this.run('npm', 'install', '--no-audit', '--no-fund', ...packages);
  }

  /** Returns `file`. */
  write(file: string, content: string): string {
    writeFileSync(join(this.folder, file), content);
    return file;
  }

  /** The path of a command that the project has installed. */
  bin(name: string): string {
    return join(this.folder, 'node_modules/.bin', name);
  }

  run(program: string, ...args: string[]): string {
    return run(this.folder, program, ...args);
  }
}
