/** Keeps the backtracking oracle away from the texts on which it would take for ever. */
import { widthOf } from '../../../src/core/utf16.ts';
import { charAfter, charBefore } from '../../../src/regex/program/characters.ts';
import { parseEcmascript } from '../../../src/syntax/ecmascript.ts';
import type { Expression, Pattern } from '../../../src/syntax/expression.ts';

const MOST_STEPS = 20_000;

/** Walks every path that a backtracker could try, as if all assertions held. */
function isAffordable({ expression, unicode }: Pattern, text: string): boolean {
  let steps = 0;
  const walk = (node: Expression, at: number, backward: boolean, then: (at: number) => void): void => {
    if (++steps > MOST_STEPS) return;
    switch (node.kind) {
      case 'chars': {
        const char = (backward ? charBefore : charAfter)(text, at, unicode);
        if (node.set.has(char)) then(backward ? at - widthOf(char) : at + widthOf(char));
        return;
      }
      case 'concat': {
        const items = backward ? node.items.toReversed() : node.items;
        const rest = (i: number, from: number): void =>
          i === items.length ? then(from) : walk(items[i], from, backward, (to) => rest(i + 1, to));
        return rest(0, at);
      }
      case 'repeat': {
        const again = (count: number, from: number): void => {
          if (count >= node.min) then(from);
          if (count === node.max) return;
          walk(node.body, from, backward, (to) => (to !== from || count < node.min) && again(count + 1, to));
        };
        return again(0, at);
      }
      case 'union':
        return node.items.forEach((item) => walk(item, at, backward, then));
      case 'group':
        return walk(node.body, at, backward, then);
      case 'look':
        walk(node.body, at, node.behind, () => steps++);
        return then(at);
      default:
        return then(at);
    }
  };
  for (let at = 0; at <= text.length; at++) walk(expression, at, false, () => steps++);
  return steps <= MOST_STEPS;
}

/** Each text, halved until `RegExp` can search it quickly. */
export function affordableTexts(source: string, flags: string, texts: readonly string[]): string[] {
  const pattern = parseEcmascript(source, flags);
  return texts.map((text) => {
    while (text !== '' && !isAffordable(pattern, text)) text = text.slice(0, text.length >> 1);
    return text;
  });
}
