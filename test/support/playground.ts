import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI } from './cli.ts';

/** Starts `nerode playground`, and gives its first line of output and the way to end it. */
export async function startPlayground(args) {
  const child = spawn(process.execPath, [CLI, 'playground', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const failed = ended.then(([code]) => Promise.reject(new Error(`nerode playground ended with ${code}`)));
  const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
  return { line: String(line), stop: () => (child.kill(), ended) };
}
