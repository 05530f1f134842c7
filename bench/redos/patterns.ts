/** The patterns of installed packages, each once. Grammars build theirs at run time, so they are loaded and walked. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Lexer } from 'marked';
import ts from 'typescript';

const require = createRequire(import.meta.url);

export interface PublicPattern {
  readonly from: string;
  readonly source: string;
  readonly flags: string;
}

function folderOf(name: string): string {
  return dirname(require.resolve(`${name}/package.json`));
}

function literalsIn(path: string): RegExp[] {
  const found: RegExp[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node)) {
      const end = node.text.lastIndexOf('/');
      found.push(new RegExp(node.text.slice(1, end), node.text.slice(end + 1)));
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

/** Every `RegExp` that can be reached from `root`, and every string under one of `keys`, which is a source. */
function reachableFrom(root: object, keys: readonly string[] = []): RegExp[] {
  const found: RegExp[] = [];
  const objects = new Set([root]);
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (value instanceof RegExp) found.push(value);
      else if (typeof value === 'string' && keys.includes(key)) found.push(new RegExp(value));
      else if (typeof value === 'object' && value !== null) objects.add(value);
    }
  }
  return found;
}

const PACKAGES: Record<string, () => RegExp[]> = {
  validator() {
    const folder = join(folderOf('validator'), 'lib');
    const files = readdirSync(folder).filter((name) => name.endsWith('.js'));
    return files.sort().flatMap((name) => literalsIn(join(folder, name)));
  },
  marked: () => reachableFrom(Lexer.rules),
  'ua-parser-js': () => literalsIn(join(folderOf('ua-parser-js'), 'src/ua-parser.js')),
  Prism() {
    const prism = require('prismjs');
    require('prismjs/components/index.js')();
    return reachableFrom(prism.languages);
  },
  'highlight.js'() {
    const hljs = require('highlight.js');
    return hljs.listLanguages().flatMap((name: string) => {
      const grammar = hljs.getLanguage(name);
      // These are the flags that highlight.js compiles a grammar with, apart from `g`.
      const flags = `m${grammar.case_insensitive ? 'i' : ''}${grammar.unicodeRegex ? 'u' : ''}`;
      return reachableFrom(grammar, ['begin', 'end', 'match', 'illegal']).map(
        (found) => new RegExp(found, flags),
      );
    });
  },
};

export function publicPatterns(): PublicPattern[] {
  const patterns = new Map<string, PublicPattern>();
  for (const [from, read] of Object.entries(PACKAGES)) {
    for (const found of read()) {
      if (!patterns.has(String(found)))
        patterns.set(String(found), { from, source: found.source, flags: found.flags });
    }
  }
  return [...patterns.values()];
}
