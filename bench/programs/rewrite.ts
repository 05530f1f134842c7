/** Bundles a job with its packages, so that every regex literal and `RegExp` call goes through `makeRegex`. */
import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

type Edit = readonly [start: number, end: number, text: string];

function editsOf(code: string): Edit[] {
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest);
  const edits: Edit[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node)) {
      const slash = node.text.lastIndexOf('/');
      const parts = [node.text.slice(1, slash), node.text.slice(slash + 1)];
      edits.push([node.getStart(file), node.end, `makeRegex(${JSON.stringify(parts).slice(1, -1)})`]);
    } else if (ts.isNewExpression(node) || ts.isCallExpression(node)) {
      const { expression } = node;
      if (ts.isIdentifier(expression) && expression.text === 'RegExp')
        edits.push([node.getStart(file), expression.end, 'makeRegex']);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return edits;
}

/** A CommonJS module that exports a function. Given `makeRegex`, that loads the packages and returns the job. */
export function bundleOf(job: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`jobs/${job}.ts`, import.meta.url))],
    bundle: true,
    format: 'iife',
    globalName: 'job',
    platform: 'node',
    write: false,
  });
  const code = outputFiles[0].text;
  let rewritten = '';
  let at = 0;
  for (const [start, end, text] of editsOf(code)) {
    rewritten += code.slice(at, start) + text;
    at = end;
  }
  return `module.exports = (function (makeRegex) {\n${rewritten}${code.slice(at)}\nreturn job.run;\n});\n`;
}
