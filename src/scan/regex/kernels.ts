/** The lazy DFA's WebAssembly kernels, as JavaScript calls them. */
import { embeddedKernels } from '../memory.ts';
import { BINARY } from '../regex.generated.ts';

/** The exports of kernels/regex. */
export interface RegexKernels {
  beginWindow(length: number): number;
  walk(row: number, map: number, start: number, end: number, base: number, keepsEnds: number): number;
}

export const regexKernels: () => RegexKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY);
