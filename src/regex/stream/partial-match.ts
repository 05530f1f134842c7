/** Partial matching: tells which parts of an unfinished text a pattern is not yet done with. */
import { widthOf } from '../../core/utf16.ts';
import { charBefore } from '../program/characters.ts';
import type { CompiledPattern } from '../program/compiled-pattern.ts';
import type { DfaWalker } from '../engines/dfa/walker.ts';
import type { PikeVm } from '../engines/pike/pike-vm.ts';
import { compile } from '../program/compile.ts';
import { CHAR, type Program, SPLIT } from '../program/program.ts';
import { type LookExtent, lookExtentOf } from './look-extent.ts';
import { lookCount } from '../analysis/shape.ts';
import { Sweeper } from '../meta/sweeper.ts';
import { withWaits } from './waiting.ts';

/** Its DFA mostly reads the last few characters of a chunk, and needs far less room than the search does. */
const CACHE_SHARE = 1 / 4;

/** Makes a backward program start from every place at which the forward one can wait for a character. */
function startingAtWaits(program: Program): Program {
  const [ops, args, nexts] = [[...program.ops], [...program.args], [...program.nexts]];
  let start = 0;
  program.ops.forEach((op, pc) => {
    if (op !== CHAR || program.sets[args[pc]].isEmpty) return;
    args.push(start);
    nexts.push(nexts[pc]);
    start = ops.push(SPLIT) - 1;
  });
  return { ...program, ops, args, nexts, start };
}

export class PartialMatcher {
  private readonly backward: DfaWalker;
  private readonly forward: PikeVm;
  private readonly behind: LookExtent;
  private readonly unicode: boolean;

  constructor({ expression, unicode, settings, budget }: CompiledPattern) {
    const waiting = withWaits(expression);
    const reversed = startingAtWaits(compile(waiting, { unicode, backward: true }));
    const { walker, lookarounds } = new Sweeper(
      reversed,
      lookCount(waiting),
      settings.maxCacheBytes * CACHE_SHARE,
      budget,
    );
    this.backward = walker;
    this.forward = lookarounds.vmFor(compile(waiting, { unicode }));
    this.behind = lookExtentOf(expression, true);
    this.unicode = unicode;
  }

  /** The starts of the attempts that have a path which waits at the end of `text`, descending. */
  openStarts(text: string): number[] {
    const starts: number[] = [];
    this.backward.sweep(text, true, (at) => starts.push(at));
    return starts;
  }

  /** Whether the match at an open `start` is preferred to all the waiting paths, and how much was read to tell. */
  judge(text: string, start: number): { isFinal: boolean; read: number } {
    return { isFinal: !this.forward.waits(text, start), read: this.forward.stoppedAt - start };
  }

  /** The first position that an attempt at or after `from` can look back to. */
  contextStart(text: string, from: number): number {
    const { chars, length } = this.behind;
    let at = from;
    for (let count = 0; at > 0; count++) {
      const char = charBefore(text, at, this.unicode);
      at -= widthOf(char);
      if (count === length || !chars.has(char)) break;
    }
    return at;
  }
}
