import { node, project, root } from '../project';
import { buildOf } from './releases';

const HEAD = `import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { command, define, flag, option, parse, run } from 'argloom';
const say = define({ text: option({ default: 'hello' }) });
command({ name: 'say', run: () => console.log(say.text) });
const input = createInterface({ input: process.stdin });`;

const PROGRAMS = {
  'a command that is a shell': [
    `const lines = input[Symbol.asyncIterator]();
    command({ name: 'shell', async run() { for await (const line of lines) await run(line.split(' ')); } });
    console.log(await run(['shell']));`,
    'one\ntwo\ntrue\n',
  ],
  'a command that runs lines from a listener': [
    `let queue = Promise.resolve();
    input.on('line', (line) => (queue = queue.then(() => run(line.split(' ')))));
    command({ name: 'shell', run: () => new Promise((resolve) => input.on('close', () => resolve(queue))) });
    console.log(await run(['shell']));`,
    'one\ntwo\ntrue\n',
  ],
  'commands that wait and hand over to each other': [
    `command({ name: 'a', run: () => sleep(1).then(() => run(['b'])) });
    command({ name: 'b', run: () => sleep(1).then(() => run(['say'])) });
    console.log(await run(['a']), await run(['a']));`,
    'hello\nhello\ntrue true\n',
  ],
  'an action that waits and parses a line for the command': [
    `define({ saved: flag({ action: () => sleep(1).then(() => parse(['say', '--text=saved'])) }) });
    console.log(await run(['--saved', 'say']));`,
    'saved\ntrue\n',
  ],
};

test.each(Object.entries(PROGRAMS))('%s works as in the first release', (_, [source, stdout]) => {
  for (const argloom of [buildOf('2f9f635'), root]) {
    const cwd = project({ 'main.js': HEAD + source }, [], { argloom });
    const input = 'say --text=one\nsay --text=two\n';
    expect(node(cwd, ['main.js'], { input })).toEqual({ status: 0, stdout, stderr: '' });
  }
});

test("a released copy's defer finds its own among two calls of today's main", () => {
  const source = `import { setTimeout as sleep } from 'node:timers/promises';
    import { createRegistry } from 'argloom';
    import { main } from 'argloom/main';
    import { defer } from 'released/main';
    const work = (name, until) =>
      main(async () => { await sleep(1); defer(() => console.log('close', name)); await until; console.log(name); }, { registry: createRegistry() });
    work('b', work('a'));`;
  const cwd = project({ 'main.js': source }, [], { argloom: root, released: buildOf('5e8e091') });
  expect(node(cwd, ['main.js'])).toEqual({ status: 0, stdout: 'a\nclose a\nb\nclose b\n', stderr: '' });
});
