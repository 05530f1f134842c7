import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PROGRAM = fileURLToPath(new URL('user-program.ts', import.meta.url));
const EVERYWHERE = `
  import { Regex } from '../../dist/regex/index.js';
  const regex = new Regex(new Regex(/a/g));
  const native: RegExp = regex;
  const results: [RegExpMatchArray | null, string, string, number, string[], number] =
    ['a'.match(regex), 'a'.replace(regex, ''), 'a'.replace(regex, (m) => m), 'a'.search(regex), 'a'.split(regex), regex.count('a')];
`;
const SINCE_2021 = `const all: [string[], string] = [[...'a'.matchAll(regex)].map((m) => m[0]), 'a'.replaceAll(regex, '')];`;

test.each([
  ['es5', ''],
  ['es2015', ''],
  ['es2021', SINCE_2021],
  ['esnext', SINCE_2021],
])('the built declarations make a Regex a RegExp under lib %s', (lib, extra) => {
  const options = {
    lib: [`lib.${lib}.d.ts`, 'lib.webworker.d.ts'],
    types: [],
    strict: true,
    // ES5 has no `Iterable`, which the declarations name.
    skipLibCheck: lib === 'es5',
    skipDefaultLibCheck: true,
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path.endsWith('user-program.ts') ? EVERYWHERE + extra : ts.sys.readFile(path));
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([PROGRAM], options, host));
  expect(problems.map((problem) => ts.flattenDiagnosticMessageText(problem.messageText, '\n'))).toEqual([]);
});
