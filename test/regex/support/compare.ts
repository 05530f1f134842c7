import { CompiledPattern } from '../../../src/regex/program/compiled-pattern.ts';
import type { Searcher } from '../../../src/regex/meta/searcher.ts';
import { settingsOf } from '../../../src/regex/options.ts';
import { ENGINES } from './engines.ts';
import { Oracle } from './oracle.ts';
import type { Sample } from './random.ts';

/** On longer texts, searches start from this many positions only. */
const MOST_STARTS = 12;

export function compiled(source: string, flags: string): CompiledPattern {
  return new CompiledPattern(source, flags, settingsOf(undefined));
}

export function enginesFor(pattern: CompiledPattern): [string, Searcher][] {
  return Object.entries(ENGINES).map(([name, create]) => [name, create(pattern)]);
}

/** The slots of the engine's match, with both slots of an unused group as -1. */
export function captured(engine: Searcher, text: string, from: number): number[] | undefined {
  return engine.exec(text, from)?.indices!.flatMap((span) => span ?? [-1, -1]);
}

/** Throws if any call of any engine differs from `RegExp` on the sample. */
export function compareEngines({ source, flags, texts }: Sample): void {
  const pattern = compiled(source, flags);
  const engines = enginesFor(pattern);
  const oracle = new Oracle(source, flags);

  for (const text of texts) {
    const check = (
      call: string,
      from: number,
      expected: unknown,
      run: (engine: Searcher) => unknown,
    ): void => {
      for (const [name, engine] of engines) {
        const actual = run(engine);
        if (String(actual) === String(expected)) continue;
        const subject = JSON.stringify({ source, flags, text, from });
        throw new Error(`${name}.${call} gives ${actual}, not ${expected}, on ${subject}`);
      }
    };
    const positions = oracle.positions(text);
    const stride = Math.ceil(positions.length / MOST_STARTS);
    for (const from of positions.filter((_, i) => i % stride === 0)) {
      const match = oracle.capture(text, from);
      check('test', from, match !== undefined, (engine) => engine.test(text, from));
      check('findEnd', from, match?.[1] ?? -1, (engine) => engine.findEnd(text, from));
      check('capture', from, match, (engine) => captured(engine, text, from));
    }
    for (const from of positions.slice(0, 2)) {
      const spans = oracle.all(text, from).flatMap((match) => match.slice(0, 2));
      check('count', from, spans.length / 2, (engine) => engine.count(text, from));
      for (const room of [4, spans.length + 2]) {
        const found = new Int32Array(room);
        check('findMany', from, spans.slice(0, room), (engine) =>
          found.subarray(0, 2 * engine.findMany(text, from, found)),
        );
        check('findEnds', from, spans.filter((_, i) => i % 2 === 1).slice(0, room), (engine) =>
          found.subarray(0, engine.findEnds(text, from, found)),
        );
      }
    }
  }
}
