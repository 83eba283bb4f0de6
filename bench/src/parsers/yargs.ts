import type { Adapter } from '../program';

const TYPES = { flag: 'boolean', string: 'string', integer: 'number' } as const;

export default {
  specifier: 'yargs',
  imports: ['default'],
  declare({ default: yargs }, options) {
    const program = yargs().strictOptions();
    for (const { name, type, help } of options) program.option(name, { type: TYPES[type], describe: help });
    return (words) => {
      const values = program.parseSync(words);
      return { values, operands: values._ };
    };
  },
} satisfies Adapter<{ default: () => import('yargs').Argv }>;
