/**
 * File names that are not UTF-8. Node turns their odd bytes into U+FFFD, and can then no longer open the file.
 * Here each such byte becomes a lone surrogate, U+DC80 to U+DCFF, as in Python, and goes back to the system as it was.
 */
import { isUtf8 } from 'node:buffer';
import { type Dirent, readdirSync, readFileSync, realpathSync } from 'node:fs';

const FIRST_STAND_IN = 0xdc00;
const STAND_INS = /([\udc80-\udcff])/u;
const LONGEST_CHARACTER = 4;

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = '';
  for (let at = 0, length; at < bytes.length; at += length) {
    for (length = 1; length <= LONGEST_CHARACTER && !isUtf8(bytes.subarray(at, at + length));) length++;
    if (length <= LONGEST_CHARACTER) name += bytes.toString('utf8', at, at + length);
    else [name, length] = [name + String.fromCharCode(FIRST_STAND_IN + bytes[at]), 1];
  }
  return name;
}

/** What to hand to the system, or to print, for a text that may hold such a name. */
export function withRawBytes(text: string): string | Buffer {
  if (text.isWellFormed()) return text;
  const pieces = text
    .split(STAND_INS)
    .map((piece, i) => (i % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - FIRST_STAND_IN)));
  return Buffer.concat(pieces);
}

export function realPath(path: string): string {
  return nameFromBytes(realpathSync.native(withRawBytes(path), 'buffer'));
}

/** The entries of a folder, with names that `withRawBytes` can open. */
export function listFolder(path: string): Dirent[] {
  const entries = readdirSync(withRawBytes(path), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\ufffd'))) return entries;
  return readdirSync(withRawBytes(path), { withFileTypes: true, encoding: 'buffer' as 'utf8' }).map((entry) =>
    Object.assign(entry, { name: nameFromBytes(Buffer.from(entry.name)) }),
  );
}

/** The command's arguments. Linux still has the bytes that Node has replaced. */
export function rawArguments(): string[] {
  const given = process.argv.slice(2);
  if (!given.some((argument) => argument.includes('\ufffd'))) return given;
  try {
    const raw = readFileSync('/proc/self/cmdline', 'latin1')
      .split('\0')
      .slice(-given.length - 1, -1)
      .map((argument) => Buffer.from(argument, 'latin1'));
    return given.map((argument, i) => (raw[i]?.toString() === argument ? nameFromBytes(raw[i]) : argument));
  } catch {
    return given;
  }
}
