import { Block } from '../../scan/arena.ts';
import { EVENTS, RESULTS, WINDOW_LENGTH } from '../../scan/layout.ts';
import { heap } from '../../scan/memory.ts';
import { loadLowBytes, type RegexKernels } from '../../scan/regex/kernels.ts';
import { SIFTED_TO } from '../../scan/regex/layout.ts';
import { WindowFinder } from './finder.ts';
import type { Frequencies } from './frequencies.ts';
import { LONGEST_NEEDLE } from '../analysis/literals.ts';
import { chooseProbes, type Probing, sieveImage } from './probes.ts';
import type { Sieve } from './sieve.ts';

/** Bounds the list of places, and what is found in vain if the filter is then suspended. */
const MOST_PLACES = 128;

/** Runs a sieve on the SIMD kernel. */
export class SimdFinder extends WindowFinder {
  readonly name: string = 'SIMD';
  readonly cost: number;
  readonly startCost: number = 90;
  private readonly kernels: RegexKernels;
  private readonly sieve: Sieve;
  private readonly probing: Probing;
  private readonly block = new Block();

  constructor(kernels: RegexKernels, sieve: Sieve, frequencies: Frequencies, firstWindow: number) {
    super(firstWindow, WINDOW_LENGTH - LONGEST_NEEDLE);
    this.kernels = kernels;
    this.sieve = sieve;
    this.probing = chooseProbes(sieve, frequencies);
    this.cost = this.probing.cost;
  }

  protected examine(text: string, start: number, end: number): number {
    const { sieve, block, places } = this;
    if (!block.isPlaced && !this.place()) {
      // Without memory nothing can be ruled out, and the filter soon gets itself suspended.
      places[this.count++] = start;
      return start + 1;
    }
    loadLowBytes(text, start, Math.min(text.length, end + sieve.width));
    const { shuffles, probes } = this.probing;
    this.count = this.kernels.sift(
      Number(shuffles),
      probes.length,
      block.address,
      sieve.width,
      end - start,
      start,
      MOST_PLACES,
    );
    const { i32 } = heap();
    for (let i = 0; i < this.count; i++) places[i] = i32[EVENTS / 4 + i];
    return i32[RESULTS / 4 + SIFTED_TO];
  }

  private place(): boolean {
    const image = sieveImage(this.sieve, this.probing);
    if (!this.block.place(image.length)) return false;
    heap().u8.set(image, this.block.address);
    return true;
  }
}
