import fc from 'fast-check';
import { Dfa } from '../../../src/automata/index.ts';

/** DFAs over {a, b}, often with missing edges and with unreachable, dead and equivalent states. */
export function partialDfas(maxStates = 7) {
  return fc.integer({ min: 1, max: maxStates }).chain((count) => {
    const target = fc.option(fc.nat(count - 1), { freq: 6 });
    const row = fc.record({ a: target, b: target, accepts: fc.boolean() });
    return fc
      .tuple(fc.array(row, { minLength: count, maxLength: count }), fc.nat(count - 1))
      .map(([rows, start]) => {
        const states = [...rows.keys()];
        const edges = states.flatMap((from) => ['a', 'b'].map((char) => [from, char, rows[from][char]]));
        return Dfa.from({
          alphabet: 'ab',
          states,
          start,
          accept: states.filter((state) => rows[state].accepts),
          transitions: edges.filter(([, , to]) => to !== null),
        });
      });
  });
}
