/** Standard output and standard error as a person sees them. */
import { fstatSync } from 'node:fs';
import { writeAll } from './blocking.ts';

export const STDOUT = 1;
export const STDERR = 2;
const LINUX_NULL_DEVICE = 0x103;

/** Control characters, those that turn the direction of writing, and the stand-ins for bytes that are not UTF-8. */
const UNSAFE = /[^ -~\xa0-\u2029\u202f-\u2065\u206a-\udc7f\udd00-\u{10ffff}]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Asks Node only about a device other than /dev/null, since its streams take a tenth of the start-up time to load. */
export function isTerminal(descriptor: 1 | 2): boolean {
  const stats = fstatSync(descriptor);
  if (!stats.isCharacterDevice() || (process.platform === 'linux' && stats.rdev === LINUX_NULL_DEVICE))
    return false;
  return (descriptor === STDERR ? process.stderr : process.stdout).isTTY === true;
}

/** Whether it is a terminal that can show colors and redraw a line. */
export function isSmartTerminal(descriptor: 1 | 2): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(descriptor);
}

/** Spells out what a terminal would obey instead of showing. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, (char) => {
    const code = char.charCodeAt(0).toString(16).padStart(4, '0');
    return SHORT_ESCAPES[char] ?? (/^(?:00[0-7]|dc)/.test(code) ? `\\x${code.slice(2)}` : `\\u${code}`);
  });
}

let printsToTerminal: boolean | undefined;

/** The name of a file for standard output: escaped on a terminal, and exact for another program. */
export function printableName(name: string): string {
  printsToTerminal ??= isTerminal(STDOUT);
  return printsToTerminal ? escapeControls(name) : name;
}

/** A message that cannot be written is dropped: the results and the exit code matter more. */
export function writeStandardError(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {
    // There is nowhere left to report it.
  }
}
