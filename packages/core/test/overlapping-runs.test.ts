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

describe.each(['type', 'onParse', 'validate', 'action', 'command'])('a run that is overtaken in its %s', (place) => {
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
