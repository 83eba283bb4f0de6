import type mri from 'mri';
import type { Adapter } from '../program';

export default {
  specifier: 'mri',
  imports: ['default'],
  declare({ default: parse }, options) {
    const named = (wanted: string) => options.filter(({ type }) => type === wanted).map(({ name }) => name);
    const types = { boolean: named('flag'), string: named('string') };
    return (words) => {
      const values = parse(words, types);
      return { values, operands: values._ };
    };
  },
} satisfies Adapter<{ default: typeof mri }>;
