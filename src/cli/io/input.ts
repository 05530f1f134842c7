/** The one reader of the files that commands are given. The path `-` is standard input. */
import { Option } from 'commander';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decodeText } from '../../formats/index.ts';
import { blocking } from './blocking.ts';
import { stopClock } from './clock.ts';
import { aboutFile } from './report.ts';

const STDIN = 0;
const PIPE_BYTES = 1 << 16;

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'encoding of files without a byte-order mark, such as windows-1252');
}

/** The name of an input in output and messages. */
export function displayName(path: string): string {
  return path === '-' ? '(standard input)' : path;
}

/** A file or standard input, read piece by piece. */
export class Input {
  readonly descriptor: number;
  private owners = 1;

  constructor(path: string) {
    this.descriptor = path === '-' ? STDIN : openSync(path, 'r');
    // Somebody is typing.
    if (path === '-' && fstatSync(STDIN).isCharacterDevice()) stopClock();
  }

  /** Reads what is there into `buffer` from `at` on, and returns how much it was: 0 at the end. */
  read(buffer: Uint8Array, at: number = 0, position: number | null = null): number {
    return blocking(() => readSync(this.descriptor, buffer, at, buffer.length - at, position));
  }

  /** Keeps the file open for one more `close`. */
  share(): this {
    this.owners++;
    return this;
  }

  close(): void {
    if (--this.owners === 0 && this.descriptor !== STDIN) closeSync(this.descriptor);
  }
}

function readStandardInput(): Buffer {
  const input = new Input('-');
  const buffer = Buffer.allocUnsafe(PIPE_BYTES);
  const pieces: Buffer[] = [];
  for (let length; (length = input.read(buffer)) > 0;) pieces.push(Buffer.from(buffer.subarray(0, length)));
  return Buffer.concat(pieces);
}

export function readBytes(path: string): Uint8Array {
  return aboutFile(displayName(path), () => (path === '-' ? readStandardInput() : readFileSync(path)));
}

export function readText(path: string, encoding?: string): string {
  const bytes = readBytes(path);
  return aboutFile(displayName(path), () => decodeText(bytes, encoding));
}
