/** Each library behind one interface, through the quickest calls that it offers. */
import { AhoCorasick as Monyone } from '@monyone/aho-corasick';
import { AhoCorasick as MonyoneFast } from '@monyone/aho-corasick/fast';
import Modern from 'modern-ahocorasick';
import ModernFast from 'modern-ahocorasick/fast';
import { Keywords } from 'nerode/keywords';
import { createRequire } from 'node:module';

export interface Sample {
  readonly text: string;
  readonly lines: readonly string[];
}

/** Each query returns a number of hits or of lines, which the benchmark checks. */
export interface Contender {
  count(sample: Sample): number;
  findAll(sample: Sample): number;
  test(line: string): boolean;
}

export type Build = (words: string[]) => Contender;

const Classic = createRequire(import.meta.url)('ahocorasick') as new (words: string[]) => {
  search(text: string): [number, string[]][];
};

function sum<T>(items: readonly T[], amount: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += amount(item);
  return total;
}

function monyone(matcher: Monyone | MonyoneFast): Contender {
  const findAll = ({ text }: Sample): number => matcher.matchInText(text).length;
  return { count: findAll, findAll, test: (line) => matcher.hasKeywordInText(line) };
}

/** It segments graphemes, which on Node 20 takes minutes on a long string, so it gets one line at a time. */
function modern(matcher: Modern | ModernFast): Contender {
  return {
    count: ({ lines }) => sum(lines, (line) => matcher.count(line)),
    findAll: ({ lines }) => sum(lines, (line) => matcher.search(line).length),
    test: (line) => matcher.match(line),
  };
}

export const nerode: Build = (words) => {
  const matcher = new Keywords(words);
  return {
    count: ({ text }) => matcher.count(text),
    findAll: ({ text }) => matcher.findAll(text).length,
    test: (line) => matcher.test(line),
  };
};

export const PEERS: Record<string, Build> = {
  ahocorasick: (words) => {
    const matcher = new Classic(words);
    const findAll = ({ text }: Sample): number => sum(matcher.search(text), ([, hits]) => hits.length);
    return { count: findAll, findAll, test: (line) => matcher.search(line).length > 0 };
  },
  monyone: (words) => monyone(new Monyone(words)),
  'monyone/fast': (words) => monyone(new MonyoneFast(words)),
  modern: (words) => modern(new Modern(words)),
  'modern/fast': (words) => modern(new ModernFast(words)),
};
