import { join } from 'node:path';
import { node, project, root } from '../../../test/project';

function check(key) {
  const lazy = (own) =>
    `import { define, flag } from 'argloom'; define({ force: flag() }, { key: '${own}' }); export const run = () => {};`;
  const main = `import { adjustGroup, command, run } from 'argloom';
    adjustGroup({ key: '${key}' }, { title: 'Forcing' });
    for (const name of ['a', 'b']) command({ name, load: () => import('./' + name + '.js') });
    await run();`;
  const cwd = project({ 'main.js': main, 'a.js': lazy('of-a'), 'b.js': lazy('of-b') });
  return node(cwd, [join(root, 'dist/bin.mjs'), 'check', 'main.js']);
}

test('a target of adjustGroup that no lazy module declares is an error, though the modules are loaded apart', () => {
  expect(check('nowhere')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no group key is declared as 'nowhere'"),
  });
});

test('a target that one of them declares is none', () => {
  expect(check('of-b').status).toBe(0);
});
