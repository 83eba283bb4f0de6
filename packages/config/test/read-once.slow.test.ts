import { describeWith, execute, project } from '../../../test/project';

const folder = project({
  'plugin.js': "import { define, flag } from 'argloom'; define({ added: flag() });",
  'app.js': `import { configure, define, option, run } from 'argloom';
import { argFiles, configFile, envFile, importModule, secretFiles } from 'argloom/config';
const text = (spec) => option({ type: String, ...spec });
const values = define({ plugin: text({ load: importModule }), config: text(), more: text(), env: text(), a: text({ secret: true }) });
let calls = 0;
const parsers = { '': (content) => (calls++, JSON.parse(content)) };
const configs = ['config', 'more'].map((option) => configFile({ option, parsers }));
configure({ envPrefix: 'APP', plugins: [argFiles(), envFile({ option: 'env' }), secretFiles(), ...configs] });
if (await run()) console.log(values.a, calls);`,
});
const bash = (line) =>
  execute('bash', ['-c', `exec 2>&1; ${line} --plugin ./plugin.js --added`], { cwd: folder }).stdout;

describeWith('bash mkfifo', 'a pipe is read once, although a plugin has the line read again', () => {
  test.each([
    [`node app.js --config <(echo '{"a": "piped"}')`, 1],
    ['node app.js --env <(echo APP_A=piped)', 0],
    ['echo --a piped | node app.js @/dev/stdin', 0],
    ['echo piped | APP_A_FILE=/dev/stdin node app.js', 0],
    [`mkfifo fifo; echo '{"a": "piped"}' > fifo & node app.js --config fifo --more ./fifo`, 1],
    [`echo '{"a": "piped"}' | node app.js --config /dev/stdin --more /dev/fd/0`, 1],
  ])('%s', (line, calls) => expect(bash(line)).toBe(`piped ${calls}\n`));

  test('and its mistake is reported once', () => {
    expect(bash("echo '{' | node app.js --config /dev/stdin").match(/error: .*?:/g)).toEqual(['error: /dev/stdin:']);
  });
});
