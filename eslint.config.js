import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import { tsImport } from 'tsx/esm/api';
import typescript from 'typescript-eslint';

// From the source, so that linting needs no build.
const { default: nerode } = await tsImport('./src/eslint/index.ts', import.meta.url);

/** A layer may import those before it, never those after it. */
const LAYERS = [
  'core',
  'syntax',
  'scan',
  'keywords',
  'regex',
  'redos',
  'substrings',
  'automata',
  'formats',
  'eslint',
  'node',
];

const FOLDER_DEPTHS = [1, 2, 3, 4, 5];

/** The same inside src/regex. The files at its top are the public class, but for options.ts, which all may import. */
const REGEX_LAYERS = ['program', 'analysis', 'prefilter', 'engines', 'meta', 'api', 'stream', 'set', 'lines'];
const REGEX_ENGINES = ['native', 'backtrack', 'pike', 'dfa', 'bit-parallel'];

function regexRules(folder) {
  const [layer, engine] = folder.split('/');
  const depth = engine === undefined ? 2 : 3;
  const later = [...REGEX_LAYERS.slice(REGEX_LAYERS.indexOf(layer) + 1), 'regex.ts', 'index.ts'];
  const [, { patterns }] = layerRules('regex', depth).rules['no-restricted-imports'];
  patterns.push({
    regex: `^(\\.\\./){${depth - 1}}(${later.join('|')})(/|$)`,
    message: `regex/${layer}/ may import only the layers before it.`,
  });
  if (engine !== undefined) {
    patterns.push({ regex: '^\\.\\./(\\w|\\.\\./engines/)', message: 'An engine knows nothing of another.' });
  }
  return { files: [`src/regex/${folder}/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function layerRules(layer, depth) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const upToSource = `^(\\.\\./){${depth}}`;
  const patterns = [
    {
      regex: `^nerode(/|$)|${upToSource}(index|internal)\\.ts$`,
      message: 'Import the file that defines it.',
    },
    {
      regex: `${upToSource}(${[...later, 'cli'].join('|')})/`,
      message: `${layer}/ may import only the layers before it.`,
    },
  ];
  if (layer !== 'node') {
    patterns.push({
      regex: `^(node:|(${builtinModules.join('|')})$)`,
      message: `${layer}/ also runs in browsers.`,
    });
  }
  const files = [`src/${layer}/${'*/'.repeat(depth - 1)}*.ts`];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** The command line stands on top of the library, and sees only its entry points and src/internal.ts. */
function commandLineRules(depth) {
  const pattern = {
    regex: `^nerode(/|$)|^(\\.\\./){${depth}}(?!(\\w+/)?index\\.ts$|internal\\.ts$)`,
    message: 'Import it from an entry point (src/*/index.ts), or list it in src/internal.ts.',
  };
  return {
    files: [`src/cli/${'*/'.repeat(depth - 1)}*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'docs/api', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // Hot loops and lazily built tables hold invariants that the types cannot express.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['{src,bench,examples,playground,scripts}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { ...nerode.configs.recommended, files: ['{src,playground}/**/*.ts'] },
  {
    // Odd patterns are the subject of these tests.
    files: ['test/**'],
    rules: {
      'no-control-regex': 'off',
      'no-empty-character-class': 'off',
      'no-misleading-character-class': 'off',
      'no-useless-backreference': 'off',
    },
  },
  LAYERS.flatMap((layer) => FOLDER_DEPTHS.map((depth) => layerRules(layer, depth))),
  [...REGEX_LAYERS, ...REGEX_ENGINES.map((engine) => `engines/${engine}`)].map(regexRules),
  FOLDER_DEPTHS.map(commandLineRules),
  {
    files: ['{examples,playground}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '\\.\\./(src|dist)/', message: "Import from 'nerode'." }] },
      ],
    },
  },
);
