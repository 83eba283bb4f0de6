import { node, project, root } from '../project';
import { buildOf, RELEASES } from './releases';

const FILES = {
  'library.js': `import { command, define, flag, integer, list, option } from 'released';
    export const db = define({
      port: option({ type: integer(), default: 1, dependsOn: ['verbose'] }),
      tags: option({ type: list(), env: 'TAGS' }),
      all: flag({ subsets: ['deep'] }),
      deep: flag(),
    });
    command({ name: 'other' });`,
  'main.js': `import { Worker } from 'node:worker_threads';
    import { snapshot } from 'today/worker';
    import './library.js';
    const { command, define, flag, run } = await import(process.env.PARSER);
    define({ verbose: flag() });
    command({ name: 'go', run: () => new Worker('./job.js', { workerData: snapshot(), env: {} }) });
    await run();`,
  'job.js': `import { workerData } from 'node:worker_threads';
    import { isSet, occurrences, selectedCommand, sourceOf } from 'released';
    import { restore } from 'today/worker';
    import { db } from './library.js';
    restore(workerData);
    console.log(JSON.stringify([db, isSet('port'), sourceOf('deep'), selectedCommand(), occurrences().map(({ id }) => id)]));`,
};

describe.each(RELEASES)('a worker whose library uses %s', (commit) => {
  test.each(['released', 'today'])('gets the values and the answers of a line that the %s copy parsed', (PARSER) => {
    const cwd = project(FILES, [], { released: buildOf(commit), today: root });
    const { stdout, stderr } = node(cwd, ['main.js', 'go', '--verbose', '--port=2', '--all'], {
      env: { PARSER, TAGS: 'a,b' },
    });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual([
      { port: 2, tags: ['a', 'b'], all: true, deep: true },
      true,
      { kind: 'subset', parent: 'all' },
      'go',
      ['port', 'all'],
    ]);
  });
});
