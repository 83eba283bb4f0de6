import { node, project } from '../../../test/project';
import { argloom } from '../../cli/test/tool';

/** Commander refuses an empty line here, since it names no subcommand. */
const shipping = (ending) =>
  project(
    {
      'ship.mjs': `import { define, option } from 'argloom';
        import { mount } from 'argloom/commander';
        import { Command } from 'commander';
        define({ attempts: option({ default: 3 }) }, { command: 'upload' });
        const program = new Command('ship');
        program.command('upload <file>').option('--force').action(() => console.log('uploaded'));
        program.command('internal', { hidden: true });
        mount(program);
        ${ending}`,
    },
    ['commander'],
  );

describe.each(['program.parse();', 'await program.parseAsync();'])('a mounted program that ends with %s', (ending) => {
  test('is checked and described by what has moved', () => {
    const cwd = shipping(ending);
    expect(argloom(cwd, 'check', 'ship.mjs', '--strict')).toMatchObject({ status: 0, stderr: '' });
    const { arguments: all } = JSON.parse(argloom(cwd, 'docs', 'ship.mjs', '--format', 'json').stdout);
    expect(all.filter(({ builtin }) => !builtin).map(({ key }) => key)).toEqual(['upload attempts']);
    expect(argloom(cwd, 'docs', 'ship.mjs').stdout).not.toContain('internal');
  });

  test("keeps commander's help behind a launcher", () => {
    const cwd = shipping(ending);
    expect(argloom(cwd, 'launcher', 'ship.mjs', '--out', 'cli.mjs').status).toBe(0);
    expect(node(cwd, ['cli.mjs', 'upload', '--help']).stdout).toMatch(/--force.*--attempts/s);
  });
});

test.each([
  ['--help', 0],
  ['upload a.zip --attempts x', 2],
])('under main, %s ends the process after the clean-ups, though something is still open', (line, status) => {
  const cwd = shipping(`const { defer, main } = await import('argloom/main');
    setInterval(() => {}, 1000);
    await main(() => (defer(async () => console.log(await 'cleaned')), program.parseAsync()));`);
  expect(node(cwd, ['ship.mjs', ...line.split(' ')])).toMatchObject({
    status,
    stdout: expect.stringMatching(/cleaned\n$/),
  });
});
