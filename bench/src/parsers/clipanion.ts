import type { Adapter } from '../program';

export default {
  specifier: 'clipanion',
  imports: ['Cli', 'Command', 'Option'],
  declare({ Cli, Command, Option }, options) {
    class Program extends Command {
      [name: string]: unknown;
      operands = Option.Rest();

      constructor() {
        super();
        for (const { name, type, help: description } of options) {
          this[name] =
            type === 'flag'
              ? Option.Boolean(`--${name}`, { description })
              : Option.String(`--${name}`, { description });
        }
      }

      async execute() {}
    }
    const cli = Cli.from(Program);
    const integers = options.filter(({ type }) => type === 'integer');
    return (words) => {
      const values = cli.process(words) as Program;
      for (const { name } of integers) values[name] &&= Number(values[name]);
      return { values, operands: values.operands };
    };
  },
} satisfies Adapter<typeof import('clipanion')>;
