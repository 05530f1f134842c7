/** `RegExp` as the oracle, with the places where V8 departs from the standard steered around. */
import { setFlagsFromString } from 'node:v8';
import { splitsPair } from '../../../src/core/utf16.ts';

// V8 turns a pattern into machine code on its second use, and that code can miss a match which its interpreter
// finds: /((?=(a))(?:^a){0,2}a)*?\Da{1,3}/y on 'aaaaabab' from 4.
setFlagsFromString('--regexp-tier-up-ticks=1000000000');

export class Oracle {
  private readonly native: RegExp;
  private readonly sticky: boolean;
  private readonly unicode: boolean;

  constructor(source: string, flags: string) {
    this.native = new RegExp(source, `${flags.replace(/[dgy]/g, '')}dy`);
    this.sticky = flags.includes('y');
    this.unicode = /[uv]/.test(flags);
  }

  /** Where a character starts. V8's own search also tries empty matches inside a surrogate pair. */
  positions(text: string): number[] {
    const all = Array.from({ length: text.length + 1 }, (_, at) => at);
    return this.unicode ? all.filter((at) => !splitsPair(text, at)) : all;
  }

  /** The slots of the first match at or after `from`. */
  capture(text: string, from: number): number[] | undefined {
    for (let at = from; at <= (this.sticky ? from : text.length); at++) {
      if (this.unicode && splitsPair(text, at)) continue;
      this.native.lastIndex = at;
      const match = this.native.exec(text);
      if (match?.index === at) return match.indices!.flatMap((span) => span ?? [-1, -1]);
    }
    return undefined;
  }

  /** The slots of each successive match. */
  all(text: string, from: number = 0): number[][] {
    const matches: number[][] = [];
    for (let at = from, slots; at <= text.length && (slots = this.capture(text, at));) {
      matches.push(slots);
      at =
        slots[1] > slots[0] ? slots[1] : slots[1] + (this.unicode && splitsPair(text, slots[1] + 1) ? 2 : 1);
    }
    return matches;
  }
}
