import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, node, project } from '../../../test/project';

describeWith('sh', 'for a user who is not root', () => {
  function run(...words) {
    const cwd = project({
      'home/app.json': '{"name": "home"}',
      'locked.json': '{"name": "locked"}',
      'app.json': '{"name": "here"}',
      'main.js': `import { configure, define, option, parse } from 'argloom';
        import { configFile, envFile } from 'argloom/config';
        if (process.getuid() === 0) process.setuid('nobody');
        const [first, ...words] = process.argv.slice(2);
        const values = define({ name: option({ type: String }), config: option({ type: String }) });
        configure({ plugins: [envFile('~/.env'), configFile({ option: 'config', paths: [first, 'app.json'] })] });
        if (parse(words)) console.log(values.name);`,
    });
    chmodSync(cwd, 0o755);
    for (const name of ['home', 'locked.json']) chmodSync(join(cwd, name), 0);
    const outcome = node(cwd, ['main.js', ...words], { env: { HOME: join(cwd, 'home') } });
    chmodSync(join(cwd, 'home'), 0o755);
    return outcome;
  }

  test('optional paths in a folder that cannot be entered are passed over, each with a warning', () =>
    expect(run('~/app.json')).toEqual({
      status: 0,
      stdout: 'here\n',
      stderr: expect.stringMatching(/^warning: ~\/.env is ignored: permission.*\nwarning: ~\/app.json is ignored/),
    }));

  test.each([
    ['an optional file that is there but cannot be read', ['locked.json']],
    ['a file that the user names in such a folder', ['none.json', '--config', 'home/app.json']],
  ])('%s is an error', (_, words) =>
    expect(run(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining('.json: permission denied') }),
  );
});
