// Programs that run a further line while the first one's command or action is still under way.
import { appProject, runApp } from '../../../test/runtime';

const HEAD = `import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { command, define, flag, option, parse, run } from 'argloom';
const say = define({ text: option({ default: 'hello' }) });
command({ name: 'say', run: () => console.log(say.text) });
const input = createInterface({ input: process.stdin });`;

const PROGRAMS = {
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

test.each(Object.entries(PROGRAMS))('%s gets the values of each line in turn', (_, [source, stdout]) => {
  const input = 'say --text=one\nsay --text=two\n';
  expect(runApp(appProject({ 'app.js': HEAD + source }), { input })).toEqual({
    status: 0,
    stdout,
    stderr: '',
  });
});
