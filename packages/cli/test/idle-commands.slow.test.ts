import { project } from '../../../test/project';
import { argloom } from './tool';

test('a command with nothing to run is a warning, on which only --strict fails', () => {
  const cwd = project(
    {
      'main.ts': `import { Command, command, run } from 'argloom';
        @Command({ name: 'remote add' }) class Add { execute() {} }
        @Command({ name: 'fine' }) class Fine { run() {} }
        command({ name: 'remote' }); command({ name: 'bare' });
        command({ name: 'lazy', load: async () => ({ run() {} }) });
        await run();`,
    },
    ['tsx'],
  );
  const { status, stdout } = argloom(cwd, 'check', 'main.ts');
  expect([status, ...stdout.match(/^warning: .*?:\d+/gm)]).toEqual([
    0,
    "warning: the command 'remote add' has nothing to run (main.ts:2",
    "warning: the command 'bare' has nothing to run (main.ts:4",
  ]);
  expect(argloom(cwd, 'check', 'main.ts', '--strict')).toEqual({ status: 1, stdout, stderr: '' });
});
