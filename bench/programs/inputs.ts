/** What each job works on in one round. No round repeats another: records are seeded, and files are real ones. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGES = fileURLToPath(new URL('../../node_modules', import.meta.url));

let seed = 1;
const below = (bound: number): number => (seed = (seed * 48271) % 2147483647) % bound;
const pick = (choices: string): string => choices.split(' ')[below(choices.split(' ').length)];
const list = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);
const chars = (length: number, from: string): string => list(length, () => from[below(from.length)]).join('');
const word = (): string => chars(3 + below(7), 'aabcdeeefghiiklmnnooprrssttuvwy');
const hex = (length: number): string => chars(length, '0123456789abcdef');
const padded = (value: number): string => String(value).padStart(2, '0');
const version = (): string =>
  `${below(12)}.${below(30)}.${below(20)}${below(6) ? '' : `-${pick('alpha beta rc')}.${below(9)}`}`;
const host = (): string => `${below(2) ? 'www.' : ''}${word()}.${pick('com org net io co.uk')}`;

export type UserRecord = ReturnType<typeof record>;

/** One field in twenty is damaged. */
function record(): Record<
  'id' | 'email' | 'url' | 'host' | 'ip' | 'ipv6' | 'time' | 'user' | 'phone' | 'color',
  string
> {
  const fields = {
    id: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
    email: `${word()}.${word()}@${host()}`,
    url: `https://${host()}/${list(below(4), word).join('/')}${below(2) ? `?${word()}=${below(999)}` : ''}`,
    host: host(),
    ip: list(4, () => below(256)).join('.'),
    ipv6: `2001:db8:${hex(4)}::${hex(4)}:${hex(2)}`,
    time: `${1990 + below(35)}-${padded(1 + below(12))}-${padded(1 + below(28))}T${padded(below(24))}:${padded(below(60))}:00Z`,
    user: `${word()}_${below(99)}`,
    phone: `+1${200 + below(800)}555${1000 + below(9000)}`,
    color: `#${hex(6)}`,
  };
  for (const name of Object.keys(fields) as (keyof typeof fields)[])
    if (below(20) === 0) fields[name] = `${fields[name].slice(0, 5)} ${fields[name].slice(6)}`;
  return fields;
}

function range(): string {
  const simple = (): string => `${pick('^ ^ ~ >= < =')}${version()}`;
  return [
    simple,
    simple,
    () => `${below(12)}.x`,
    () => `${simple()} || ${simple()}`,
    () => `${version()} - ${version()}`,
  ][below(5)]();
}

function userAgent(): string {
  const webKit = 'AppleWebKit/537.36 (KHTML, like Gecko)';
  const chrome = `Chrome/${90 + below(40)}.0.${below(6000)}.${below(200)}`;
  const phone = pick('SM-G991B SM-A525F Pixel_7 Redmi_Note_11 moto_g(60) CPH2211 VOG-L29').replaceAll(
    '_',
    ' ',
  );
  const [major, minor] = [14 + below(4), below(7)];
  const agents = [
    `(Windows NT 10.0; Win64; x64) ${webKit} ${chrome} Safari/537.36`,
    `(Windows NT 10.0; Win64; x64) ${webKit} ${chrome} Safari/537.36 Edg/${100 + below(30)}.0.${below(2000)}.1`,
    `(Macintosh; Intel Mac OS X 10_15_${minor}) ${webKit} ${chrome} Safari/537.36`,
    `(X11; Linux x86_64; rv:${100 + below(30)}.0) Gecko/20100101 Firefox/${100 + below(30)}.${minor}`,
    `(Linux; Android ${10 + below(5)}; ${phone}) ${webKit} ${chrome} Mobile Safari/537.36`,
    `(iPhone; CPU iPhone OS ${major}_${minor} like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/${major}.${minor} Mobile/15E148 Safari/604.1`,
    `(compatible; ${word()}bot/2.${minor}; +https://${host()}/bot.html)`,
  ];
  return `Mozilla/5.0 ${agents[below(agents.length)]}`;
}

/** Each call gives the next files of moderate size, about `length` characters of them. */
function filesFrom(paths: () => string[], length: number): () => string[] {
  let unread: string[] | undefined;
  return () => {
    const texts: string[] = [];
    for (let total = 0; total < length;) {
      const text = readFileSync((unread ??= paths().filter(existsSync)).shift()!, 'utf8');
      if (text.length < 40_000) total += texts[texts.push(text) - 1].length;
    }
    return texts;
  };
}

const inFolder = (folder: string): string[] =>
  readdirSync(join(PACKAGES, folder))
    .sort()
    .map((name) => join(PACKAGES, folder, name));
const readmes = (): string[] => inFolder('.').map((folder) => join(folder, 'README.md'));
const sources = (): string[] => inFolder('eslint/lib/rules').filter((path) => path.endsWith('.js'));
const path = (): string =>
  `${pick('src lib test docs .cache')}/${list(1 + below(4), word).join('/')}.${pick('js ts test.ts md json')}`;
const glob = (): string =>
  `${pick('**/ src/**/ {src,lib}/*/ !test/**/')}${pick(`* *.test ${word()[0]}* [a-m]*`)}.${pick('js {js,ts} md *')}`;

/** The name of each file in jobs/, and its input. */
export const INPUTS: Record<string, () => unknown> = {
  ajv: () => list(2000, record),
  zod: () => list(1500, record),
  marked: filesFrom(readmes, 100_000),
  semver: () => list(1000, () => [range(), list(5, version)]),
  validator: () => list(800, record),
  'ua-parser-js': () => list(400, userAgent),
  prism: filesFrom(sources, 80_000),
  'highlight.js': filesFrom(sources, 30_000),
  picomatch: () => [list(40, glob), list(1000, path)],
};
