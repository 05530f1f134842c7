/**
 * The properties of strings, such as `\p{RGI_Emoji}`. The host's `RegExp` cannot list their members, but it
 * can confirm them. So every sequence of a shape that Unicode uses (up to version 17) is put to the host.
 */
import { propertySet } from '../core/unicode-properties.ts';

const JOINER = '\u200d';
const AS_EMOJI = '\ufe0f';
const TAG_OFFSET = 0xe0000;

const ADULTS = ['👨', '👩', '🧑'];
const CHILDREN = ['👦', '👧', '🧒'];
const GENDERS = ['♀\ufe0f', '♂\ufe0f'];
const FACING_RIGHT = '➡\ufe0f';
const BETWEEN_ADULTS = ['🤝', '🐰', '\u{1faef}', '❤\ufe0f', '❤\ufe0f\u200d💋'];
/** What starts a joined sequence and takes no skin tone. */
const THINGS = '🧞 🧟 🏳\ufe0f 🏴 🐕 🐈 🐻 🐦 😶 😮 😵 🙂 ❤\ufe0f 👁\ufe0f 🍋 🍄 ⛓\ufe0f';

function charsOf(property: string): string[] {
  return Array.from(propertySet(property, 0x1ffff), (char) => String.fromCodePoint(char));
}

/** Every way to take one string from each list, in order. */
function product(separator: string, ...lists: readonly string[][]): string[] {
  return lists.reduce((heads, tails) =>
    heads.flatMap((head) => tails.map((tail) => head + separator + tail)),
  );
}

function confirmed(property: string, candidates: readonly string[]): string[] {
  const member = new RegExp(`^\\p{${property}}$`, 'v');
  return [...new Set(candidates.filter((candidate) => member.test(candidate)))];
}

function joinedCandidates(): string[] {
  const joined = (...lists: string[][]): string[] => product(JOINER, ...lists);
  const tones = ['', AS_EMOJI, ...charsOf('Emoji_Modifier')];
  const toned = (bases: string[]): string[] => product('', bases, tones);
  const emoji = propertyStrings('Basic_Emoji');
  const people = toned(charsOf('Emoji_Modifier_Base'));
  const relatives = [...ADULTS, ...CHILDREN];

  const roles = confirmed('RGI_Emoji_ZWJ_Sequence', joined(ADULTS, emoji)).map(
    (pair) => pair.split(JOINER)[1],
  );
  const individuals = [...joined(toned(ADULTS), [...new Set(roles)]), ...joined(people, GENDERS)];
  return [
    individuals,
    joined([...individuals, ...people], [FACING_RIGHT]),
    joined(THINGS.split(' '), emoji),
    joined(toned(ADULTS), BETWEEN_ADULTS, toned(ADULTS)),
    joined(toned(['🫱']), toned(['🫲'])),
    joined(ADULTS, relatives, CHILDREN),
    joined(ADULTS, ADULTS, CHILDREN, CHILDREN),
  ].flat();
}

function subdivisionFlag(code: string): string {
  const tags = Array.from(`${code}\x7f`, (char) => TAG_OFFSET + char.charCodeAt(0));
  return `🏴${String.fromCodePoint(...tags)}`;
}

const CANDIDATES: Record<string, () => string[]> = {
  Basic_Emoji: () => product('', charsOf('Emoji'), ['', AS_EMOJI]),
  Emoji_Keycap_Sequence: () => product('', [...'#*0123456789'], ['\ufe0f\u20e3']),
  RGI_Emoji_Flag_Sequence: () => product('', charsOf('Regional_Indicator'), charsOf('Regional_Indicator')),
  RGI_Emoji_Modifier_Sequence: () => product('', charsOf('Emoji_Modifier_Base'), charsOf('Emoji_Modifier')),
  RGI_Emoji_Tag_Sequence: () => ['gbeng', 'gbsct', 'gbwls'].map(subdivisionFlag),
  RGI_Emoji_ZWJ_Sequence: joinedCandidates,
};

const known = new Map<string, string[]>();

/** The members of a property of strings. Throws `SyntaxError` if the host does not know it. */
export function propertyStrings(property: string): string[] {
  if (property === 'RGI_Emoji') return Object.keys(CANDIDATES).flatMap(propertyStrings);
  if (!known.has(property)) known.set(property, confirmed(property, CANDIDATES[property]()));
  return known.get(property)!;
}
