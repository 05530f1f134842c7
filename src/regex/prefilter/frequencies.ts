/** How common each low byte is, from a sample of the text itself. So no language or kind of data is assumed. */
import type { CharSet } from '../../core/char-set.ts';
import { lowBytesOf } from '../../scan/teddy/buckets.ts';

/** Many short samples, since a text may be made of parts that differ. */
const SAMPLE_COUNT = 256;
const SAMPLE_LENGTH = 16;
/** The guess counts as much as this many characters of real text. */
const GUESS_WEIGHT = 100;

/** Before any text is seen: mostly lower case and spaces, then the rest of ASCII. */
function guessedShare(byte: number): number {
  if (byte === 0x20) return 0.12;
  if (byte >= 0x61 && byte <= 0x7a) return 0.022;
  return byte > 0x20 && byte < 0x7f ? 0.004 : 0.0002;
}

export class Frequencies {
  readonly shares: Float32Array;
  private readonly known = new Map<CharSet, number>();

  constructor(text: string, from: number) {
    const counts = Float32Array.from({ length: 256 }, (_, byte) => GUESS_WEIGHT * guessedShare(byte));
    const stride = Math.max(SAMPLE_LENGTH, Math.ceil((text.length - from) / SAMPLE_COUNT));
    for (let start = from; start < text.length; start += stride) {
      const end = Math.min(start + SAMPLE_LENGTH, text.length);
      for (let at = start; at < end; at++) counts[text.charCodeAt(at) & 0xff]++;
    }
    const total = counts.reduce((sum, count) => sum + count);
    this.shares = counts.map((count) => count / total);
  }

  /** The share of units that have the low byte of one of `units`. */
  shareOf(units: CharSet): number {
    if (units.size === 1) return this.shares[units.min & 0xff];
    let share = this.known.get(units);
    if (share === undefined) {
      share = lowBytesOf(units).reduce((sum, isIn, byte) => sum + isIn * this.shares[byte], 0);
      this.known.set(units, (share = Math.min(1, share)));
    }
    return share;
  }
}
