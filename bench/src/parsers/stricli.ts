import type { Adapter, Parsed } from '../program';

export default {
  specifier: '@stricli/core',
  imports: ['buildApplication', 'buildCommand', 'numberParser', 'run'],
  declare({ buildApplication, buildCommand, numberParser, run }, options) {
    const flags: Record<string, object> = {};
    for (const { name, type, help: brief } of options) {
      flags[name] =
        type === 'flag'
          ? { kind: 'boolean', brief }
          : { kind: 'parsed', parse: type === 'string' ? String : numberParser, optional: true, brief };
    }
    let parsed: Parsed = { values: {}, operands: [] };
    const command = buildCommand<Record<string, unknown>, string[]>({
      func(values, ...operands) {
        parsed = { values, operands };
      },
      parameters: { flags, positional: { kind: 'array', parameter: { brief: 'Files', parse: String } } } as never,
      docs: { brief: 'app' },
    });
    const program = buildApplication(command, { name: 'app' });
    const silent = { write() {} };
    return (words) => run(program, words, { process: { stdout: silent, stderr: silent } }).then(() => parsed);
  },
} satisfies Adapter<typeof import('@stricli/core')>;
