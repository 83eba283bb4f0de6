import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { fileOf, isProgram, patternOf, readPage, stepsOf } from '../manual';
import { root } from '../project';
import { cmd, node, project } from './wine';

const { files, transcripts } = readPage(join(root, 'README.md'));
const compiled = files
  .filter(isProgram)
  .map((block) => [
    fileOf(block).replace(/ts$/, 'js'),
    transformSync(block.body, { loader: 'ts', target: 'node20' }).code,
  ]);
const folder = project('read me', Object.fromEntries(compiled));

test('the tests run on the Node of Windows, in the folder and with the variables that they ask for', () => {
  const { stdout } = node(folder, ['-p', '[process.platform, process.cwd(), process.env.A].join()'], {
    env: { a: 'é' },
  });
  expect(stdout).toBe('win32,C:\\work\\read me,é\n');
});

const steps = transcripts.flatMap(({ body }) => stepsOf(body));

test.each(steps)("the README's program answers '$command' at cmd as shown", ({ command, shown }) => {
  const { status, stdout, stderr } = cmd(folder, command.replace('npx tsx app.ts', 'node app.js'));
  expect(stdout + stderr).toMatch(patternOf(shown));
  expect(status).toBe(shown.startsWith('error:') ? 2 : 0);
});
