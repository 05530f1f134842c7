import { BYTES } from '../layout.ts';
import { embeddedKernels, heap } from '../memory.ts';
import { BINARY } from '../regex.generated.ts';

/** The exports of kernels/regex. */
export interface RegexKernels {
  beginWindow(length: number): number;
  walk(row: number, map: number, start: number, end: number, base: number, keepsEnds: number): number;
  sift(
    shuffles: number,
    probes: number,
    sieve: number,
    width: number,
    end: number,
    base: number,
    most: number,
  ): number;
}

export const regexKernels: () => RegexKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY);

/** Copies the low byte of each unit of `text[start, end)` to BYTES. */
export function loadLowBytes(text: string, start: number, end: number): void {
  const { buffer, u8 } = heap();
  if (buffer !== undefined) buffer.write(text.slice(start, end), BYTES, 'latin1');
  else for (let at = start; at < end; at++) u8[BYTES + at - start] = text.charCodeAt(at);
}
