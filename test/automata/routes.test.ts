import fc from 'fast-check';
import { pathToRegexp } from 'path-to-regexp';
import { describe, expect, it } from 'vitest';
import { ArgumentError, Language, RegularExpression } from '../../src/automata/index.ts';
import { scaled } from '../support/effort.ts';
import { firstDifference, wordsOver } from './support/generators.ts';

const route = (source) => Language.of(source, { syntax: 'route' });

describe('a route', () => {
  it('matches what path-to-regexp matches', () => {
    const piece = fc.constantFrom('/a', '/:x', '/*r', '{/:y}', '{/a}', '-:z', '{.:e}', '/', '.a');
    const paths = wordsOver(['/', 'a', 'A', '-', '.'], 5);
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1, maxLength: 4 }), (pieces) => {
        const { regexp } = pathToRegexp(pieces.join(''));
        const language = route(pieces.join(''));
        expect(
          firstDifference(
            paths,
            (path) => language.has(path),
            (path) => regexp.test(path),
          ),
        ).toBeUndefined();
      }),
      { numRuns: scaled(25, 300) },
    );
  });

  it.each([
    ['/users/{id}/posts/{post-id}', '/users/:a/posts/:b'],
    ['/v{n}/{name}.{ext}', '/v:n/:name.:ext'],
    ['/jobs/{id}:cancel', '/jobs/:id\\:cancel'],
    ['/items({id})', '/items\\(:id\\)'],
    ['/{tenant}/users/:id', '/:tenant/users/:id'],
    ['/files/{proxy+}', '/files/*rest'],
    ['/files/{path...}', '/files/{*rest}'],
    ['/user{s}', '/user{\\s}'],
    [' get\t/users ', 'GET /users'],
  ])('%s means %s', (written, plain) => {
    expect(route(written).compare(route(plain)).relation).toBe('equal');
  });

  it('may begin with its methods', () => {
    const requests = ['GET /a', 'HEAD /A/', 'POST /a', 'get /a', '/a'];
    const matched = (source) => requests.filter((request) => route(source).has(request));
    expect(matched('GET /a')).toEqual(['GET /a']);
    expect(matched('GET|HEAD /a')).toEqual(['GET /a', 'HEAD /A/']);
    expect(matched('ALL /a')).toEqual(['GET /a', 'HEAD /A/', 'POST /a']);
    expect(matched('/a')).toEqual(['/a']);
  });

  it.each([
    ['/users/:id?', 'written in braces', 10],
    ['GET /{id}/*', 'needs a name', 11],
    ['/:id(\\d+)', 'pattern of its own', 4],
    ['/a/{id:int}', 'write a parameter as :id', 3],
    ['/a/<int:id>', 'write a parameter as :id', 3],
    ['GTE /a', 'Unknown method GTE', 0],
    ['GET /a listAll', 'no spaces', 6],
    ['/a{/b', 'Unexpected end', 5],
    ['{/a}'.repeat(9), 'Too many', 0],
    ['{'.repeat(50_000), 'Too many', 0],
  ])('refuses bad route %#', (source, problem, position) => {
    expect(() => route(source)).toThrow(
      expect.objectContaining({ name: 'SyntaxError', message: expect.stringContaining(problem), position }),
    );
  });

  it('has no flags, and serves the named constructions', () => {
    expect(() => Language.of('/a', { syntax: 'route', flags: 'i' })).toThrow(ArgumentError);
    expect(() => Language.of(/a/, { syntax: 'route' })).toThrow(ArgumentError);
    expect(RegularExpression.of('GET /:id', { syntax: 'route' }).toNfa('glushkov').accepts('GET /7')).toBe(
      true,
    );
  });
});

it('in a list of routes, one without a method answers to every method', () => {
  const routes = ['POST /users/:id', '/users/{id}', 'GET /users/me'];
  const report = {
    overlaps: [
      { first: 0, second: 1, example: 'POST /users/a' },
      { first: 1, second: 2, example: 'GET /users/me' },
    ],
    shadowed: [{ rule: 2, by: [1] }],
  };
  expect(Language.overlaps(routes, { syntax: 'route' })).toEqual(report);
  expect(Language.overlaps(routes.map(route))).toEqual(report);
});

it("reads RE2's syntax", () => {
  const options = { syntax: 're2' };
  expect(Language.of('x(?i)y|\\Q.*\\E[[:digit:]]\\z', options).equals(/x[yY]|\.\*\d/)).toBe(true);
  expect(Language.of('k', { ...options, flags: 'i' }).has('K')).toBe(true);
  expect(['a key', 'keyz'].map((text) => Language.containing('key\\z', options).has(text))).toEqual([
    true,
    false,
  ]);
  expect(() => Language.of('(?P<n', options)).toThrow(SyntaxError);
});
