/** Seeded random patterns and texts. A few characters are used often, so that most patterns match something. */
import { affordableTexts } from './affordable.ts';

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** An integer from 0 up to `bound`, by xorshift. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  list<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

export const SEED: number = Number(process.env.NERODE_SEED ?? 1958);

const PLAIN = [...'aaabbc'];
/** Line breaks, astral characters, lone surrogates, and letters whose case is odd. */
const ODD = [...'AB1_ -\n\r\u2028kK\u212asS\u017fßẞσςΣiIİıéÉя😀𐐀𐐨', '\ud83d', '\ude00'];
const CLASSES = String.raw`. . [ab] [^a] [\s\S] [] [a-c] [^b\n] [A-Z] [\s\d] [^\W_] \w \W \d \D \s \S [\0-\uffff]`;
const UNICODE_CLASSES = String.raw`\p{L} \p{Lu} \P{Ll} [^\p{Lu}] \p{Script=Greek} [😀-😎] [^😀] \u{10400}`;
const SET_CLASSES = String.raw`[\w--b] [[a-c]&&[^b]] [\q{ab|abc|b}] [\q{ba|}a] [\q{ab|c}--\q{ab}] [^[a-c]--a]`;
const QUANTIFIERS = '* * + + ? ? {2} {0} {1} {0,2} {1,3} {2,} {3,5}'.split(' ');

export interface Sample {
  readonly source: string;
  readonly flags: string;
  readonly texts: readonly string[];
}

export interface SampleOptions {
  readonly longestText?: number;
  readonly lookarounds?: boolean;
  /** Use inline modifiers, which the oracle must know. */
  readonly modifiers?: boolean;
}

function randomFlags(random: Random): string {
  const simple = [...'dgimsy'].filter((flag) => random.chance(flag === 'y' ? 12 : 30));
  return [...simple, random.pick(['', '', 'u', 'v'])].sort().join('');
}

export function randomSample(random: Random, options: SampleOptions = {}): Sample {
  const { longestText = 10, lookarounds = true, modifiers = false } = options;
  const flags = randomFlags(random);
  const letters = random.chance(50) ? PLAIN : [...PLAIN, ...random.list(1, 5, () => random.pick(ODD))];
  // Node 20 does not fold the operands of set operations. The table of cases has those.
  const hasSets = flags.includes('v') && (modifiers || !flags.includes('i'));
  const classes = [CLASSES, /[uv]/.test(flags) && UNICODE_CLASSES, hasSets && SET_CLASSES]
    .filter((list) => list !== false)
    .flatMap((list) => list.split(' '));
  let names = 0;

  const word = (): string => random.list(0, 4, () => random.pick(letters)).join('');
  const opening = (): string => {
    if (modifiers && random.chance(30)) return `(?${random.pick(['i', '-i', 'm', 's', 'is-m', '-ms'])}:`;
    return random.chance(10) ? `(?<n${names++}>` : random.pick(['(', '(', '(?:']);
  };
  const atom = (depth: number): string => {
    if (depth > 0 && random.chance(45)) return `${opening()}${disjunction(depth - 1)})`;
    return random.chance(65) ? random.pick(letters) : random.pick(classes);
  };
  const term = (depth: number): string => {
    if (random.chance(8)) return random.pick(['^', '$', '\\b', '\\B']);
    if (lookarounds && depth > 0 && random.chance(12)) {
      return `(?${random.pick(['=', '!', '<=', '<!'])}${disjunction(depth - 1)})`;
    }
    return atom(depth) + (random.chance(40) ? random.pick(QUANTIFIERS) + (random.chance(30) ? '?' : '') : '');
  };
  const sequence = (depth: number): string =>
    random.list(random.chance(10) ? 0 : 1, 3, () => term(depth)).join('');
  const disjunction = (depth: number): string => {
    if (random.chance(3))
      return random.list(8, 12, () => word() + (random.chance(20) ? term(0) : '')).join('|');
    return random.list(1, random.chance(35) ? 3 : 1, () => sequence(depth)).join('|');
  };

  const source = disjunction(1 + random.below(3));
  const letter = (): string => random.pick(random.chance(95) ? letters : ODD);
  const texts = random.list(4, 4, () => random.list(0, longestText, letter).join(''));
  return { source, flags, texts: affordableTexts(source, flags, texts) };
}
