/** `-V`. Unlike commander's own flag, it reads package.json only when it is given. */
import { type Command, CommanderError } from 'commander';
import { loadBuildFile } from './build-files.ts';
import { print } from './output.ts';

export function addVersionFlag(command: Command): Command {
  return command.option('-V, --version', 'show the version').on('option:version', () => {
    const { version } = loadBuildFile<{ version: string }>('../../package.json');
    print(`${version}\n`);
    throw new CommanderError(0, 'commander.version', version);
  });
}
