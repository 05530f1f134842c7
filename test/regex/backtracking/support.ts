/** What the tests of the backtracker and of the backtracking bound share. */
import { Backtracker } from '../../../src/regex/engines/backtrack/backtracker.ts';
import { resumeAfter } from '../../../src/regex/program/characters.ts';
import { parseWithBackreferences } from '../../../src/syntax/ecmascript.ts';

export function referenceOf(source, flags = '', maxSteps = Infinity, isStandard = true) {
  const pattern = parseWithBackreferences(source, flags);
  const matcher = new Backtracker(pattern, isStandard);
  const slots = new Int32Array(2 * pattern.groupCount + 2);
  const capture = (text, from = 0) =>
    matcher.search(text, from, flags.includes('y') ? from : text.length, slots, maxSteps)
      ? [...slots]
      : undefined;
  const all = (text) => {
    const matches = [];
    for (let at = 0, match; at <= text.length && (match = capture(text, at));) {
      matches.push(match);
      at = resumeAfter(text, match[0], match[1], pattern.unicode);
    }
    return matches;
  };
  const stepsOf = (run) => {
    matcher.steps = 0;
    run();
    return matcher.steps;
  };
  return { pattern, matcher, capture, all, stepsOf };
}

/** A pattern over few letters, with backreferences anywhere: before, inside and after their groups. */
export function randomPattern(random, atoms, backreferencePercent) {
  let groups = 0;
  const quantifier = () => random.pick('* * * + + + ? ? {2} {0} {0,2} {1,3} {2,} {0,70}'.split(' '));
  const term = (depth) => {
    if (random.chance(8)) return random.pick(['^', '$', '\\b', '\\B']);
    if (depth > 0 && random.chance(15)) return `(?${random.pick(['=', '!', '<=', '<!'])}${union(depth - 1)})`;
    let atom = random.chance(backreferencePercent) ? '\\#' : random.pick(atoms);
    if (depth > 0 && random.chance(45))
      atom = `${random.chance(60) && ++groups ? '(' : '(?:'}${union(depth - 1)})`;
    return random.chance(45) ? atom + quantifier() + (random.chance(25) ? '?' : '') : atom;
  };
  const sequence = (depth) => random.list(random.chance(8) ? 0 : 1, 3, () => term(depth)).join('');
  const union = (depth) => random.list(1, random.chance(35) ? 3 : 1, () => sequence(depth)).join('|');
  return union(1 + random.below(3)).replaceAll('\\#', () => (groups ? `\\${1 + random.below(groups)}` : 'a'));
}
