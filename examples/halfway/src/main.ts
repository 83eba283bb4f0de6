// A program that is halfway through its move from commander. The options of `units.ts` and `bars.ts` have moved into
// those modules. The subcommands, the operands and `--reverse` are still commander's.
import { configure } from 'argloom';
import { mount } from 'argloom/commander';
import { Command } from 'commander';
import { barOf } from './bars.js';
import { filesIn } from './files.js';
import { formatSize } from './units.js';

const program = new Command('sizes').description('Show how large the files in a folder are').version('1.4.0');

program
  .command('total', { isDefault: true })
  .description('Add up the sizes')
  .argument('[folder]', 'Where the files are', '.')
  .action((folder: string) => console.log(formatSize(filesIn(folder).reduce((sum, { size }) => sum + size, 0))));

program
  .command('chart')
  .description('Draw a bar for each file')
  .argument('[folder]', 'Where the files are', '.')
  .option('-r, --reverse', 'Put the smallest first')
  .action((folder: string, { reverse }: { reverse?: boolean }) => {
    const files = filesIn(folder);
    const largest = files[0]?.size ?? 0;
    for (const { name, size } of reverse ? files.reverse() : files)
      console.log(`${barOf(size, largest)} ${name} (${formatSize(size)})`);
  });

configure({ envPrefix: 'SIZES' });
mount(program);
await program.parseAsync();
