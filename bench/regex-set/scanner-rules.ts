/** Seeded rules in the styles of secret scanners, written for RE2, and source code with secrets to find. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { below, draw, pick } from './random.ts';

export interface Rule {
  readonly pattern: string;
  /** A line that it matches. */
  readonly leak: string;
}

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const HEX = '0123456789abcdef';
const END = String.raw`(?:['"\s;,]|\z)`;
/** Real vendors often have names that are common in code, and a rule's word is then found without a match. */
const COMMON_NAMES = ['discord', 'linear', 'stream', 'github', 'travis', 'square', 'render', 'sentry'];

function vendor(): string {
  if (below(12) === 0) return pick(COMMON_NAMES);
  return Array.from({ length: 3 + below(2) }, () => pick('bcdfghklmnprstvz') + pick('aeiou')).join('');
}

/** A name that holds one of some words, assigned a value of a fixed length. */
export function assignmentRule(words: readonly string[] = [vendor()]): Rule {
  const length = pick([20, 24, 32, 32, 40, 64]);
  const name = String.raw`[\w.-]{0,50}?(?:${words.join('|')})[ \w.-]{0,20}`;
  return {
    pattern: String.raw`(?i)${name}['"]?\s{0,2}(?:=|:=?|=>)['"\s]{0,4}([a-z0-9]{${length}})${END}`,
    leak: `const my_${words[0]}_id = "${draw(HEX, length)}";`,
  };
}

/** A token that starts with its vendor's mark. */
export function tokenRule(): Rule {
  const mark = draw(LOWER, 2 + below(4)) + pick('_-');
  const length = pick([24, 32, 36, 48]);
  const pattern = pick([
    `${mark}[0-9a-zA-Z]{${length}}`,
    String.raw`\b(${mark}(?i)[a-z0-9]{${length}})${END}`,
    String.raw`\b(?P<token>${mark}[[:alnum:]]{${length},}={0,2})`,
    String.raw`(?i)\b${mark}(?:live_|test_)?[\w-]{${length},200}`,
  ]);
  return { pattern, leak: `use('${mark}${draw(HEX, length)}');` };
}

/** Rules that trouble a prefilter: their words are common or missing, or their matches have no bound. */
function awkwardRules(): Rule[] {
  return [
    assignmentRule(['key', 'api', 'auth', 'token', 'secret', 'password']),
    { pattern: String.raw`\b[0-9a-f]{40}\b${END}`, leak: `'${draw(HEX, 40)}'` },
    { pattern: String.raw`\b\d{9,10}:[\w-]{35}\b`, leak: `123456789:${draw(LOWER, 35)}` },
    { pattern: 'AC[[:xdigit:]]{32}', leak: `AC${draw(HEX, 32)}` },
    { pattern: String.raw`\bey\w{15,}\.ey\w{15,}\.\w*`, leak: `ey${draw(LOWER, 20)}.ey${draw(LOWER, 20)}.` },
    {
      pattern: String.raw`-----BEGIN [A-Z ]*KEY-----(?s:.*?)-----END`,
      leak: '-----BEGIN KEY-----\n-----END',
    },
    { pattern: String.raw`(?i)\bhttps?://[^\s:@/]+:([^\s@/]{6,})@`, leak: 'https://me:sesame@localhost' },
    { pattern: String.raw`(?i)password\s*=\s*"([^"]{12,})"`, leak: `password = "${draw(LOWER, 14)}"` },
  ];
}

/** Two in five are assignments, as in public lists. */
export function mixedRules(count: number): Rule[] {
  const awkward = awkwardRules();
  const plain = Array.from({ length: count - awkward.length }, () =>
    below(5) < 2 ? assignmentRule() : tokenRule(),
  );
  return [...plain, ...awkward];
}

/** The project's dependencies, as files of `length` units in all. One in ten gets a secret. */
export function sourceFiles(length: number, rules: readonly Rule[]): string[] {
  const root = join(import.meta.dirname, '../../node_modules/');
  const files = new Set<string>();
  let total = 0;
  for (const entry of readdirSync(root, { recursive: true, withFileTypes: true })) {
    if (total >= length) break;
    if (!entry.isFile() || !/\.[cm]?[jt]s$/.test(entry.name)) continue;
    const text = readFileSync(join(entry.parentPath, entry.name), 'utf8');
    if (text.length > 1e6 || files.has(text)) continue;
    files.add(text);
    total += text.length;
  }
  return [...files].map((text) => {
    if (below(10) > 0) return text;
    const at = text.lastIndexOf('\n', below(text.length + 1)) + 1;
    return [text.slice(0, at), `${pick(rules).leak}\n`, text.slice(at)].join('');
  });
}
