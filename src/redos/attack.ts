/** Attacks: families of texts that grow by repeating some of their parts. */
import { isVisible } from '../syntax/print-char-set.ts';
import { shortestPath } from './ambiguity/components.ts';
import type { Pump } from './ambiguity/pump.ts';
import type { LetterSet } from './model/letters.ts';
import type { PathAutomaton, PathState } from './model/path-automaton.ts';

/** The text `fixed[0]`, `pumps[0]` n times, `fixed[1]`, and so on. There is one more fixed part than pumps. */
export interface Attack {
  readonly fixed: readonly string[];
  readonly pumps: readonly string[];
}

export function textOf({ fixed, pumps }: Attack, n: number): string {
  return pumps.reduce((text, pump, i) => text + pump.repeat(n) + fixed[i + 1], fixed[0]);
}

export function lengthOf({ fixed, pumps }: Attack, n: number): number {
  return fixed.join('').length + n * pumps.join('').length;
}

/** The attack as JavaScript, in which every character can be seen. */
export function expressionOf({ fixed, pumps }: Attack, n: number | string): string {
  const terms = fixed.flatMap((text, i) => [
    ...(text === '' ? [] : [quote(text)]),
    ...(i < pumps.length ? [`${quote(pumps[i])}.repeat(${n})`] : []),
  ]);
  return terms.join(' + ');
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  "'": "\\'",
};

function quote(text: string): string {
  const escaped = Array.from(text, (char) => {
    const code = char.codePointAt(0)!;
    if (char in ESCAPES) return ESCAPES[char];
    if (char === ' ' || isVisible(code)) return char;
    return code > 0xffff ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;
  });
  return `'${escaped.join('')}'`;
}

/** Leads to each pump in turn, and ends so that all paths through them are explored. */
export function attackThrough(automaton: PathAutomaton, pumps: readonly Pump[]): Attack {
  const { letters } = automaton;
  const spell = (word: readonly LetterSet[]): string =>
    letters.spell(word.map((set) => letters.list(set)[0]));
  const fixed: string[] = [];
  let state = automaton.initial[0];
  const walkTo = (isGoal: (state: PathState) => boolean): string => {
    const path = shortestPath(state, isGoal);
    state = path.at(-1)?.to ?? state;
    return spell(path.map((edge) => edge.letters));
  };
  for (const { entry, exit } of pumps) {
    fixed.push(walkTo((next) => next === entry));
    state = exit;
  }
  fixed.push(walkTo((next) => next.behind === undefined) + letters.spell(automaton.ending(state)));
  return { fixed, pumps: pumps.map((pump) => spell(pump.word)) };
}

/** The shortest word of which `word` is a repetition. */
export function rootOf(word: string): string {
  return word.slice(0, (word + word).indexOf(word, 1));
}

/** A shorter way to write much the same texts. It may be a weaker attack, so it needs a check of its own. */
export function simplified(attack: Attack): Attack {
  const fixed = [attack.fixed[0]];
  const pumps: string[] = [];
  attack.pumps.forEach((word, i) => {
    let pump = rootOf(word);
    let [before, after] = [fixed.pop()!, attack.fixed[i + 1]];
    // In x(yx)(yx) the pump can move left, to give (xy)(xy)x.
    while (before !== '' && before.at(-1) === pump.at(-1) && before.charCodeAt(before.length - 1) < 0xd800) {
      [before, pump, after] = [before.slice(0, -1), pump.at(-1) + pump.slice(0, -1), pump.at(-1) + after];
    }
    while (after.startsWith(pump)) after = after.slice(pump.length);
    if (before !== '' || pumps.at(-1) !== pump) {
      fixed.push(before);
      pumps.push(pump);
    }
    fixed.push(after);
  });
  return { fixed, pumps };
}
