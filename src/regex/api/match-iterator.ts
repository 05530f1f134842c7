/** What `matchAll` returns. Like the iterator of `RegExp`, and unlike a generator, it goes on after a `break`. */
import type { Searcher } from '../meta/searcher.ts';
import { MatchCursor } from './match-cursor.ts';

/** A base class whose instances have the iterator helpers of the runtime. */
function createBase(): new () => IteratorObject<RegExpExecArray, undefined> {
  function IteratorBase(): void {}
  IteratorBase.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return IteratorBase as never;
}

export const IteratorBase: ReturnType<typeof createBase> = /* @__PURE__ */ createBase();

export class MatchIterator extends IteratorBase {
  readonly #searcher: Searcher;
  #cursor: MatchCursor | undefined;
  readonly #isGlobal: boolean;

  /** Each `next` is a call of its own to `searcher`, which nothing else may use. */
  constructor(searcher: Searcher, text: string, from: number, isGlobal: boolean) {
    super();
    this.#searcher = searcher;
    this.#cursor = new MatchCursor(searcher, text, from, true);
    this.#isGlobal = isGlobal;
  }

  override next(): IteratorResult<RegExpExecArray, undefined> {
    const cursor = this.#cursor;
    this.#searcher.begin();
    const match = cursor?.advance() ? cursor.match : null;
    if (match === null || !this.#isGlobal) this.#cursor = undefined;
    return match === null ? { value: undefined, done: true } : { value: match, done: false };
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return 'RegExp String Iterator';
  }
}
