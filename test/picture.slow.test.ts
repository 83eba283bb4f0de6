import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, root } from './project';

test("the README's picture is what `npm run picture` draws from today's output", () => {
  const file = join(folderWith({}), 'help.svg');
  expect(node(root, ['scripts/picture.mjs', file])).toMatchObject({ status: 0, stderr: '' });
  const drawn = readFileSync(file, 'utf8');
  expect(drawn).toContain('<tspan class="bold red">error:</tspan>');
  expect(readFileSync(join(root, 'docs/help.svg'), 'utf8')).toBe(drawn);
});
