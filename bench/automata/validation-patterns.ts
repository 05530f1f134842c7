/** Real validation patterns: the regex literals in the sources of three widely used packages. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PACKAGES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const SOURCES = ['validator/lib', 'zod/v4/core/regexes.js', 'ajv-formats/dist/formats.js'];

function scriptsAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return path.endsWith('.js') ? [path] : [];
  return readdirSync(path).flatMap((name) => scriptsAt(join(path, name)));
}

function literalsIn(node: ts.Node): string[] {
  const literals = ts.isRegularExpressionLiteral(node) ? [node.text] : [];
  ts.forEachChild(node, (child) => void literals.push(...literalsIn(child)));
  return literals;
}

/** The distinct patterns of each package that is installed. */
export function validationPatterns(): [name: string, patterns: RegExp[]][] {
  return SOURCES.flatMap((source) => {
    const [name] = source.split('/');
    const path = join(PACKAGES, source);
    if (!existsSync(path)) {
      console.log(`Skipped, not installed: the patterns of ${name}.`);
      return [];
    }
    const literals = scriptsAt(path).flatMap((file) =>
      literalsIn(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)),
    );
    const patterns = [...new Set(literals)].map((literal) => {
      const end = literal.lastIndexOf('/');
      return new RegExp(literal.slice(1, end), literal.slice(end + 1));
    });
    return [[name, patterns]];
  });
}
