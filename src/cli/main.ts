#!/usr/bin/env node
/**
 * Each file in commands/ is the command of its name, and exports `define`. Only the one that was asked for
 * is loaded, so that start-up does not grow with the package.
 */
import { Command, CommanderError } from 'commander';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { startClock } from './io/clock.ts';
import { isTerminal } from './io/progress.ts';
import { EXIT_TROUBLE, reportError } from './io/report.ts';
import { STDERR } from './io/status-line.ts';

interface CommandModule {
  define(command: Command): void;
}

const EXAMPLES = `
Examples:
  nerode grep -F -f words.txt big.txt
  nerode compare '(ab)*a' 'a(ba)*'
  nerode grep --help`;

/** These may wait for their input or their visitors for ever. The first two show how far they have come instead. */
const UNTIMED = ['grep', 'replace', 'playground'];

const load = createRequire(import.meta.url);

function commandsFor(first: string | undefined): string[] {
  if (first === '--version' || first === '-V') return [];
  const names = readdirSync(new URL('commands/', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
  return first !== undefined && names.includes(first) ? [first] : names;
}

async function main(): Promise<void> {
  const program = new Command('nerode')
    .description('Finite automata: search text, index it, and reason about patterns.')
    .version((load('../../package.json') as { version: string }).version)
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText('after', EXAMPLES)
    .hook('preAction', async (_, command) => {
      if (!UNTIMED.includes(command.name()) && isTerminal(STDERR))
        await startClock(new URL('io/clock.worker.js', import.meta.url));
    })
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'nerode:')) });
  for (const name of commandsFor(process.argv[2])) {
    (load(`./commands/${name}.js`) as CommandModule).define(program.command(name));
  }
  await program.parseAsync();
}

main().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_TROUBLE;
  else reportError(error);
});
