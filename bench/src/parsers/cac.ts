import type { Adapter } from '../program';

export default {
  specifier: 'cac',
  imports: ['cac'],
  declare({ cac }, options) {
    const program = cac('app').usage('[...files]').help();
    for (const { name, type, help } of options)
      program.option(type === 'flag' ? `--${name}` : `--${name} <value>`, help);
    return (words) => {
      const { options: values, args } = program.parse(['node', 'app'].concat(words));
      return { values, operands: args };
    };
  },
} satisfies Adapter<typeof import('cac')>;
