#!/usr/bin/env node
/**
 * Each file in commands/ is the command of its name, and exports `define`. Only the one that was asked for
 * is loaded, so that start-up does not grow with the package.
 */
import { Command, CommanderError } from 'commander';
import { readdirSync, readFileSync } from 'node:fs';
import { EXIT_TROUBLE, reportError } from './io/report.ts';

interface CommandModule {
  define(command: Command): void;
}

async function buildProgram(requested: string | undefined): Promise<Command> {
  const folder = new URL('commands/', import.meta.url);
  const names = readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.slice(0, -'.js'.length));
  const program = new Command('nerode')
    .description('Finite automata: search text, index it, and reason about patterns.')
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'nerode:')) });
  const isKnown = requested !== undefined && names.includes(requested);
  if (!isKnown) {
    const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
    program.version((JSON.parse(manifest) as { version: string }).version);
  }
  for (const name of isKnown ? [requested] : names) {
    const module = (await import(new URL(`${name}.js`, folder).href)) as CommandModule;
    module.define(program.command(name));
  }
  return program;
}

try {
  await (await buildProgram(process.argv[2])).parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_TROUBLE;
  else reportError(error);
}
