import { join } from 'node:path';
import { project, writeFiles } from '../../../test/project';
import { argloom } from './tool';

const cwd = project({ 'my app/é.js': 'let let let' });

test('the place of a syntax error is a path and not a URL, whatever its folder is called', () => {
  expect(argloom(cwd, 'check', 'my app/é.js').stderr).toContain('tip: at my app/é.js:1\n');
  expect(argloom(join(cwd, 'my app'), 'check', 'é.js').stderr).toContain('tip: at é.js:1\n');
});

test("a path that only holds the working folder's path in its middle is not shortened", () => {
  writeFiles(cwd, { 'main.js': "throw new Error('no /backup' + process.cwd() + '/a.txt');" });
  expect(argloom(cwd, 'check', 'main.js').stderr).toContain(`no /backup${cwd}/a.txt`);
});
