import { flag, StageError, UsageError } from 'argloom';
import { program, text } from './harness';

/** A program in which the line `--user kim` waits at one point, until a line for `root` has been refused. */
function overtakenIn(place, after = () => {}) {
  const app = program();
  const seen = [];
  let release = () => {};
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  let reached = () => {};
  const waiting = new Promise((resolve) => {
    reached = resolve;
  });
  const at = (here, result) => {
    if (values.user === 'root' || here !== place) return result;
    reached();
    return gate.then(after).then(() => result);
  };
  const note = (step) => () => void seen.push(`${step} ${values.user}`);
  const values = app.define({
    user: text({ validate: (user) => (user === 'root' ? 'not root' : undefined) }),
    slow: text({
      type: (word) => at('type', word),
      onParse: () => at('onParse'),
      validate: () => at('validate'),
      action: () => at('action'),
    }),
    late: flag({ validate: note('validate'), action: note('action') }),
  });
  app.command({ name: '', run: () => at('command') ?? note('command')() });
  return async (start = (line) => app.run(line)) => {
    const first = start(['--user', 'kim', '--slow', 'x', '--late'], app);
    await waiting;
    expect(await app.run(['--user', 'root'])).toBe(false);
    const { stderr } = app.io;
    release();
    await expect(first).rejects.toThrow(StageError);
    expect(seen.filter((step) => step.endsWith('root'))).toEqual([]);
    expect(app.io.stderr).toBe(stderr);
  };
}

describe.each(['type', 'onParse', 'validate', 'action'])('a run that is overtaken in its %s', (place) => {
  test('rejects, and goes no further', () => overtakenIn(place)());

  test('does not report its own refusal', () =>
    overtakenIn(place, () => {
      throw new UsageError('no');
    })());
});

test('so does actions() on its own', () =>
  overtakenIn('action')((line, app) => app.parse(line) && app.validate() && app.actions()));

test('a command may hand over to another line', async () => {
  const app = program();
  const ran = jest.fn();
  app.command({ name: 'st', run: () => app.run(['status']) });
  app.command({ name: 'status', run: ran });
  expect(await app.run(['st'])).toBe(true);
  expect(ran).toHaveBeenCalledTimes(1);
});

test('an action is overtaken by an accepted line too, if the command is still to come', async () => {
  const app = program();
  const ran = jest.fn();
  const reached = new Promise((reach) => {
    app.define({ wait: flag({ action: () => new Promise(reach) }) });
  });
  app.command({ name: '', run: ran });
  const first = app.run(['--wait']);
  const release = await reached;
  await app.run([]);
  release();
  await expect(first).rejects.toThrow(StageError);
  expect(ran).toHaveBeenCalledTimes(1);
});

describe.each(['command', 'action'])('a shell in a %s', (place) => {
  function withShell(end = () => {}) {
    const app = program();
    const log = [];
    const lines = [['say'], ['nonsense'], 'nested', ['say'], 'exit', ['nonsense'], 'exit'];
    const start = place === 'command' ? ['shell'] : ['--shell', 'after'];
    async function shell() {
      for (let line = await lines.shift(); line !== 'exit'; line = await lines.shift())
        log.push(await app.run(line === 'nested' ? start : line));
      end();
    }
    app.define({ shell: flag({ action: shell }) });
    app.command({ name: 'shell', run: shell });
    app.command({ name: 'say', run: () => void log.push('said') });
    app.command({ name: 'after', run: () => void log.push('after') });
    return { log, ended: app.run(start) };
  }

  test('waits and runs other lines, again and again and nested', async () => {
    const { log, ended } = withShell();
    const after = place === 'action' ? ['after'] : [];
    expect(await ended).toBe(true);
    expect(log).toEqual(['said', true, false, 'said', true, ...after, true, false, ...after]);
  });

  test('may refuse its own line afterwards', async () => {
    const { ended } = withShell(() => {
      throw new UsageError('no');
    });
    expect(await ended).toBe(false);
  });
});
