/** `nerode playground`. */
import { type Command, InvalidArgumentError } from 'commander';
import { buildFile } from '../io/build-files.ts';
import { print, printJson } from '../io/output.ts';
import { serve } from '../playground/server.ts';

interface Flags {
  readonly port?: number;
  readonly json?: boolean;
}

/** The year of Nerode's theorem. A fixed port keeps saved links working. */
const USUAL_PORT = 1958;
const ANY_PORT = 0;
const LAST_PORT = 65_535;

const PORT_PROBLEMS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not open to this user',
};

const EXAMPLES = `
It listens on 127.0.0.1 only, and runs until Ctrl-C.

Examples:
  nerode playground
  nerode playground --port 8080`;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${LAST_PORT}.`);
}

async function start(folder: string, port: number | undefined): Promise<string> {
  try {
    return await serve(folder, port ?? USUAL_PORT);
  } catch (cause) {
    const { code = '', syscall } = cause as NodeJS.ErrnoException;
    if (syscall !== 'listen' || !(code in PORT_PROBLEMS)) throw cause;
    if (port === undefined) return serve(folder, ANY_PORT);
    throw new Error(`port ${port} ${PORT_PROBLEMS[code]}: name another with --port`, { cause });
  }
}

export function define(command: Command): void {
  command
    .description('serve the playground, to see automata at work in a browser')
    .option('-p, --port <n>', `the port, or 0 for any (default: ${USUAL_PORT} if it is free)`, readPort)
    .option('--json', 'print the address as JSON')
    .addHelpText('after', EXAMPLES)
    .action(async ({ port, json }: Flags) => {
      const url = await start(buildFile('../playground'), port);
      if (json) printJson({ url });
      else print(`The playground is at ${url} (Ctrl-C stops it)\n`);
    });
}
