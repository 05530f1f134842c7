/** The patterns of ua-parser-js, and user agents of common browsers and devices with seeded version numbers. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { below, pick } from './random.ts';

/**
 * The package keeps its lists private, but it tries every pattern of one, in order, on a text that fits none. That is
 * watched in a realm of its own, since V8 leaves its fast paths for good once `RegExp.prototype.exec` has changed.
 */
export function userAgentPatterns(list: 'Browser' | 'Device' | 'OS' | 'Engine' | 'CPU'): RegExp[] {
  const source = readFileSync(createRequire(import.meta.url).resolve('ua-parser-js'), 'utf8');
  const tried: RegExp[] = [];
  const watch = `
    const parser = new UAParser('?');
    RegExp.prototype.exec = function (text) {
      if (text === '?') tried.push(this);
      return null;
    };
    parser.get${list}();`;
  runInNewContext(`${source};${watch}`, { tried });
  return tried.map(({ source, flags }) => new RegExp(source, flags));
}

const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko)';
const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const DESKTOPS = ['Windows NT 10.0; Win64; x64', 'Macintosh; Intel Mac OS X 10_15_7', 'X11; Linux x86_64'];
const PHONES = ['K', 'SM-G991B', 'SM-A536E', 'Pixel 7', 'Redmi Note 11', 'moto g(60)', 'CPH2211', 'VOG-L29'];

export function userAgent(): string {
  const major = 100 + below(40);
  const version = `${major}.0.${4000 + below(3000)}.${below(200)}`;
  const desktop = `Mozilla/5.0 (${pick(DESKTOPS)}) ${BLINK} Chrome/${version} Safari/537.36`;
  const android = `Mozilla/5.0 (Linux; Android ${9 + below(7)}; ${pick(PHONES)}) ${BLINK}`;
  const ios = `Mozilla/5.0 (iPhone; CPU iPhone OS ${14 + below(5)}_${below(7)} like Mac OS X) ${WEBKIT}`;
  return pick([
    desktop,
    desktop,
    `${desktop} Edg/${version}`,
    `${desktop} OPR/${version}`,
    `${android} Chrome/${version} Mobile Safari/537.36`,
    `${android} Chrome/${version} Mobile Safari/537.36`,
    `${android} SamsungBrowser/${18 + below(9)}.0 Chrome/${version} Mobile Safari/537.36`,
    `${ios} Version/${14 + below(5)}.${below(7)} Mobile/15E148 Safari/604.1`,
    `${ios} CriOS/${version} Mobile/15E148 Safari/604.1`,
    `Mozilla/5.0 (${DESKTOPS[1]}) ${WEBKIT} Version/${14 + below(5)}.${below(7)} Safari/605.1.15`,
    `Mozilla/5.0 (${pick(DESKTOPS)}; rv:${major}.0) Gecko/20100101 Firefox/${major}.0`,
    pick([`curl/8.${below(12)}.0`, `python-requests/2.${below(33)}.0`, `okhttp/4.${below(13)}.0`]),
  ]);
}
