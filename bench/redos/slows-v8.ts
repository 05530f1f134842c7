/** Runs attacks on V8. That may never end, so it is done in a child process, which runs this same file. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';

/** A search is slow if it takes this long, and a microsecond for each character. A plain scan takes a nanosecond. */
const SLOW_MILLISECONDS = 100;
export const LONGEST_TEXT = 300_000;

export interface Trial {
  readonly source: string;
  readonly flags: string;
  readonly text: string;
}

function isSlow({ source, flags, text }: Trial): boolean {
  const regex = new RegExp(source, flags);
  // V8 interprets a pattern once before it compiles it.
  for (let run = 0; run < 3; run++) text.slice(0, 2).match(regex);
  const timeout = Math.ceil(Math.max(SLOW_MILLISECONDS, text.length / 1000));
  try {
    runInNewContext('search()', { search: () => text.match(regex) }, { timeout });
    return false;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return true;
    throw error;
  }
}

const THIS_FILE = fileURLToPath(import.meta.url);

export function slowsV8(trials: readonly Trial[]): boolean[] {
  const options = {
    input: JSON.stringify(trials),
    encoding: 'utf8',
    timeout: 20_000 + 1000 * trials.length,
  } as const;
  return JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', THIS_FILE], options));
}

if (process.argv[1] === THIS_FILE)
  console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(isSlow)));
