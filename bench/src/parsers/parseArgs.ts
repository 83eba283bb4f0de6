import type { Adapter } from '../program';

export default {
  specifier: 'node:util',
  imports: ['parseArgs'],
  declare({ parseArgs }, all) {
    const options: Record<string, { type: 'boolean' | 'string' }> = {};
    for (const { name, type } of all) options[name] = { type: type === 'flag' ? 'boolean' : 'string' };
    const integers = all.filter(({ type }) => type === 'integer');
    return (args) => {
      const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
      for (const { name } of integers)
        if (values[name]) (values as Record<string, unknown>)[name] = Number(values[name]);
      return { values, operands: positionals };
    };
  },
} satisfies Adapter<typeof import('node:util')>;
