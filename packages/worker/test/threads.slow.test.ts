import { node, project } from '../../../test/project';

const cwd = project({
  'db.js': `import { date, define, option } from 'argloom';
    export const db = define({
      port: option({ default: 5432 }),
      token: option({ type: String, secret: true, env: 'TOKEN' }),
      started: option({ type: date(), defaultFrom: () => new Date(process.argv.length) }),
    });`,
  'app.js': `import { fork } from 'node:child_process';
    import { Worker } from 'node:worker_threads';
    import { adjustGroup, command, define, option, run } from 'argloom';
    import { snapshot } from 'argloom/worker';
    import { db } from './db.js';
    define({ port: option({ default: 80 }) });
    adjustGroup(db, { prefix: 'db' });
    command({ name: 'thread', run: () => new Worker('./job.js', { env: {} }).postMessage(snapshot()) });
    command({ name: 'fork', run: () => fork('./job.js', { env: {} }).send(snapshot()) });
    await run();`,
  'job.js': `import { parentPort } from 'node:worker_threads';
    import { selectedCommand, sourceOf } from 'argloom';
    import { restore } from 'argloom/worker';
    import { db } from './db.js';
    (parentPort ?? process).once('message', (data) => {
      restore(data);
      console.log(db.port, db.token, db.started.getTime(), selectedCommand(), sourceOf('token').variable);
    });`,
  'early.js': `import { isMainThread, Worker, workerData } from 'node:worker_threads';
    import { parse } from 'argloom';
    import { restore, snapshot } from 'argloom/worker';
    import { db } from './db.js';
    if (isMainThread) parse() && new Worker('./early.js', { workerData: snapshot() });
    else console.log(db.port, restore(workerData));`,
});

test.each(['thread', 'fork'])("a %s gets the program's values and secrets", (name) => {
  const result = node(cwd, ['app.js', name, '--port=1', '--db-port=2'], { env: { TOKEN: 'hunter2' } });
  expect(result).toEqual({ status: 0, stdout: `2 hunter2 5 ${name} TOKEN\n`, stderr: '' });
});

test('a field that a worker reads before restore is an early read', () => {
  expect(node(cwd, ['early.js', '--port=2']).stderr).toMatch(/: port in define\(\).* was read at .*early\.js:6/);
});
