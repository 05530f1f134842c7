/** Brings a stretch of text into the scratch area as UTF-16, the one form that scans read. */
import { substringOf, unitAt } from '../core/string-access.ts';
import { decodeUtf8 } from '../core/utf8.ts';
import { BYTES, UNITS } from './layout.ts';
import { embeddedKernels, heap } from './memory.ts';
import { BINARY } from './text.generated.ts';

interface TextKernels {
  decodeUtf8(length: number): number;
  swapForms(start: number, end: number): number;
  nextHighSurrogate(start: number, length: number): number;
}

export const textKernels: () => TextKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY);

/** Below this length, a call into the host costs more than a loop. */
const SHORT = 48;

/** Copies `text[start, end)` to `heap().units`, and returns the number of units. */
export function loadString(text: string, start: number, end: number): number {
  const { buffer, units } = heap();
  if (buffer !== undefined && end - start >= SHORT)
    buffer.write(substringOf(text, start, end), UNITS, 'utf16le');
  else copyString(text, start, end, units);
  return end - start;
}

/** Browsers have no quick copy of a string, so this loop is most of a search there. Unrolled, it is twice as fast. */
function copyString(text: string, start: number, end: number, units: Uint16Array): void {
  let at = start;
  for (let to = 0; at + 4 <= end; at += 4, to += 4) {
    units[to] = unitAt(text, at);
    units[to + 1] = unitAt(text, at + 1);
    units[to + 2] = unitAt(text, at + 2);
    units[to + 3] = unitAt(text, at + 3);
  }
  for (; at < end; at++) units[at - start] = unitAt(text, at);
}

/** Copies the low byte of each unit of `text[start, end)` to BYTES. */
export function loadLowBytes(text: string, start: number, end: number): void {
  const { buffer, u8 } = heap();
  if (buffer !== undefined) buffer.write(text.slice(start, end), BYTES, 'latin1');
  else for (let at = start; at < end; at++) u8[BYTES + at - start] = text.charCodeAt(at);
}

/** `bytes` must not be empty. */
export function copyBytes(bytes: Uint8Array, address: number): void {
  const { buffer, u8 } = heap();
  // From memory that threads share, `set` copies word by word, at a tenth of the speed.
  if (buffer === undefined) u8.set(bytes, address);
  else buffer.fill(bytes, address, address + bytes.length);
}

/** Decodes `bytes[start, end)` to `heap().units` and `heap().offsets`, and returns the number of units. */
export function loadUtf8(bytes: Uint8Array, start: number, end: number): number {
  const { units, offsets } = heap();
  const kernels = end - start >= SHORT ? textKernels() : undefined;
  if (kernels === undefined) return decodeUtf8(bytes, start, end, units, offsets);
  copyBytes(bytes.subarray(start, end), BYTES);
  return kernels.decodeUtf8(end - start);
}
