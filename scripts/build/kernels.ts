/** Compiles the AssemblyScript kernels to WebAssembly, and embeds them in the source. */
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const KERNELS = 'src/scan/kernels';

/** Every module works in the one shared memory, so none may bring a runtime or static data of its own. */
const FLAGS =
  '-O3 --noAssert --enable simd --runtime stub --importMemory --noExportMemory --use abort='.split(' ');

/** A function decorator is not valid TypeScript, so kernels end a doc comment with the tag, and it is moved out here. */
function readKernelSource(name: string, folder: string): string | null {
  const path = join(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/@inline(\s*)\*\//g, '$1*/ @inline') : null;
}

async function compile(entry: string): Promise<Uint8Array> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main(
    [entry, '--outFile', 'kernel.wasm', '--textFile', 'kernel.wat', ...FLAGS],
    {
      readFile: readKernelSource,
      writeFile(name, contents) {
        if (typeof contents !== 'string') binary = contents;
        else if (contents.includes('(data ')) throw new Error(`${entry} has static data (${name})`);
      },
    },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return binary;
}

function lastChange(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Compiles each `kernels/NAME/index.ts` and embeds it in `src/scan/NAME.generated.ts` as hex, which gzips better than base64. */
export async function buildKernels(): Promise<void> {
  const sources = readdirSync(KERNELS, { recursive: true, encoding: 'utf8' }).map((name) =>
    join(KERNELS, name),
  );
  const changed = Math.max(...[...sources, 'scripts/build/kernels.ts'].map(lastChange));
  for (const name of readdirSync(KERNELS)) {
    const entry = join(KERNELS, name, 'index.ts');
    const target = `src/scan/${name}.generated.ts`;
    if (!sources.includes(entry) || lastChange(target) > changed) continue;
    const hex = Buffer.from(await compile(entry)).toString('hex');
    writeFileSync(target, `export const BINARY: string = '${hex}';\n`);
  }
}
