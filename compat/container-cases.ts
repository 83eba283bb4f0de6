// Classes that NestJS and tsyringe build, checked and compiled by TypeScript against the containers' own declarations.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './cases/typescript';
import { execute } from './execute';
import { binOf, installed } from './install';
import { createProject } from './project';

const LINE = ['--db-host', 'prod', '--cache-size', '9', 'migrate', '--dry-run'];

const FILLED = `connect to prod with pool 1
migrate prod, cache 9, dry run true, pool 1
`;

async function check(scratch: string, packed: string): Promise<void> {
  const project = createProject(join(scratch, 'containers'), 'reflect', packed, ['containers']);
  for (const name of ['@nestjs', 'tsyringe'])
    symlinkSync(
      join(await installed('containers'), 'node_modules', name),
      join(project.folder, 'node_modules', name),
      'junction',
    );
  await compile('typescript6', project, { skipLibCheck: true });
  const node = await binOf('node20', 'node');
  for (const entry of ['src/nest.js', 'src/tsyringe.js']) {
    const start = (words: string[], WIRING: string) => execute([node, entry, ...words], project.folder, { WIRING });
    for (const wiring of ['sync', 'async'])
      assert.deepEqual(await start(LINE, wiring), { stdout: FILLED, stderr: '', code: 0 });
    assert.match((await start(['--help'], 'sync')).stdout, /--db-host.*default: localhost/);
    const { stderr } = await start(LINE, 'forgotten');
    assert.deepEqual(stderr.match(/(?<=^warning: the constructor of )\w+/gm), ['Cache', 'Database', 'Migrate']);
  }
}

export const CONTAINER_CASES = [{ name: 'containers | NestJS and tsyringe', check }];
