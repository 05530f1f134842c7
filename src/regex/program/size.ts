/** Bounds the size of a program from its tree, so that a huge one is refused before any of it is built. */
import type { Backreference, FullExpression, Repeat } from '../../syntax/expression.ts';

/** No string is this long, so a larger bound on a repeat is no bound. */
const ENDLESS = 2 ** 31 - 1;

export function isUnbounded({ max }: Repeat<Backreference>): boolean {
  return max >= ENDLESS;
}

interface Measure {
  readonly size: number;
  /** The instructions on paths that get through without reading, or 0 if there is no such path. */
  readonly idle: number;
}

const ONE_CHAR: Measure = { size: 1, idle: 0 };
const ONE_TEST: Measure = { size: 1, idle: 1 };

function measureRepeat(repeat: Repeat<Backreference>): Measure {
  const body = measure(repeat.body);
  const optional = isUnbounded(repeat) ? 1 : repeat.max - repeat.min;
  const copies = Math.max(1, isUnbounded(repeat) ? repeat.min : repeat.max);
  // Each copy may clear its groups. Each optional one has a split, and a second version of its idle paths.
  const clear = repeat.body.kind === 'chars' ? 0 : 1;
  const idle = body.idle === 0 ? 0 : body.idle + clear;
  return {
    size: copies * (body.size + clear) + optional * (1 + idle),
    idle: repeat.min > 0 && idle === 0 ? 0 : repeat.min * idle + 1,
  };
}

function measure(expression: FullExpression): Measure {
  switch (expression.kind) {
    case 'chars':
      return ONE_CHAR;
    case 'anchor':
    case 'boundary':
    case 'backreference':
      return ONE_TEST;
    case 'look':
      return { size: measure(expression.body).size + 2, idle: 2 };
    case 'group': {
      const { size, idle } = measure(expression.body);
      return { size: size + 2, idle: idle === 0 ? 0 : idle + 2 };
    }
    case 'repeat':
      return measureRepeat(expression);
    case 'concat':
    case 'union': {
      const { kind, items } = expression;
      let size = 0;
      let idle = 0;
      let idleItems = 0;
      for (const item of items) {
        const inner = measure(item);
        size += inner.size;
        idle += inner.idle;
        if (inner.idle > 0) idleItems++;
      }
      if (kind === 'union') return { size: size + items.length, idle: idle === 0 ? 0 : idle + items.length };
      return items.length === 0 ? ONE_TEST : { size, idle: idleItems === items.length ? idle : 0 };
    }
  }
}

/** At least the number of instructions that `expression` compiles to, its lookarounds included. */
export function programSize(expression: FullExpression): number {
  const { size } = measure(expression);
  // Counts too large for a double give `Infinity`, and then `Infinity * 0`.
  return Number.isNaN(size) ? Infinity : size;
}
