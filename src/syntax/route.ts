/**
 * Reads a route as the expression that matches its requests. The path means what it does to
 * path-to-regexp, which Express uses: it ignores case and allows one more slash at the end. This file adds
 * OpenAPI's `{id}` and a leading HTTP method.
 */
import { PathError, pathToRegexp } from 'path-to-regexp';
import { parseEcmascript } from './ecmascript.ts';
import { type Expression, mapLeaves, type Pattern } from './expression.ts';
import { PatternSyntaxError } from './syntax-error.ts';

/** The methods of HTTP, WebDAV and their common extensions. */
const METHODS =
  'GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH QUERY SEARCH PURGE LINK UNLINK COPY MOVE LOCK UNLOCK ' +
  'MKCOL PROPFIND PROPPATCH REPORT MERGE CHECKOUT MKACTIVITY MKCALENDAR BIND REBIND UNBIND SOURCE NOTIFY ' +
  'SUBSCRIBE UNSUBSCRIBE M-SEARCH';
const ANY_METHOD = ['ALL', 'ANY', '*'];

/** One method or a list, as in `GET|HEAD`, and the spaces after it. */
const LEADING_METHODS = /^(\*|[A-Za-z-]+(?:\s*[|,]\s*[A-Za-z-]+)*)\s+(?=\S)/;
const ESCAPE_OR_QUOTED_NAME = /\\[^]|[:*]"(?:[^"\\]|\\[^])*"/;
/** Express's `/user{s}` has the same shape as OpenAPI's `{id}`. One letter inside a word is read as optional. */
const TEMPLATE = /(?!(?<=\p{L}{2})\{\p{L}\})\{[\p{L}\p{N}_$]+(?:[.-]+[\p{L}\p{N}_$]+)*(\+|\.\.\.)?\}/u;
/** Other routers' parameters, which path-to-regexp would take for plain text. */
const FOREIGN = /(?<=\/)\{\w+:[^/]*\}|<[\w:]+>/;

const EMPTY: Expression = { kind: 'concat', items: [] };

function fault(problem: string, route: string, position: number): PatternSyntaxError {
  const error = new PatternSyntaxError(problem, route, '', position);
  error.message = `Invalid route ${JSON.stringify(route.slice(0, 200))}: ${problem} at offset ${position}`;
  return error;
}

function methodsPattern(list: string, route: string): string {
  const known = METHODS.split(' ');
  const methods = list
    .toUpperCase()
    .split(/[|,]/)
    .map((method) => method.trim());
  const unknown = methods.find((method) => !known.includes(method) && !ANY_METHOD.includes(method));
  if (unknown !== undefined) throw fault(`Unknown method ${unknown}`, route, 0);
  return `(?:${(methods.some((method) => ANY_METHOD.includes(method)) ? known : methods).join('|')}) `;
}

/** The path in path-to-regexp's syntax, and for each of its code points the offset in `route` that it came from. */
function inExpressSyntax(route: string, start: number): [path: string, offsets: number[]] {
  const tokens = new RegExp(
    `${ESCAPE_OR_QUOTED_NAME.source}|(${FOREIGN.source})|(${TEMPLATE.source})|[^]`,
    'gu',
  );
  const matches = [...route.slice(start).matchAll(tokens)];
  const isOpenApi = matches.some((match) => match[2] !== undefined);
  let path = '';
  const offsets: number[] = [];
  for (const { 0: token, 1: foreign, 2: template, 3: greedy, index } of matches) {
    const at = start + index;
    if (foreign) throw fault(`${foreign} is not supported; write a parameter as :id or {id}`, route, at);
    if (/^\s/.test(token)) throw fault('A path has no spaces', route, at);
    // To OpenAPI these are plain text, as in `/items({id})` and `/jobs/{id}:cancel`.
    const isText = isOpenApi && (/^[()]/.test(token) || (token === ':' && route[at - 1] !== '/'));
    let written = isText ? `\\${token}` : token;
    // AWS writes the rest of a path as `{rest+}`, and Go as `{rest...}`, which may be empty.
    if (template) written = greedy === undefined ? ':"_"' : greedy === '+' ? '*"_"' : '{*"_"}';
    path += written;
    offsets.push(...Array.from(written, () => at));
  }
  return [path, offsets];
}

/** Express 4 had forms that path-to-regexp no longer takes. */
function hintFor(route: string, position: number): string {
  if (route[position] === '?') return ' (an optional part is written in braces, as in /users{/:id})';
  if (route[position] === '(') return ' (a parameter cannot have a pattern of its own)';
  return route[position - 1] === '*' ? ' (a wildcard needs a name, as in /*rest)' : '';
}

export function hasMethod(route: string): boolean {
  return LEADING_METHODS.test(route.trim());
}

/** A route without a method matches bare paths. Beside one that has a method, it must answer to every method. */
export function withMethod(route: string): string {
  return hasMethod(route) ? route : `ALL ${route.trim()}`;
}

function pathPattern(route: string, start: number): RegExp {
  const [path, offsets] = inExpressSyntax(route, start);
  try {
    return pathToRegexp(path).regexp;
  } catch (error) {
    if (error instanceof RangeError) throw fault('Too many optional parts', route, start);
    if (!(error instanceof PathError)) throw error;
    const [, problem, index] = /^(.*?)(?: at index (\d+)|: |;)/.exec(error.message)!;
    const position = index === undefined ? start : (offsets[Number(index)] ?? route.length);
    throw fault(problem.replace(' "_"', ' a') + hintFor(route, position), route, position);
  }
}

/** The strings are paths, as in `/users/7`, or for a route with a method requests, as in `GET /users/7`. */
export function parseRoute(written: string): Pattern {
  const route = written.trim();
  const [prefix = '', methods] = LEADING_METHODS.exec(route) ?? [];
  const method = parseEcmascript(methods === undefined ? '' : methodsPattern(methods, route));
  const { source, flags } = pathPattern(route, prefix.length);
  // The anchors stand only at the ends of the path, and the whole string is matched anyway.
  const path = mapLeaves(parseEcmascript(source, flags).expression, (leaf) =>
    leaf.kind === 'anchor' ? EMPTY : leaf,
  );
  return { ...method, expression: { kind: 'concat', items: [method.expression, path] } };
}
