/**
 * `one-process.ts LIBRARY CALL FORM WORDS TEXT` builds a matcher and searches a text with it, as a program that
 * has just started would. It prints the number of hits, and the milliseconds of a first and a second pass.
 */
import { readFileSync } from 'node:fs';
import { timeOnce } from '../support/measure.ts';

const [library, call, form, wordsPath, textPath] = process.argv.slice(2);
const words = readFileSync(wordsPath, 'utf8').split('\n').filter(Boolean);

async function buildSearch(): Promise<() => number> {
  if (library === 'monyone/fast') {
    const matcher = new (await import('@monyone/aho-corasick/fast')).AhoCorasick(words);
    const text = readFileSync(textPath, 'utf8');
    return () => matcher.matchInText(text).length;
  }
  const matcher = new (await import('nerode/keywords')).Keywords(words);
  const text = form === 'bytes' ? readFileSync(textPath) : readFileSync(textPath, 'utf8');
  return call === 'count' ? () => matcher.count(text) : () => matcher.findAll(text).length;
}

const search = await buildSearch();
const passes = [timeOnce(search), timeOnce(search)];
console.log(passes[0].result, ...passes.map(({ milliseconds }) => milliseconds));
