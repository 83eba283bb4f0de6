import type { Adapter } from '../program';

export default {
  specifier: 'commander',
  imports: ['Command'],
  declare({ Command }, options) {
    const program = new Command().argument('[files...]', 'Files');
    for (const { name, type, help } of options) {
      if (type === 'integer') program.option(`--${name} <n>`, help, Number);
      else program.option(type === 'flag' ? `--${name}` : `--${name} <text>`, help);
    }
    return (words) => ({ values: program.parse(words, { from: 'user' }).opts(), operands: program.args });
  },
} satisfies Adapter<typeof import('commander')>;
