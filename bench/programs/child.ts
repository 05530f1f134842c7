/** Runs one bundled job in this fresh process. Arguments: the bundle, its inputs, and `Regex`'s options or `RegExp`. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export interface Run {
  readonly importMilliseconds: number;
  /** For each round. The first includes loading the packages, which builds their patterns. */
  readonly milliseconds: number[];
  readonly digest: string;
  readonly refused: number;
}

type MakeRegex = (pattern: string | RegExp, flags?: string) => RegExp;

const [bundle, inputs, contender] = process.argv.slice(2);
const rounds: unknown[] = JSON.parse(readFileSync(inputs, 'utf8'));
const refused = new Set<string>();
let makeRegex: MakeRegex = (pattern, flags) => new RegExp(pattern, flags);

const beforeImport = performance.now();
if (contender !== 'RegExp') {
  const { Regex } = await import('nerode/regex');
  const options = contender === 'default' ? undefined : JSON.parse(contender);
  makeRegex = (pattern, flags) => {
    try {
      if (refused.size === 0 || !refused.has(typeof pattern === 'string' ? pattern : pattern.source))
        return new Regex(pattern, flags, options);
    } catch (error) {
      if (!['UnsupportedError', 'LimitError'].includes((error as Error).name)) throw error;
      refused.add(typeof pattern === 'string' ? pattern : pattern.source);
    }
    return new RegExp(pattern, flags);
  };
}
const importMilliseconds = performance.now() - beforeImport;

const load: (makeRegex: MakeRegex) => (input: unknown) => unknown = createRequire(import.meta.url)(bundle);
const hash = createHash('sha1');
let job: ReturnType<typeof load> | undefined;
const milliseconds = rounds.map((input) => {
  const start = performance.now();
  const output = (job ??= load(makeRegex))(input);
  const elapsed = performance.now() - start;
  hash.update(JSON.stringify(output));
  return elapsed;
});
const run: Run = { importMilliseconds, milliseconds, digest: hash.digest('hex'), refused: refused.size };
console.log(JSON.stringify(run));
