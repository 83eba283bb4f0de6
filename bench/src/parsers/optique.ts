import type { Parser } from '@optique/core';
import type { Adapter } from '../program';

export default {
  specifier: '@optique/core',
  imports: ['argument', 'integer', 'message', 'multiple', 'object', 'option', 'optional', 'parseSync', 'string'],
  declare({ argument, integer, message, multiple, object, option, optional, parseSync, string }, options) {
    const fields = options.map(({ name, type, help }) => {
      const spec = { description: message`${help}` };
      if (type === 'flag') return [name, option(`--${name}`, spec)] as const;
      return [
        name,
        optional(option<'sync', unknown>(`--${name}`, type === 'string' ? string() : integer(), spec)),
      ] as const;
    });
    const named: Record<string, Parser<'sync', unknown, unknown>> = Object.fromEntries(fields);
    const parser = object({ ...named, operands: multiple(argument(string())) });
    return (words) => {
      const result = parseSync(parser, words);
      if (!result.success) throw new Error('refused');
      return { values: result.value, operands: result.value.operands };
    };
  },
} satisfies Adapter<typeof import('@optique/core')>;
