import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { timeOnce } from '../support/measure.ts';

export interface Verdict {
  readonly answers: string[];
  readonly seconds: number;
  readonly megabytes: number;
}

/** Reports the peak of resident memory, in kilobytes, on a descriptor of its own. */
const REPORTER = `
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Runs an example in a process of its own, as a judge would. Start-up and compiling are part of the figures. */
export function judge(name: string, lines: readonly unknown[]): Verdict {
  const program = fileURLToPath(new URL(`../../examples/contests/${name}.ts`, import.meta.url));
  const imports = ['--import', `data:text/javascript,${encodeURIComponent(REPORTER)}`, '--import', 'tsx'];
  const input = Buffer.from(lines.join('\n'));
  const { result, milliseconds } = timeOnce(() =>
    spawnSync(process.execPath, [...imports, program], {
      input,
      maxBuffer: 1 << 30,
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
    }),
  );
  if (result.status !== 0) throw new Error(`${name} failed: ${result.stderr}`);
  const answers = String(result.stdout).split('\n').slice(0, -1);
  return { answers, seconds: milliseconds / 1000, megabytes: Number(String(result.output[3])) / 1024 };
}
