import type { Adapter } from '../program';

/** Only its parser. A whole oclif program also loads its configuration and its plugins. */
export default {
  specifier: '@oclif/core',
  imports: ['Flags', 'Parser'],
  declare({ Flags, Parser }, options) {
    const flags = Object.fromEntries(
      options.map(({ name, type, help: description }) => {
        if (type === 'flag') return [name, Flags.boolean({ description })];
        return [name, type === 'string' ? Flags.string({ description }) : Flags.integer({ description })];
      }),
    );
    return (words) =>
      Parser.parse(words, { flags, strict: false }).then((parsed) => ({ values: parsed.flags, operands: parsed.argv }));
  },
} satisfies Adapter<typeof import('@oclif/core')>;
