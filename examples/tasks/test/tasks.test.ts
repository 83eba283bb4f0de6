import { join } from 'node:path';
import { invoke, withValues } from 'argloom/testing';
import { folderWith } from '../../../test/project';
import '../src/app.js';
import { load, Store } from '../src/store.js';

async function withThreeTasks() {
  const folder = folderWith({ 'one.json': '{ "list": { "limit": 1, "all": true } }' });
  const file = join(folder, 'tasks.jsonl');
  const tasks = (...words) => invoke(words, { env: { TASKS_FILE: file } });
  await tasks('add', 'Sweep', 'up');
  await tasks('add', '--due=2000-01-01', 'Write');
  await tasks('add', '--due=2999-01-01', 'Rest');
  await tasks('done', '1');
  return { tasks, file, config: join(folder, 'one.json') };
}

test("the plugin's options work on commands that do not know them", async () => {
  const { tasks, file } = await withThreeTasks();
  expect((await tasks('ls', '--overdue')).stdout).toBe('2. [ ] Write (due 2000-01-01)\n');
  expect((await tasks('ls', '--overdue', '--all')).diagnostics).toMatchObject([{ code: 'conflict' }]);
  expect(withValues(Store, { file }, load)).toHaveLength(3);
});

test('the config file gives defaults, and gives way to the line', async () => {
  const { tasks, config } = await withThreeTasks();
  expect((await tasks('list', '--config', config)).stdout).toBe('1. [x] Sweep up\n');
  expect((await tasks('list', '--config', config, '--overdue')).stdout).toMatch(/^2\. /);
});

test('the lazy command exports, and reports', async () => {
  const { tasks } = await withThreeTasks();
  const { stdout, stderr } = await tasks('export', '--json', '--report=json');
  expect([JSON.parse(stdout).length, JSON.parse(stderr).values]).toEqual([3, [{ name: 'tasks', value: 3 }]]);
});

test('a task that does not exist is refused', async () => {
  const { tasks } = await withThreeTasks();
  expect(await tasks('done', '9')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('there is no task 9'),
  });
});
