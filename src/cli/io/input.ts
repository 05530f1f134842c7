/** The one reader of the files that commands are given. The path `-` is standard input. */
import {
  type BigIntStats,
  closeSync,
  fstatSync,
  open,
  openSync,
  read,
  readFileSync,
  readSync,
} from 'node:fs';
import { promisify } from 'node:util';
import { decodeText } from '../../formats/index.ts';
import { ArgumentError, FormatError } from '../../index.ts';
import { containerKind, markedEncoding } from '../../internal.ts';
import { blocking, hasCode, RETRY_MILLISECONDS } from './blocking.ts';
import { stopClock } from './clock.ts';
import { type EncodingChoice, encodingOfFile } from './encodings.ts';
import { EXACT, isSameFile } from './paths.ts';
import { withRawBytes } from './raw-names.ts';
import { aboutFile } from './report.ts';

const STDIN = 0;
const PIPE_BYTES = 1 << 16;
/** How every file that nerode saves begins. */
const SAVED_MAGIC = [0x89, 0x4e, 0x52, 0x44];

/** The name of an input in output and messages. */
export function displayName(path: string): string {
  return path === '-' ? '(standard input)' : path;
}

/** A file or standard input, read piece by piece. */
export class Input {
  readonly name: string;
  readonly descriptor: number;
  readonly stats: BigIntStats;
  /** The size of a regular file. Anything else may keep a read waiting. */
  readonly size: number | undefined;
  private owners = 1;

  constructor(path: string, descriptor: number = path === '-' ? STDIN : openSync(withRawBytes(path), 'r')) {
    this.name = displayName(path);
    this.descriptor = descriptor;
    this.stats = fstatSync(descriptor, EXACT);
    this.size = this.stats.isFile() ? Number(this.stats.size) : undefined;
    // Somebody is typing.
    if (this.isStandard && this.stats.isCharacterDevice()) stopClock();
  }

  /** Opens a file without blocking, so that signals are handled while a named pipe waits for its writer. */
  static async open(path: string): Promise<Input> {
    return new Input(path, path === '-' ? STDIN : await promisify(open)(withRawBytes(path), 'r'));
  }

  get isStandard(): boolean {
    return this.descriptor === STDIN;
  }

  /** Reads what is there into `buffer` from `at` on, and returns how much it was: 0 at the end. */
  read(buffer: Uint8Array, at: number = 0, position: number | null = null): number {
    return blocking(() => readSync(this.descriptor, buffer, at, buffer.length - at, position));
  }

  /** The same, but signals are handled meanwhile. */
  async readLater(buffer: Uint8Array): Promise<number> {
    // A regular file never keeps a read waiting, so a turn of the event loop will do, and is quicker than a thread.
    if (this.size !== undefined) return new Promise(setImmediate).then(() => this.read(buffer));
    for (;;) {
      try {
        return (await promisify(read)(this.descriptor, buffer, 0, buffer.length, null)).bytesRead;
      } catch (error) {
        if (!hasCode(error, 'EAGAIN')) throw error;
        await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
      }
    }
  }

  /** For a command that writes as it reads: it would read its own output, without end. */
  refuseIfOutput(output: BigIntStats): void {
    if (this.size !== undefined && isSameFile(this.stats, output))
      throw new ArgumentError('the input file is also the output');
  }

  /** Keeps the file open for one more `close`. */
  share(): this {
    this.owners++;
    return this;
  }

  close(): void {
    if (--this.owners === 0 && !this.isStandard) closeSync(this.descriptor);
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
  return aboutFile(displayName(path), () =>
    path === '-' ? readStandardInput() : readFileSync(withRawBytes(path)),
  );
}

/** After a byte-order mark, zeros are part of a text. */
export function looksBinary(bytes: Uint8Array): boolean {
  return bytes.includes(0) && markedEncoding(bytes) === undefined;
}

/** Refuses a compiled matcher or an index of which too little is left to tell which it was. */
export function refuseIfCut(bytes: Uint8Array): void {
  const start = bytes.subarray(0, SAVED_MAGIC.length);
  if (start.length > 0 && start.every((byte, i) => byte === SAVED_MAGIC[i]) && !containerKind(bytes))
    throw new FormatError('the saved file is damaged: it was cut short');
}

/** The text of a whole file. What is no text at all is called that, since no encoding would help. */
export function decodeFile(bytes: Uint8Array, encoding: EncodingChoice, name: string): string {
  refuseIfCut(bytes);
  if (containerKind(bytes)) throw new FormatError('this is a compiled matcher or an index, not text');
  try {
    if (Buffer.from(bytes.subarray(0, 4)).toString() !== 'PK\x03\x04')
      return decodeText(bytes, encodingOfFile(bytes, encoding, name));
  } catch (error) {
    if (!looksBinary(bytes)) throw error;
  }
  throw new FormatError('this is a binary file, not text: unpack it, or save it as plain text or CSV');
}

/** `encoding` is the value of `--encoding`. */
export function readText(path: string, encoding?: string): string {
  const bytes = readBytes(path);
  const name = displayName(path);
  return aboutFile(name, () => decodeFile(bytes, { fallback: encoding }, name));
}
