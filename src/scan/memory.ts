/**
 * The one WebAssembly memory that all kernels work in. Each memory reserves gigabytes of address space and
 * never shrinks, so there is not one per matcher. Where WebAssembly is missing, a plain buffer stands in.
 */
import { EVENTS, OFFSETS, SCRATCH_END, UNITS, WINDOW_LENGTH } from './layout.ts';

const PAGE_BYTES = 0x10000;

/** Views of the memory. Growth replaces them, so fetch them anew after placing a table. */
export class Heap {
  readonly u8: Uint8Array;
  readonly u16: Uint16Array;
  readonly i32: Int32Array;
  readonly units: Uint16Array;
  readonly offsets: Uint16Array;
  readonly events: Int32Array;
  /** Node's view, whose `write` copies a string at the speed of memory. */
  readonly buffer: Buffer | undefined;

  constructor(buffer: ArrayBuffer) {
    this.u8 = new Uint8Array(buffer);
    this.u16 = new Uint16Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.units = new Uint16Array(buffer, UNITS, WINDOW_LENGTH);
    this.offsets = new Uint16Array(buffer, OFFSETS, WINDOW_LENGTH + 1);
    this.events = new Int32Array(buffer, EVENTS, 2 * (WINDOW_LENGTH + 1));
    this.buffer = globalThis.Buffer?.from(buffer);
  }
}

let memory: WebAssembly.Memory | undefined;
let views: Heap | undefined;

export function heap(): Heap {
  if (views === undefined) {
    try {
      memory = new WebAssembly.Memory({ initial: SCRATCH_END / PAGE_BYTES });
    } catch {
      // No WebAssembly, or no address space for it: every caller has a plain path.
    }
    views = new Heap(memory?.buffer ?? new ArrayBuffer(SCRATCH_END));
  }
  return views;
}

/** Makes the addresses below `end` valid, and says whether the host allowed it. */
export function growHeap(end: number): boolean {
  const missing = end - heap().u8.length;
  if (missing <= 0) return true;
  if (memory === undefined) return false;
  try {
    memory.grow(Math.ceil(missing / PAGE_BYTES));
  } catch {
    return false;
  }
  views = new Heap(memory.buffer);
  return true;
}

/**
 * The exports of a module that imports the shared memory as `env.memory`, or `undefined` where WebAssembly or
 * its SIMD instructions are missing or forbidden.
 */
export function instantiate<Exports>(
  binary: Uint8Array<ArrayBuffer>,
  imports: WebAssembly.ModuleImports = {},
): Exports | undefined {
  heap();
  if (memory === undefined) return undefined;
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { ...imports, memory } })
      .exports as Exports;
  } catch {
    return undefined;
  }
}

function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  return (
    globalThis.Buffer?.from(hex, 'hex') ?? Uint8Array.from(hex.match(/../g)!, (byte) => parseInt(byte, 16))
  );
}

/** A getter for an embedded module, which is compiled when it is first asked for. */
export function embeddedKernels<Exports>(
  hex: string,
  imports?: WebAssembly.ModuleImports,
): () => Exports | undefined {
  let isTried = false;
  let exports: Exports | undefined;
  return () => {
    if (!isTried) {
      isTried = true;
      exports = instantiate<Exports>(fromHex(hex), imports);
    }
    return exports;
  };
}
