import { isDeepStrictEqual } from 'node:util';
import { Regex } from '../../../src/regex/index.ts';
import { Oracle } from './oracle.ts';
import type { Random, Sample } from './random.ts';

const TEMPLATE_PARTS = "$ $$ $& $` $' $0 $1 $2 $01 $00 $10 $3x $<n0> $<n1 $<no> $< > x 1".split(' ');

/** Throws if any method of `Regex` differs from that of `RegExp`, in its result or in the `lastIndex` that it leaves. */
export function compareInterface(
  { source, flags, texts }: Sample,
  random: Random,
  Class: typeof Regex,
): void {
  const ours = new Class(source, flags);
  const oracle = new Oracle(source, flags);
  const native = new RegExp(source, flags);

  for (const text of texts) {
    const positions = oracle.positions(text);
    // Under `v`, Node 20 steps past an empty match by half a pair, and so never ends.
    const hasPairs = positions.length <= text.length;
    if ((hasPairs && flags.includes('v')) || matchesInsidePair(source, flags, text)) continue;
    const template = random.list(0, 4, () => random.pick(TEMPLATE_PARTS)).join('');
    const limit = random.pick([undefined, 0, 1, 2, 3]);
    const calls: Record<string, (regex: RegExp) => unknown> = {
      exec: (regex) => [regex.exec(text), regex.lastIndex, regex.exec(text)],
      test: (regex) => [regex.test(text), regex.lastIndex, regex.test(text)],
      match: (regex) => text.match(regex),
      matchAll: (regex) => [...regex[Symbol.matchAll](text)],
      search: (regex) => text.search(regex),
      split: (regex) => text.split(regex, limit),
      template: (regex) => text.replace(regex, template),
      // Node 20 can hand a callback '' for a group that took no part, so the two are not told apart here.
      callback: (regex) => text.replace(regex, (...args) => JSON.stringify(args, (_, arg) => arg ?? '')),
      count: (regex) =>
        regex.global && (regex instanceof Regex ? regex.count(text) : [...text.matchAll(regex)].length),
    };
    for (const [name, call] of Object.entries(calls)) {
      const lastIndex = random.chance(50) ? 0 : random.pick([...positions, text.length + 1]);
      const [actual, expected] = [ours, native].map((regex) => {
        regex.lastIndex = lastIndex;
        return [call(regex), regex.lastIndex];
      });
      if (isDeepStrictEqual(actual, expected)) continue;
      const subject = JSON.stringify({ source, flags, text, lastIndex, template, limit, actual, expected });
      throw new Error(`${name} differs: ${subject}`);
    }
  }
}

/** Whether V8 reports an empty match inside a surrogate pair, which the standard never does. */
function matchesInsidePair(source: string, flags: string, text: string): boolean {
  const free = flags.replace(/[gy]/g, '');
  const oracle = new Oracle(source, free);
  const searcher = new RegExp(source, `${free}g`);
  const attempter = new RegExp(source, `${free}y`);
  const positions = oracle.positions(text);
  const indexFrom = (regex: RegExp, lastIndex: number): number | undefined =>
    Object.assign(regex, { lastIndex }).exec(text)?.index;
  return positions.some(
    (at) =>
      indexFrom(searcher, at) !== oracle.capture(text, at)?.[0] ||
      (at < text.length && !positions.includes(at + 1) && indexFrom(attempter, at + 1) === at + 1),
  );
}
