/** Errors, warnings and exit codes. */
import { withoutClock } from './clock.ts';
import { escapeControls, writeStandardError } from './terminal.ts';

/** The answer is no: nothing was found, or the languages differ. */
export const EXIT_NO = 1;
export const EXIT_TROUBLE = 2;

/** Node words a system error as "ENOENT: no such file or directory, open 'x'". */
const SYSTEM_ERROR = /^E[A-Z0-9]+: (.)([^,]*)/;

/** The library's options are flags here: `maxStates` is `--max-states`. */
function inCommandTerms(message: string): string {
  return message
    .replace(/the option syntax: '(\w+)'/, '--syntax $1')
    .replace(
      /the option (\w+) raises it/,
      (_, option: string) => `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()} raises it`,
    );
}

/** The cause on one line, after the file that it concerns. */
export function describeError(error: unknown, file?: string): string {
  const { message = String(error), path = undefined } = error as NodeJS.ErrnoException;
  const system = SYSTEM_ERROR.exec(message.replace('illegal operation on a directory', 'is a directory'));
  const cause = system ? system[1].toUpperCase() + system[2] : inCommandTerms(message).replace(/\r?\n/g, ' ');
  const place = file ?? path;
  return place === undefined ? cause : `${place}: ${cause}`;
}

/** Runs `work`, and names `file` in any error that it throws. */
export function aboutFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(describeError(cause, file), { cause });
  }
}

/** One line on standard error. The names and patterns that it quotes cannot act on a terminal. */
export function warn(message: string): void {
  withoutClock(() => writeStandardError(`nerode: ${escapeControls(message)}\n`));
}

/** One line on standard error, and exit code 2 when the process ends. */
export function reportError(error: unknown, file?: string): void {
  warn(describeError(error, file));
  process.exitCode = EXIT_TROUBLE;
}
