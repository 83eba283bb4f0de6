import type { Field } from 'argloom';
import type { Adapter } from '../program';

export default {
  specifier: 'argloom',
  imports: ['define', 'flag', 'integer', 'option', 'parse', 'positional', 'validate'],
  declare({ define, flag, integer, option, parse, positional, validate }, options) {
    const fields: Record<string, Field> = {};
    for (const { name, type, help } of options) {
      fields[name] = type === 'flag' ? flag({ help }) : option({ help, type: type === 'string' ? String : integer() });
    }
    const values = define(fields);
    const input = define({ operands: positional({ type: String, multiple: true, help: 'Files' }) });
    return (words) => {
      if (!(parse(words) && validate())) throw new Error('refused');
      return { values, operands: input.operands };
    };
  },
} satisfies Adapter<typeof import('argloom')>;
