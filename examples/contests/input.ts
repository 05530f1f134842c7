import { text } from 'node:stream/consumers';

/** The words of standard input, taken one at a time. */
export async function readInput(): Promise<{ hasMore(): boolean; next(): string }> {
  const words = (await text(process.stdin)).match(/\S+/g) ?? [];
  let at = 0;
  return {
    hasMore: () => at < words.length,
    next() {
      if (at === words.length) throw new Error('the input ends too soon');
      return words[at++];
    },
  };
}
