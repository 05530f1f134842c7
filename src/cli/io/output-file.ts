/**
 * Where `-o` leads, and how a regular file is replaced: the new content goes to a temporary file beside it, which is
 * renamed once it is whole. So an error or a signal leaves the old file as it was.
 */
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { hasCode } from './blocking.ts';
import { EXACT, isSameFile } from './paths.ts';
import { nameFromBytes, realPath, withRawBytes } from './raw-names.ts';
import { describeError, warn } from './report.ts';
import { STDERR, STDOUT } from './terminal.ts';

export interface Destination {
  readonly descriptor: number;
  /** The file that is being replaced, if there is one. */
  readonly replaced?: BigIntStats | undefined;
  /** All has been written. */
  commit?(): void;
  /** Called last, also after a failure. */
  close?(): void;
}

/** The folders that list the open files of a process. On Linux, /dev/fd is a link to one under /proc. */
const DESCRIPTOR_FOLDER = /^(?:\/proc\/(\d+)(?:\/task\/\d+)?|\/dev)\/fd$/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const OWNER_ONLY = 0o600;
const PERMISSIONS = 0o7777;

/** Follows links to a name that is none, or that stands for an open file. That name need not exist. */
function followLinks(path: string): string {
  const folder = realPath(dirname(path));
  const name = join(folder, basename(path));
  if (DESCRIPTOR_FOLDER.test(folder)) return name;
  if (!lstatSync(withRawBytes(name), { throwIfNoEntry: false })?.isSymbolicLink()) return name;
  const link = nameFromBytes(readlinkSync(withRawBytes(name), 'buffer'));
  // `join` would cancel `..` against a folder that may itself be a link.
  return followLinks(isAbsolute(link) ? link : `${folder}/${link}`);
}

/**
 * Runs `cleanUp` before a signal ends the process, until the function that is returned is called. Node handles
 * signals only between tasks, so the caller must not wait for input synchronously in the meantime.
 */
function onFatalSignal(cleanUp: () => void): () => void {
  const stop = (): void => SIGNALS.forEach((signal) => process.off(signal, die));
  const die = (signal: NodeJS.Signals): void => {
    cleanUp();
    stop();
    process.kill(process.pid, signal);
  };
  SIGNALS.forEach((signal) => process.on(signal, die));
  // A signal that has already come is delivered within one whole turn of the event loop.
  return () => setImmediate(() => setImmediate(stop));
}

function keepOwner(descriptor: number, { uid, gid }: BigIntStats): void {
  const fresh = fstatSync(descriptor, EXACT);
  try {
    if (fresh.uid !== uid || fresh.gid !== gid) fchownSync(descriptor, Number(uid), Number(gid));
  } catch (cause) {
    throw new Error('its owner and group could not be kept, so it is not replaced: write to another file', {
      cause,
    });
  }
}

function replaceFile(path: string, target: string, replaced: BigIntStats | undefined): Destination {
  if (replaced) accessSync(withRawBytes(target), constants.W_OK);
  // Not derived from the target's name, which may be as long as a name can be.
  const temporary = withRawBytes(join(dirname(target), `.nerode-${Math.random().toString(36).slice(2)}.tmp`));
  const remove = (): void => rmSync(temporary, { force: true });
  const stopWatching = onFatalSignal(remove);
  let descriptor: number;
  try {
    descriptor = openSync(temporary, 'wx', replaced ? OWNER_ONLY : undefined);
  } catch (cause) {
    stopWatching();
    if (!replaced || !hasCode(cause, 'EACCES')) throw cause;
    throw new Error(describeError(cause, 'no temporary file can be made in its folder'), { cause });
  }
  const close = (): void => {
    closeSync(descriptor);
    remove();
    stopWatching();
  };
  const commit = (): void => {
    // Last, because both writing and a change of owner clear the setuid bit.
    if (replaced) fchmodSync(descriptor, Number(replaced.mode) & PERMISSIONS);
    fsyncSync(descriptor);
    renameSync(temporary, withRawBytes(target));
    if (replaced && replaced.nlink > 1)
      warn(`${path}: warning: its other hard links still have the old content`);
  };
  try {
    if (replaced) keepOwner(descriptor, replaced);
  } catch (error) {
    close();
    throw error;
  }
  return { descriptor, replaced, commit, close };
}

/** What is already open, or is no regular file, is written to and never renamed over. */
export function openDestination(path: string): Destination {
  // This also refuses a circle of links, and one that the system does not let this user follow.
  const existing = statSync(withRawBytes(path), { ...EXACT, throwIfNoEntry: false });
  const target = followLinks(path);
  const open = DESCRIPTOR_FOLDER.exec(dirname(target));
  if (existing && open && Number(open[1] ?? process.pid) === process.pid)
    return { descriptor: Number(basename(target)) };
  const standard = [STDOUT, STDERR].find(
    (descriptor) => existing?.isFile() && isSameFile(existing, fstatSync(descriptor, EXACT)),
  );
  if (standard !== undefined) return { descriptor: standard };
  if (!open && !path.endsWith('/') && (existing?.isFile() ?? true))
    return replaceFile(path, target, existing);
  const descriptor = openSync(withRawBytes(path), existing?.isFile() ? 'a' : constants.O_WRONLY);
  return { descriptor, close: () => closeSync(descriptor) };
}
