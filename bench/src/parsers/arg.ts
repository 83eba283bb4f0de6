import type arg from 'arg';
import type { Adapter } from '../program';

const TYPES = { flag: Boolean, string: String, integer: Number };

export default {
  specifier: 'arg',
  imports: ['default'],
  keyPrefix: '--',
  declare({ default: parse }, options) {
    const spec: arg.Spec = {};
    for (const { name, type } of options) spec[`--${name}`] = TYPES[type];
    return (argv) => {
      const values = parse(spec, { argv });
      return { values, operands: values._ };
    };
  },
} satisfies Adapter<{ default: typeof arg }>;
