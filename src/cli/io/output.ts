/** Prints results, or writes them to a file. Writes are synchronous, so a slow reader holds the command back. */
import { type BigIntStats, fstatSync } from 'node:fs';
import { hasCode, writeAll } from './blocking.ts';
import { stopClock } from './clock.ts';
import { type Destination, openDestination } from './output-file.ts';
import { EXACT, isSameFile, statOrNothing } from './paths.ts';
import { aboutFile } from './report.ts';
import { STDOUT } from './terminal.ts';

/** Standard output, or what `-o` names. A file that is replaced keeps its old content until `commit`. */
export class Output {
  /**
   * Whether this is a pipe whose reader has gone, as `head` does. That is no error and does not end the command,
   * whose exit code may still be wanted. A command that could print for long should stop then.
   */
  isClosed: boolean = false;
  private readonly name: string;
  private readonly destination: Destination;

  /** Without a path, or with `-`, it is standard output. */
  constructor(path: string = '-') {
    this.name = path === '-' ? '(standard output)' : path;
    this.destination = path === '-' ? { descriptor: STDOUT } : aboutFile(path, () => openDestination(path));
  }

  /** The file that the data goes to as it is written. */
  get written(): BigIntStats {
    return fstatSync(this.destination.descriptor, EXACT);
  }

  /** The file that `commit` replaces. */
  get replaced(): BigIntStats | undefined {
    return this.destination.replaced;
  }

  write(data: string | Uint8Array): void {
    if (this.isClosed) return;
    if (this.destination.commit === undefined) stopClock();
    aboutFile(this.name, () => {
      try {
        writeAll(this.destination.descriptor, data);
      } catch (error) {
        // A parent process may have given us a socket for a pipe.
        if (!hasCode(error, 'EPIPE', 'ECONNRESET')) throw error;
        this.isClosed = true;
      }
    });
  }

  commit(): void {
    aboutFile(this.name, () => this.destination.commit?.());
  }

  close(): void {
    this.destination.close?.();
  }
}

export const standardOutput: Output = new Output();

export function print(data: string | Uint8Array): void {
  standardOutput.write(data);
}

/** Prints one line of JSON. A `bigint` becomes a string of digits, which every JSON reader keeps exact. */
export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item))}\n`);
}

/** Whether what is written to `path` goes down standard output, so that no summary may follow it there. */
export function isStandardOutput(path: string): boolean {
  const stats = statOrNothing(path);
  return stats ? !stats.isCharacterDevice() && isSameFile(stats, standardOutput.written) : path === '-';
}

export function writeOutput(path: string | undefined, content: string | Uint8Array): void {
  const output = new Output(path);
  try {
    output.write(content);
    output.commit();
  } finally {
    output.close();
  }
}
