/** `nerode index` and its subcommands. */
import type { Command } from 'commander';
import { build, count, find, stats } from '../index/actions.ts';
import { addTextFlags } from '../index/text-flags.ts';
import { wholeNumber } from '../io/flag-values.ts';

const EXAMPLES = {
  build: 'nerode index build -o books.idx books/',
  find: "nerode index find books.idx 'my dear Watson'",
  count: 'nerode index count books.idx Holmes Watson',
  stats: 'nerode index stats books.idx',
};
const EXIT_CODES = '\nExits with 0 if there is a hit, 1 if there is none, and 2 after an error.\n';

function addSubcommand(
  parent: Command,
  name: keyof typeof EXAMPLES,
  description: string,
  note: string = '',
): Command {
  return parent
    .command(name)
    .description(description)
    .option('--json', 'print a line of JSON for each result')
    .addHelpText('after', `${note}\nExample:\n  ${EXAMPLES[name]}`);
}

export function define(command: Command): void {
  command
    .description('index files once, then find any substring in them')
    .addHelpText('after', `\nExamples:\n  ${Object.values(EXAMPLES).join('\n  ')}`);

  addTextFlags(addSubcommand(command, 'build', 'index text files, and those in folders'))
    .argument('<file...>', 'files or folders; - is standard input')
    .requiredOption('-o, --output <index>', 'where to write the index; only an earlier index is replaced')
    .action(build);

  addSubcommand(command, 'find', 'print each hit as file:line:column:text', EXIT_CODES)
    .argument('<index>', 'a file from nerode index build')
    .argument('<query>', 'an exact string')
    .option('-l, --files-with-matches', 'print only the names of the files')
    .option('-m, --max-count <n>', 'print at most this many results', wholeNumber(1))
    .action(find);

  addSubcommand(command, 'count', 'print how often each query occurs, overlaps included', EXIT_CODES)
    .argument('<index>', 'a file from nerode index build')
    .argument('<query...>', 'exact strings')
    .action(count);

  addSubcommand(command, 'stats', 'print the size of an index and of its automaton')
    .argument('<index>', 'a file from nerode index build')
    .action(stats);
}
