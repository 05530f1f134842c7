/** One small program that uses each part of the package, in the forms that the toolchains need. */

const IMPORTS = [
  ['FormatError, Keywords, Language, Regex, SuffixAutomaton', 'nerode'],
  ['readAutomaton', 'nerode/formats'],
];

/** The comment in it is a type annotation, for the TypeScript form. */
const BODY = `
const pattern/*: RegExp*/ = new Regex('a(b+)', 'g');
let isFormatError = false;
try {
  readAutomaton(new Uint8Array([0x61, 0xe9, 0x62]));
} catch (error) {
  isFormatError = error instanceof FormatError;
}
const result = [
  new Keywords(['he', 'she']).count('ushers '.repeat(5000)),
  new Keywords(['cat'], { ignoreCase: true, wholeWord: true }).replace('Cat, cats', '*'),
  'abb ab'.replace(pattern, '$1'),
  new Regex('^(a+)+$').test('a'.repeat(100) + '!'),
  new Regex('\\\\p{Lu}\\\\w+', 'gu').count('Émile and Ada '.repeat(5000)),
  new SuffixAutomaton('abcbc').count('bc'),
  Language.of(/a+/).compare(Language.of(/a*/)).relation,
  readAutomaton('state,a\\n->*p,p').automaton.accepts('aa'),
  isFormatError,
].join(' ');
`;

/** The value of the program's variable `result`. */
export const RESULT = '10000 *, cats bb b false 10000 2 subset true true';

export const AS_MODULE: string =
  IMPORTS.map(([names, entry]) => `import { ${names} } from '${entry}';`).join('\n') + BODY;
export const AS_COMMONJS: string =
  IMPORTS.map(([names, entry]) => `const { ${names} } = require('${entry}');`).join('\n') + BODY;
export const AS_TYPESCRIPT: string = AS_MODULE.replace(/\/\*(.*?)\*\//, '$1');
