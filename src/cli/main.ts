#!/usr/bin/env node
/**
 * Each file in commands/ is the command of its name, and exports `define`. Only the one that was asked for
 * is loaded, so that start-up does not grow with the package.
 */
import { Command, CommanderError } from 'commander';
import { readdirSync } from 'node:fs';
import { buildFile, loadBuildFile } from './io/build-files.ts';
import { startClock } from './io/clock.ts';
import { print } from './io/output.ts';
import { rawArguments } from './io/raw-names.ts';
import { EXIT_TROUBLE, reportError } from './io/report.ts';
import { escapeControls, isSmartTerminal, STDERR, writeStandardError } from './io/terminal.ts';
import { addVersionFlag } from './io/version.ts';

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

/** What commands were called in earlier releases. These names keep working, but the help does not list them. */
const FORMER_NAMES = new Map([
  ['overlap', 'passages'],
  ['overlaps', 'conflicts'],
]);

function withPresentName(words: string[], names: readonly string[]): string[] {
  const at = words[0] === 'help' || words[0] === '--' ? 1 : 0;
  const renamed = FORMER_NAMES.get(words[at]);
  return renamed !== undefined && names.includes(renamed) ? words.with(at, renamed) : words;
}

function commandsFor(first: string | undefined, names: string[]): string[] {
  if (first === '--version' || first === '-V') return [];
  return first !== undefined && names.includes(first) ? [first] : names;
}

/** Commander takes a pattern such as `-?\d+` for a flag. */
function usageError(message: string): string {
  return message
    .replace(/^error: unknown option '-(?![a-zA-Z-]+['=]).*/, '$& (if that is no flag, write -- before it)')
    .replace(/^error:/, 'nerode:')
    .replace(/.+/g, escapeControls);
}

async function main(): Promise<void> {
  const program = addVersionFlag(new Command('nerode'))
    .description('Finite automata: search text, index it, and reason about patterns.')
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText('after', EXAMPLES)
    .hook('preAction', async (_, command) => {
      if (!UNTIMED.includes(command.name()) && isSmartTerminal(STDERR)) await startClock();
    })
    .configureOutput({
      writeOut: print,
      writeErr: writeStandardError,
      outputError: (message, write) => write(usageError(message)),
    });
  const names = readdirSync(buildFile('commands')).map((file) => file.replace(/\.js$/, ''));
  const words = withPresentName(rawArguments(), names);
  for (const name of commandsFor(words[0], names)) {
    loadBuildFile<CommandModule>(`commands/${name}.js`).define(program.command(name));
  }
  await program.parseAsync(words, { from: 'user' });
}

main().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_TROUBLE;
  else reportError(error);
});
