/** Makes the bundled copy of the regex parser smaller, since it is the largest part of `nerode/regex`. */
import type { Rolldown } from 'tsdown';

const TABLE_LOOKUP = /(function isLargeId(Start|Continue)\(cp\) \{)[^}]+/g;
const PRIVATE_MEMBER = /\b(?:(?:consume|eat)[A-Z]|_[a-z])\w+/g;

/** The runtime says which characters a group's name may have, so the parser's own tables of them drop out. */
function withoutNameTables(code: string): string {
  if (code.match(TABLE_LOOKUP)?.length !== 2) throw new Error('regexpp no longer reads names as expected');
  return code.replace(
    TABLE_LOOKUP,
    String.raw`$1 return RegExp('\\p{ID_$2}', 'u').test(String.fromCodePoint(cp));`,
  );
}

/** A user's minifier cannot know that these members are private. */
function withShortMembers(code: string): string {
  const names = [...new Set(code.match(PRIVATE_MEMBER))];
  return code.replace(PRIVATE_MEMBER, (name) => `_${names.indexOf(name)}`);
}

export const withSlimParser: Rolldown.Plugin = {
  name: 'with-slim-parser',
  transform: (code, id) =>
    /regexpp[\\/]index\.m?js$/.test(id) ? withShortMembers(withoutNameTables(code)) : undefined,
};
