import { command, configure, define, flag, option, reset, SchemaError, toArgv, UsageError } from 'argloom';
import { defer, main } from 'argloom/main';
import { invoke } from 'argloom/testing';
import { foreign, wordsBesides } from './foreign';

const start = (words, body, env) => invoke(words, { main: () => main(body), env });
const throwing = (thrown) => () => {
  throw thrown;
};
const boom = throwing(new Error('boom', { cause: new Error('bang') }));
const asJson = { formatter: (found) => `${JSON.stringify(found)}\n` };
const linesOf = ({ stderr }) =>
  stderr
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

beforeEach(() => {
  reset();
  configure({ name: 'app' });
});

test.each([
  ['a command', ['go'], undefined],
  ['an action', ['--act'], undefined],
  ['a clean-up', [], () => defer(boom)],
  ['a wrong exit code', [], () => 300],
  ['an empty text', [], throwing('')],
  ['an object without JSON', [], throwing({ size: 1n })],
])('the failure of %s has no English in another language', async (_, words, body) => {
  configure({ messages: foreign });
  define({ act: flag({ action: boom }) });
  command({ name: 'go', run: boom });
  command({ name: 'idle', default: true, run() {} });
  const { exitCode, stderr } = await start(words, body);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('語')]);
  expect(wordsBesides(stderr, 'go act boom bang ARGLOOM STACK')).toEqual([]);
});

test("toArgv's refusal is in the program's language, also as a cause and in invoke's diagnostics", async () => {
  configure({ messages: foreign });
  const values = define({ tag: option({ type: String, default: 'a' }) });
  const spell = () => {
    values.tag = undefined;
    toArgv();
  };
  const refused = await start([], spell);
  expect(refused.diagnostics).toMatchObject([{ message: expect.stringMatching(/^語+ '--tag' 語+$/) }]);
  const failed = await start([], () => {
    try {
      spell();
    } catch (cause) {
      throw new Error('boom', { cause });
    }
  });
  expect(failed.stderr).toContain(`boom: ${refused.diagnostics[0].message}`);
});

test('a JSON formatter leaves only JSON on standard error, even where the stack is asked for', async () => {
  configure({ diagnostics: asJson });
  const failure = { code: 'failure', severity: 'error' };
  const body = () => {
    defer(boom);
    throw new SchemaError(['one', 'two']);
  };
  expect(linesOf(await start([], body, { ARGLOOM_STACK: '1' }))).toEqual([
    { ...failure, message: 'one' },
    { ...failure, message: 'two' },
    { ...failure, message: 'a clean-up failed: boom: bang' },
  ]);
  expect(linesOf(await start([], boom))).toEqual([{ ...failure, message: 'boom: bang' }]);
});

test.each([new Error('boom'), new UsageError('boom')])('a formatter that throws does not hide %p', async (error) => {
  configure({ diagnostics: { formatter: throwing(new Error('oops')) } });
  expect(await start([], throwing(error))).toMatchObject({
    exitCode: error instanceof UsageError ? 2 : 1,
    stderr: expect.stringMatching(/^error: boom\n/),
  });
});

test("a failure has the program's styles", async () => {
  let stderr = '';
  const host = { color: true, exit() {}, setExitCode() {}, env: {}, err: (text) => (stderr += text) };
  configure({ styles: { error: 'magenta', tip: 'cyan' }, host });
  await main(boom, { argv: [] });
  expect(stderr).toContain('\x1b[35merror:\x1b[39m boom: bang\n  \x1b[36mtip:\x1b[39m set');
});

test.each(['failed', 'command', 'stack'])("the password %p is masked only in the program's text", async (password) => {
  define({ password: option({ type: String, secret: true }) });
  command({ name: 'go', run: throwing(new Error(`no ${password}`)) });
  expect((await start(['--password', password, 'go'])).stderr).toBe(
    "error: the command 'go' failed: no ***\n  tip: set ARGLOOM_STACK=1 to see the stack\n",
  );
});
