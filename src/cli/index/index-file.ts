/** Opens a saved index, and tells one from a text. */
import { statSync } from 'node:fs';
import { containerKind, INDEX_FORMAT } from '../../internal.ts';
import { SuffixAutomaton } from '../../substrings/index.ts';
import { displayName, Input, readBytes, refuseIfCut } from '../io/input.ts';
import { withRawBytes } from '../io/raw-names.ts';
import { aboutFile } from '../io/report.ts';

const HEAD_BYTES = 64;
/** An index may pass the 2 GB that Node reads at once. */
const PIECE_BYTES = 1 << 30;

/** The size of a regular file. Anything else, or nothing, has none. */
export function fileSize(path: string): number {
  const stats =
    path === '-' ? undefined : aboutFile(path, () => statSync(withRawBytes(path), { throwIfNoEntry: false }));
  return stats?.isFile() ? stats.size : 0;
}

export function readStart(path: string, length: number): Uint8Array {
  return aboutFile(path, () => {
    const input = new Input(path);
    try {
      const bytes = new Uint8Array(length);
      for (let at = 0, read = 1; at < length && read > 0; at += read)
        read = input.read(bytes.subarray(at, at + PIECE_BYTES));
      return bytes;
    } finally {
      input.close();
    }
  });
}

export function isIndexFile(path: string): boolean {
  return fileSize(path) > 0 && containerKind(readStart(path, HEAD_BYTES)) === INDEX_FORMAT.kind;
}

export function openIndex(path: string, maxLength?: number): { index: SuffixAutomaton; size: number } {
  const size = fileSize(path);
  const bytes = size > PIECE_BYTES ? readStart(path, size) : readBytes(path);
  const index = aboutFile(displayName(path), () => {
    refuseIfCut(bytes);
    return SuffixAutomaton.fromBytes(bytes, { maxLength, copy: false });
  });
  return { index, size: bytes.length };
}

/** An index that a program saved may have no names. */
export function nameOf(index: SuffixAutomaton, document: number): string {
  return index.documentName(document) ?? `(document ${document})`;
}
